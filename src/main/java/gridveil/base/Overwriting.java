package gridveil.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;

/** The refusals that keep an output from costing a user a file. No flag lifts them. */
public final class Overwriting {
    private Overwriting() {}

    /** A link that leads nowhere takes a name too. */
    public static boolean isTaken(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** Gridveil writes no link, so only such a file can be its own. */
    public static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    public static void refuseInput(Path output, Collection<Path> inputs) {
        if (Files.exists(output) && inputs.stream().anyMatch(input -> isSame(input, output))) {
            throw new InputException(
                    Place.of(output),
                    "this is an input, and the output would replace it",
                    "Write the output elsewhere.");
        }
    }

    private static boolean isSame(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException inputIsGone) {
            return false;
        }
    }

    public static InputException ofForeign(Path file) {
        return new InputException(
                Place.of(file),
                "Gridveil did not write this, or it has been changed since, and the output would replace it",
                "Write the output elsewhere, or move this away. --force replaces only Gridveil's own files.");
    }
}
