package gridveil.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** While open, turns Ctrl-C into a call of {@code interrupt}, and keeps the JVM alive until it is closed. */
final class CtrlC implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    private CtrlC(Runnable interrupt) {
        hook = new Thread(() -> {
            interrupt.run();
            awaitClose();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    static void during(Runnable work, Runnable interrupt) {
        CtrlC guard = new CtrlC(interrupt);
        try (guard) {
            work.run();
        }
    }

    private void awaitClose() {
        try {
            if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                LoggerFactory.getLogger(CtrlC.class).warn("the run did not end in time, so it has no summary");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and the latch has just released it.
        }
    }
}
