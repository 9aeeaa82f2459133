package gridveil.cli;

import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class Threads {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that solve; one per core by default. Results do not depend on it.")
    private int count = Math.min(Runtime.getRuntime().availableProcessors(), MOST);

    int count() {
        return Flags.inRange("--threads", count, 1, MOST);
    }
}
