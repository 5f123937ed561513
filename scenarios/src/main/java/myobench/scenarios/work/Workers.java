package myobench.scenarios.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Runs independent jobs side by side. The number of threads changes neither a result nor which failure is seen. */
public record Workers(int threads, Progress progress) {
    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("expected at least one thread, found " + threads);
        }
    }

    /** The results in the order of the items. The failure of the earliest item is thrown once no job is running. */
    public <T, R> List<R> map(String title, List<T> items, Function<T, R> job) {
        try (Progress.Task task = progress.begin(title, items.size())) {
            Function<T, R> counted = item -> {
                R result = job.apply(item);
                task.step();
                return result;
            };
            return threads == 1 || items.size() < 2
                    ? items.stream().map(counted).toList()
                    : inParallel(items, counted);
        }
    }

    private <T, R> List<R> inParallel(List<T> items, Function<T, R> job) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, items.size()));
        AtomicBoolean abandoned = new AtomicBoolean();
        List<CompletableFuture<R>> futures = new ArrayList<>();
        try {
            for (T item : items) {
                futures.add(CompletableFuture.supplyAsync(
                        () -> {
                            if (abandoned.get()) {
                                throw new CancellationException();
                            }
                            return job.apply(item);
                        },
                        pool));
            }
            return futures.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            abandoned.set(true);
            futures.forEach(future -> future.handle((result, failure) -> true).join());
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }
}
