package gridveil.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;

/** Gridveil 0.1.0, built from its commit, to compare with. */
final class Release {
    private static final String COMMIT = "ceadab9";
    private static final Path FOLDER = Path.of("target", "release-0.1.0").toAbsolutePath();

    private Release() {}

    /** Builds it if need be, which takes git, tar and Maven. */
    static Path folder() {
        if (!Files.exists(FOLDER.resolve("target/gridveil.jar"))) {
            Bench.command(
                    Path.of("."),
                    "sh",
                    "-c",
                    "mkdir -p \"$1\" && git archive " + COMMIT + " | tar -x -C \"$1\"",
                    "sh",
                    FOLDER.toString());
            Bench.command(FOLDER, "bin/gridveil", "--version");
        }
        return FOLDER;
    }
}
