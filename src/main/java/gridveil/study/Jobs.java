package gridveil.study;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Does independent jobs on a few threads. */
final class Jobs {
    private Jobs() {}

    /** The results in the jobs' order. The first job in that order to throw ends the rest. */
    static <T> List<T> map(int jobs, int threads, IntFunction<T> job) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<T>> pending = IntStream.range(0, jobs)
                    .mapToObj(index -> CompletableFuture.supplyAsync(() -> job.apply(index), pool))
                    .toList();
            return pending.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
