package gridveil.cli;

import gridveil.base.InputException;
import gridveil.base.Place;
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
        if (count < 1 || count > MOST) {
            throw new InputException(
                    new Place("--threads", 0), "cannot be " + count, "Give a number from 1 to " + MOST + ".");
        }
        return count;
    }
}
