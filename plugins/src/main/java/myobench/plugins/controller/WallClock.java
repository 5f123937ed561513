package myobench.plugins.controller;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Real time in seconds, and waiting by it. An interrupted wait throws {@link CancellationException}. */
final class WallClock {
    private static final double POLL_S = 0.005;

    private WallClock() {}

    static double nowS() {
        return System.nanoTime() * 1e-9;
    }

    static void sleepUntil(double timeS) {
        for (double leftS = timeS - nowS(); leftS > 0; leftS = timeS - nowS()) {
            LockSupport.parkNanos((long) (1e9 * leftS));
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted while waiting for a controller");
            }
        }
    }

    /** Whether the condition came true within the time. */
    static boolean await(BooleanSupplier condition, double withinS) {
        double endS = nowS() + withinS;
        while (nowS() < endS) {
            if (condition.getAsBoolean()) {
                return true;
            }
            sleepUntil(nowS() + POLL_S);
        }
        return condition.getAsBoolean();
    }

    /** Starts work that may block for ever, and so must not keep the JVM alive. */
    static Thread background(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
