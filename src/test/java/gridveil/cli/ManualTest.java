package gridveil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of the manual as a reader would, and holds what they print to the lines that it quotes. */
@Tag("long")
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|text)\\n(.*?)^```");

    /** These build Gridveil or name its command, which this test does in its own way. */
    private static final Pattern SET_UP = Pattern.compile("(?m)^(mvn |alias |export PATH=).*$");

    private static final String NEXT_BLOCK = "=== next block";

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/plugins.md"})
    void everyCommandSucceedsAndPrintsWhatIsQuoted(String page, @TempDir Path folder)
            throws IOException, InterruptedException {
        Invocation.of("init", folder);
        Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("gridveil");
        Files.writeString(
                launcher,
                "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
                        .formatted(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                System.getProperty("java.class.path"),
                                Main.class.getName()));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();

        StringBuilder script = new StringBuilder("PATH=\"$PWD/bin:$PATH\"\n");
        List<String> quoted = new ArrayList<>(List.of(""));
        for (MatchResult block :
                BLOCK.matcher(Files.readString(Path.of(page))).results().toList()) {
            if (block.group(1).equals("sh")) {
                script.append("echo '" + NEXT_BLOCK + "'\n")
                        .append(SET_UP.matcher(block.group(2)).replaceAll(""));
                quoted.add("");
            } else if (block.group(1).equals("text")) {
                quoted.set(quoted.size() - 1, block.group(2));
            }
        }
        Process shell = new ProcessBuilder("bash", "-ec", script.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        assertThat(shell.waitFor()).as(output).isZero();
        assertThat(List.of(output.split(NEXT_BLOCK, -1)))
                .hasSizeGreaterThan(2)
                .zipSatisfy(
                        quoted,
                        (printed, lines) -> assertThat(printed.lines().toList())
                                .containsAll(lines.lines().toList()));
    }
}
