package myobench.hardware.link;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop. The program exits once the watcher has closed this, or a few seconds on. */
public final class Interruption implements AutoCloseable {
    private static final long PATIENCE_S = 5;
    private static final List<Interruption> WATCHERS = new CopyOnWriteArrayList<>();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onExit = new Thread(Interruption::awaitWatchers);
    private volatile boolean requested;

    private Interruption() {}

    public static Interruption watch() {
        Interruption watcher = new Interruption();
        Runtime.getRuntime().addShutdownHook(watcher.onExit);
        WATCHERS.add(watcher);
        return watcher;
    }

    public boolean requested() {
        return requested;
    }

    @Override
    public void close() {
        WATCHERS.remove(this);
        closed.countDown();
        withdraw(onExit);
    }

    /** Takes back a shutdown hook, unless the program is already exiting. */
    public static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // It is running, and finds its work done.
        }
    }

    static void awaitWatchers() {
        WATCHERS.forEach(watcher -> watcher.requested = true);
        try {
            for (Interruption watcher : WATCHERS) {
                if (!watcher.closed.await(PATIENCE_S, TimeUnit.SECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
