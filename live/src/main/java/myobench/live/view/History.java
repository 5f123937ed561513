package myobench.live.view;

import java.util.Arrays;
import myobench.live.feed.Chunk;
import myobench.signals.Block;
import myobench.signals.Layout;

/**
 * The latest samples of every channel, in a ring. One thread appends while others read, and a reader holds the lock only
 * to copy one channel. Samples are numbered from the start of the signal.
 */
public final class History {
    /** The longest stretch that can be looked at, if memory allows. */
    private static final double LONGEST_S = 30;

    /** 32 MB. */
    private static final int MOST_VALUES = 1 << 23;

    /** The oldest tenth of the ring is not shown, so that it can be overwritten while a reader goes through the channels. */
    private static final double SHOWN_SHARE = 0.9;

    private static final double LARGEST = 1e30;

    private final Layout layout;
    private final float[][] rings;
    private final boolean[] lost;
    private long end;
    private long lostSamples;
    private long gaps;

    public History(Layout layout) {
        this.layout = layout;
        int capacity = (int)
                Math.min(Math.ceil(layout.rateHz() * LONGEST_S / SHOWN_SHARE), 1.0 * MOST_VALUES / layout.channels());
        rings = new float[layout.channels()][capacity];
        lost = new boolean[capacity];
    }

    private History(History other) {
        layout = other.layout;
        rings = Arrays.stream(other.rings).map(float[]::clone).toArray(float[][]::new);
        lost = other.lost.clone();
        end = other.end;
        lostSamples = other.lostSamples;
        gaps = other.gaps;
    }

    public Layout layout() {
        return layout;
    }

    public synchronized void append(Chunk chunk) {
        Block block = chunk.block();
        if (chunk.lost()) {
            gaps += end > 0 && lost[place(end - 1)] ? 0 : 1;
            lostSamples += block.samples();
        }
        for (int n = 0; n < block.samples(); n++, end++) {
            int at = place(end);
            lost[at] = chunk.lost();
            for (int c = 0; c < rings.length; c++) {
                rings[c][at] = (float) Math.max(-LARGEST, Math.min(LARGEST, block.get(n, c)));
            }
        }
    }

    /** A copy that stays as it is. */
    public synchronized History frozen() {
        return new History(this);
    }

    /** The number of samples so far. */
    public synchronized long end() {
        return end;
    }

    public synchronized long lostSamples() {
        return lostSamples;
    }

    public synchronized long gaps() {
        return gaps;
    }

    /** How many samples can be looked at, once so many have come. */
    public int length() {
        return (int) (SHOWN_SHARE * lost.length);
    }

    /** One channel from {@code from} up to, not including, {@code to}. Both must lie within {@link #length} of the end. */
    public synchronized double[] read(int channel, long from, long to) {
        double[] values = new double[(int) (to - from)];
        float[] ring = rings[channel];
        int at = place(from);
        int beforeWrap = Math.min(values.length, ring.length - at);
        for (int n = 0; n < beforeWrap; n++) {
            values[n] = ring[at + n];
        }
        for (int n = beforeWrap; n < values.length; n++) {
            values[n] = ring[n - beforeWrap];
        }
        return values;
    }

    /** Which of the same samples were lost. */
    public synchronized boolean[] lost(long from, long to) {
        boolean[] flags = new boolean[(int) (to - from)];
        for (int n = 0; n < flags.length; n++) {
            flags[n] = lost[place(from + n)];
        }
        return flags;
    }

    private int place(long sample) {
        return (int) (sample % lost.length);
    }
}
