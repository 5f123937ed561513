package myobench.hardware.amplifier;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds frames of one length, which usually carry a counter, in bytes that may hold garbage and holes.
 *
 * <p>Garbage can look like a frame, so lock is taken only on a run of frames whose counters follow each other, and each
 * frame is held back until it is known what comes after it.
 */
public abstract class CountedFrames implements FrameDecoder {
    private enum Verdict {
        YES,
        NO,
        WAIT
    }

    /**
     * The frames of one device.
     *
     * @param period the counter's number of values; 1 with no counter, so that only damaged bytes tell of a loss
     * @param run the frames in a row that give lock; one fewer when the counter is about where it should be
     * @param counterLeads whether the counter stands at the start, so that a frame cut short can pass for a whole one
     */
    public record Framing(int bytes, int period, int run, boolean counterLeads) {}

    private final Framing framing;
    private final byte[] held;
    private byte[] buffer = new byte[0];
    private int size;
    private int at;
    private boolean locked;
    private boolean holding;
    private boolean started;

    /** Where the last frame ended. It goes negative as the buffer moves on. */
    private long lastEnd;

    private int lastCounter = -1;

    protected CountedFrames(Framing framing) {
        this.framing = framing;
        held = new byte[framing.bytes()];
    }

    /** The counter of the frame at this place, or -1 if no frame can be there. */
    protected abstract int counter(byte[] bytes, int from);

    protected abstract void deliver(byte[] frame, Sink sink);

    /** A broken line reads as zeros, and zeros pass a CRC. So they give no lock, unless this is overridden. */
    protected boolean locksOnZeros() {
        return false;
    }

    protected void skip(int frames, Sink sink) {
        sink.lost(frames);
    }

    @Override
    public final void accept(byte[] bytes, int length, Sink sink) {
        append(bytes, length);
        while (at + held.length <= size) {
            if (locked) {
                follow(sink);
                continue;
            }
            Verdict verdict = beginsRun();
            if (verdict == Verdict.WAIT) {
                return;
            } else if (verdict == Verdict.YES) {
                lock(sink);
            } else {
                at++;
            }
        }
    }

    /** Before a pause, the very frame that is due needs no run behind it. */
    @Override
    public final void flush(Sink sink) {
        if (!locked && at + held.length <= size && (size - at) % held.length == 0 && step(counter(buffer, at)) == 1) {
            lock(sink);
            accept(buffer, 0, sink);
        }
        release(sink);
    }

    private void follow(Sink sink) {
        int counter = counter(buffer, at);
        if (step(counter) == 1) {
            release(sink);
            System.arraycopy(buffer, at, held, 0, held.length);
            holding = true;
            lastCounter = counter;
            at += held.length;
            lastEnd = at;
        } else {
            locked = false;
            at -= holding && framing.counterLeads() ? held.length - 1 : 0;
        }
    }

    /** Right behind a good frame, a run may have holes, as long as the counter moves less than once around. */
    private Verdict beginsRun() {
        int counter = counter(buffer, at);
        if (counter < 0 || (allZero() && !locksOnZeros())) {
            return Verdict.NO;
        }
        int moved = step(counter);
        int wanted = framing.run() - (moved <= 2 ? 1 : 0);
        boolean unbroken = true;
        for (int i = 1; i < wanted; i++) {
            if (at + (i + 1) * held.length > size) {
                return Verdict.WAIT;
            }
            int next = counter(buffer, at + i * held.length);
            int step = distance(counter, next);
            moved += step;
            unbroken &= step == 1;
            if (next < 0 || !(unbroken || (started && at == lastEnd && moved <= framing.period()))) {
                return Verdict.NO;
            }
            counter = next;
        }
        return Verdict.YES;
    }

    /** A held frame was false if the new run begins inside it, or begins later with the same counter. */
    private void lock(Sink sink) {
        int counter = counter(buffer, at);
        boolean counted = framing.period() > 1;
        if (holding && (at < lastEnd || (counted && at > lastEnd && counter == lastCounter))) {
            holding = false;
            lastCounter--;
            lastEnd -= held.length;
        }
        release(sink);
        int missing = counted ? step(counter) - 1 : FrameDecoder.framesIn(at - lastEnd, held.length);
        if (started && missing > 0) {
            skip(missing, sink);
        }
        lastCounter = counter - 1;
        started = true;
        locked = true;
    }

    private void release(Sink sink) {
        if (holding) {
            holding = false;
            deliver(held, sink);
        }
    }

    private int step(int counter) {
        return counter < 0 ? 0 : distance(lastCounter, counter);
    }

    /** From 1 to the period. */
    private int distance(int from, int to) {
        return Math.floorMod(to - from - 1, framing.period()) + 1;
    }

    private boolean allZero() {
        return IntStream.range(at, at + held.length).allMatch(i -> buffer[i] == 0);
    }

    /** Keeps the last frame's bytes too, as a search may begin inside it. */
    private void append(byte[] bytes, int length) {
        int spent = Math.max(0, at - held.length);
        System.arraycopy(buffer, spent, buffer, 0, size - spent);
        size -= spent;
        at -= spent;
        lastEnd -= spent;
        if (size + length > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (size + length));
        }
        System.arraycopy(bytes, 0, buffer, size, length);
        size += length;
    }
}
