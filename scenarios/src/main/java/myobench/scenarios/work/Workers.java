package myobench.scenarios.work;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs independent jobs side by side. The number of threads changes neither a result nor which failure is seen. It also
 * binds the parallel streams within a job, since those stay in the pool that starts them.
 */
public record Workers(int threads, Progress progress) {
    /**
     * A thread that waits is replaced for that time, so no more than {@code threads} work at once. Without that, nested
     * parallel streams can leave every thread waiting for a task that none will run.
     */
    private static final class Pool extends ForkJoinPool {
        Pool(int threads) {
            super(threads);
        }
    }

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("expected at least one thread, found " + threads);
        }
    }

    /** One job, whose parallel streams keep to these threads. */
    public <R> R call(Supplier<R> job) {
        return inPool(List.of(job), Supplier::get).get(0);
    }

    /** The results in the order of the items. The failure of the earliest item is thrown once no job is running. */
    public <T, R> List<R> map(String title, List<T> items, Function<T, R> job) {
        try (Progress.Task task = progress.begin(title, items.size())) {
            return inPool(items, item -> {
                R result = job.apply(item);
                task.step();
                return result;
            });
        }
    }

    private <T, R> List<R> inPool(List<T> items, Function<T, R> job) {
        if (ForkJoinTask.getPool() instanceof Pool) {
            // Work within a job: the other threads have jobs of their own.
            return items.stream().map(job).toList();
        }
        List<CompletableFuture<R>> futures =
                items.stream().map(item -> new CompletableFuture<R>()).toList();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                try {
                    futures.get(i).complete(job.apply(items.get(i)));
                } catch (RuntimeException | Error e) {
                    next.set(items.size());
                    futures.get(i).completeExceptionally(e);
                }
            }
        };
        Pool pool = new Pool(threads);
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(worker, pool))
                            .limit(Math.min(threads, items.size()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
            return futures.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }
}
