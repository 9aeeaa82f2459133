package gridveil.base;

import java.io.IOException;
import java.nio.file.Path;

/** Work could not go on for a reason that is not the input's fault, such as a full disk or a stalled solver. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailure(String message) {
        super(message);
    }

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }

    public static RunFailure writing(Path file, IOException cause) {
        return new RunFailure(
                Text.printable("cannot write " + file + ": " + Text.reason(cause))
                        + "\nCheck that the folder is writable and that its disk has room.",
                cause);
    }

    public static RunFailure outOfMemory(OutOfMemoryError cause) {
        return new RunFailure(
                "out of memory at a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB; raise -Xmx, as in JAVA_OPTS=-Xmx4g",
                cause);
    }
}
