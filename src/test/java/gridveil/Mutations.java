package gridveil;

import static org.assertj.core.api.Assertions.assertThat;

import gridveil.base.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert;

/** Damages a file in the ways that find a parser's gaps. */
public final class Mutations {
    private static final String[] SPLINTERS = {
        "[",
        "]",
        "{",
        "}",
        "(",
        ")",
        ";",
        ",",
        "\n",
        "'",
        "\"",
        "%",
        "%{\n",
        "...",
        "-",
        "+",
        "^",
        "/",
        ":",
        ".",
        "=",
        "&",
        " ",
        "\t",
        "0",
        "-1",
        "1e400",
        "99999999999",
        "NaN",
        "Inf",
        "end",
        "if ",
        "else",
        "mpc.bus",
        "mpc.gen(:, 1)",
        "[]",
        "find(",
        "isinf(",
        "null",
        "${",
        "é",
        "\0",
        "-999"
    };

    private Mutations() {}

    public static byte[] of(byte[] original, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 60));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.replace(at, Math.min(end, at + 2), SPLINTERS[random.nextInt(SPLINTERS.length)]);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Passes if reading either works or is refused as bad input. */
    public static void assertReadOrRefused(ThrowableAssert.ThrowingCallable reading) {
        Throwable thrown = Assertions.catchThrowable(reading);
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(InputException.class);
        }
    }
}
