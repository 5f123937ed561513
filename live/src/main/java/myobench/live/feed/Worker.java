package myobench.live.feed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Works through a feed's chunks on a thread of its own, so that a slow disk or model never holds up a device. Work that
 * fails, or falls too far behind a live feed, is given up.
 */
public final class Worker implements AutoCloseable {
    /** 32 MB, or half a minute of 64 channels at 2 kHz. */
    static final int BACKLOG_VALUES = 1 << 22;

    private final String job;
    private final boolean live;
    private final Deque<Chunk> backlog = new ArrayDeque<>();
    private final Thread thread;
    private long backlogValues;
    private boolean ending;
    private @Nullable RuntimeException failure;

    /** {@code job} names the work in an error. {@code atEnd} runs after the last chunk, also when the work has failed. */
    public Worker(String job, Feed.Kind kind, Consumer<Chunk> work, Runnable atEnd) {
        this.job = job;
        live = kind == Feed.Kind.LIVE;
        thread = new Thread(
                () -> {
                    attempt(() -> {
                        for (Chunk chunk = take(); chunk != null; chunk = take()) {
                            work.accept(chunk);
                        }
                    });
                    attempt(atEnd);
                },
                "myobench-worker");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for room only if the feed can wait. */
    public synchronized void offer(Chunk chunk) throws InterruptedException {
        while (!live && backlogValues > BACKLOG_VALUES && !ending) {
            wait();
        }
        if (!ending && backlogValues > BACKLOG_VALUES) {
            fail(new UncheckedIOException(job + " cannot keep up with the signal, and was stopped", new IOException()));
        }
        if (!ending) {
            backlog.add(chunk);
            backlogValues += chunk.block().values().length;
            notifyAll();
        }
    }

    public synchronized Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Returns once all that was offered is done. */
    @Override
    public void close() {
        synchronized (this) {
            ending = true;
            notifyAll();
        }
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            fail(e);
        } catch (Error e) {
            fail(new IllegalStateException(job + " failed: " + e, e));
        }
    }

    private synchronized void fail(RuntimeException cause) {
        failure = failure == null ? cause : failure;
        ending = true;
        notifyAll();
    }

    private synchronized @Nullable Chunk take() {
        try {
            while (backlog.isEmpty() && !ending) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        Chunk chunk = backlog.poll();
        backlogValues -= chunk == null ? 0 : chunk.block().values().length;
        notifyAll();
        return chunk;
    }
}
