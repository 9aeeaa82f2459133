package gridveil.base;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Threads that may help with a batch of independent tasks. The caller works too, and waits only for tasks that a helper
 * has already begun, so a pool that is busy, or has one thread, delays nothing.
 */
public record ParallelFor(Executor pool, int helpers) {
    public static final ParallelFor ALONE = new ParallelFor(Runnable::run, 0);

    /** Does each task from 0 to {@code tasks} - 1 once. A worker is numbered from 0, the caller, to {@code helpers}. */
    public void share(int tasks, IntFunction<IntConsumer> newWorker) {
        Batch batch = new Batch(tasks, newWorker);
        for (int helper = 1; helper <= Math.min(helpers, tasks - 1); helper++) {
            int number = helper;
            pool.execute(() -> batch.work(number));
        }
        batch.work(0);
        batch.await();
    }

    private static final class Batch {
        private final int tasks;
        private final IntFunction<IntConsumer> newWorker;
        private final AtomicInteger claimed = new AtomicInteger();
        private final Semaphore done = new Semaphore(0);
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int tasks, IntFunction<IntConsumer> newWorker) {
            this.tasks = tasks;
            this.newWorker = newWorker;
        }

        /** A helper that comes too late touches nothing, since its tools may be serving the next batch by now. */
        void work(int number) {
            IntConsumer worker = null;
            for (int task = claimed.getAndIncrement(); task < tasks; task = claimed.getAndIncrement()) {
                try {
                    worker = worker == null ? newWorker.apply(number) : worker;
                    worker.accept(task);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    done.release();
                }
            }
        }

        void await() {
            done.acquireUninterruptibly(tasks);
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
