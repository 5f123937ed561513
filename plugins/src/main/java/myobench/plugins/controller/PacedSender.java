package myobench.plugins.controller;

import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;

/**
 * Writes queued samples when they are due, on a thread of its own. Time spent in writing counts as the controller's
 * lag, and any other lateness as ours. All times are by the wall clock.
 */
final class PacedSender implements AutoCloseable {
    /** Queued after the last samples. */
    static final SampleBatch END = new SampleBatch(new byte[0], 0);

    private final ControllerLink link;
    private final BlockingQueue<SampleBatch> queue;
    private final double startS;
    private final double pace;
    private final Thread thread;

    private boolean writing;
    private double lastWriteS;
    private double lagBeforeWriteS;
    private double lagS;
    private double worstLagS;
    private double worstRigLagS;
    private volatile boolean complete;

    PacedSender(ControllerLink link, BlockingQueue<SampleBatch> queue, double pace) {
        this.link = link;
        this.queue = queue;
        this.pace = pace;
        startS = WallClock.nowS();
        lastWriteS = startS;
        thread = WallClock.background("controller samples", this::sendAll);
    }

    /** The time in the signal at a time of the wall clock. */
    double signalS(double wallS) {
        return Math.max(0, wallS - startS) * pace;
    }

    /** Whether every sample has been written. */
    boolean complete() {
        return complete;
    }

    /** Whether a write has failed. */
    boolean broken() {
        return !thread.isAlive() && !complete;
    }

    /** When the latest write began. */
    synchronized double lastWriteS() {
        return lastWriteS;
    }

    /** The controller's lag if it has only caught up with the latest write at {@code wallS}. */
    synchronized double lagAt(double wallS) {
        return lagBeforeWriteS + wallS - lastWriteS;
    }

    /** It includes a write that is still blocked. */
    synchronized double worstLagS() {
        return writing ? Math.max(worstLagS, lagAt(WallClock.nowS())) : worstLagS;
    }

    synchronized double worstRigLagS() {
        return worstRigLagS;
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void sendAll() {
        try {
            for (SampleBatch next = queue.take(); !next.equals(END); next = queue.take()) {
                double dueS = startS + next.lastS() / pace;
                WallClock.sleepUntil(dueS);
                beginWrite(dueS);
                link.write(next.bytes());
                endWrite();
            }
            complete = true;
        } catch (IOException | InterruptedException | CancellationException e) {
            // Whoever waits for this thread finds it broken, and asks the link why.
        }
    }

    private synchronized void beginWrite(double dueS) {
        lastWriteS = WallClock.nowS();
        double lateS = lastWriteS - dueS;
        lagBeforeWriteS = Math.min(lagS, lateS);
        worstRigLagS = Math.max(worstRigLagS, lateS - lagBeforeWriteS);
        writing = true;
    }

    private synchronized void endWrite() {
        lagS = lagAt(WallClock.nowS());
        worstLagS = Math.max(worstLagS, lagS);
        writing = false;
    }
}
