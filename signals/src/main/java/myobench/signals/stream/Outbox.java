package myobench.signals.stream;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/** What waits to be sent to one client, with a thread that sends it. When it is full, the oldest samples are dropped. */
final class Outbox implements Runnable {
    private static final int CAPACITY_BYTES = 4 << 20;
    private static final long ALIVE_MS = 1000;

    private record Frame(byte[] bytes, int samples) {}

    private final Socket socket;
    private final byte[] greeting;
    private final Deque<Frame> waiting = new ArrayDeque<>();
    private int waitingBytes;
    private long writes;
    private long untold;
    private long sent;
    private long missed;
    private boolean ending;
    private boolean closed;
    private boolean complete;

    Outbox(Socket socket, byte[] greeting) {
        this.socket = socket;
        this.greeting = greeting;
    }

    /** Never waits. */
    synchronized void offer(byte[] frame, int samples) {
        if (closed) {
            return;
        }
        waiting.add(new Frame(frame, samples));
        for (waitingBytes += frame.length; waitingBytes > CAPACITY_BYTES; ) {
            Frame dropped = waiting.remove();
            waitingBytes -= dropped.bytes.length;
            untold += dropped.samples;
            missed += dropped.samples;
        }
        notifyAll();
    }

    /** Sends a frame without samples, and waits a while for it to be written or to fail. */
    synchronized void knock() throws InterruptedException {
        long before = writes;
        offer(Frames.bare(Frames.ALIVE), 0);
        long dueNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ALIVE_MS);
        while (writes == before && !closed && System.nanoTime() < dueNs) {
            TimeUnit.NANOSECONDS.timedWait(this, dueNs - System.nanoTime());
        }
    }

    synchronized boolean hasRoom() {
        return !closed && waitingBytes < CAPACITY_BYTES / 8;
    }

    synchronized boolean isOpen() {
        return !closed;
    }

    synchronized void end() {
        ending = true;
        notifyAll();
    }

    synchronized SignalServer.Client summary() {
        return new SignalServer.Client(sent, missed, complete);
    }

    @Override
    public void run() {
        try {
            socket.setTcpNoDelay(true);
            OutputStream out = socket.getOutputStream();
            out.write(greeting);
            for (byte[] frame = take(); frame.length > 0; frame = take()) {
                out.write(frame);
                written();
            }
            out.write(Frames.bare(Frames.END));
            close(true);
        } catch (IOException | InterruptedException e) {
            close(false);
        }
    }

    /** Hangs up; {@code whole} says that the client has been sent the end. */
    synchronized void close(boolean whole) {
        complete |= whole && !closed;
        closed = true;
        waiting.clear();
        notifyAll();
        try {
            socket.close();
        } catch (IOException e) {
            // A connection that cannot even be closed is gone.
        }
    }

    private synchronized void written() {
        writes++;
        notifyAll();
    }

    /** The next frame; empty at the end. */
    private synchronized byte[] take() throws InterruptedException {
        long dueNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ALIVE_MS);
        while (waiting.isEmpty() && !ending && !closed && System.nanoTime() < dueNs) {
            TimeUnit.NANOSECONDS.timedWait(this, dueNs - System.nanoTime());
        }
        if (untold > 0) {
            byte[] gap = Frames.gap(untold);
            untold = 0;
            return gap;
        }
        Frame frame = waiting.poll();
        if (frame == null) {
            return ending ? new byte[0] : Frames.bare(Frames.ALIVE);
        }
        waitingBytes -= frame.bytes.length;
        sent += frame.samples;
        return frame.bytes;
    }
}
