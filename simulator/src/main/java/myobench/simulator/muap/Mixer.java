package myobench.simulator.muap;

import java.util.Arrays;
import myobench.signals.Block;

/**
 * Adds MUAPs into a signal. The unfinished samples sit in a window that slides to each firing's first sample, so the
 * MUAP and the window share an index; that is the one form of this loop that the JVM turns into vector instructions.
 */
public final class Mixer {
    /** The most samples for which firings may be added before any is taken. */
    public static final int BATCH_SAMPLES = 512;

    /** How far past those samples a firing may lie. */
    private static final double HORIZON_S = 0.05;

    private final double rateHz;
    private final int channels;
    private final int phases;
    private final double perPhase;

    /**
     * The MUAPs that begin at each of the coming samples. Storing one in an array of its own type would make the JVM
     * fetch it from memory, only to check that type.
     */
    private final Object[][] waiting;

    private final int[] counts;
    private float[] window = new float[0];

    /** The window's unfinished values lie from {@code head} up to {@code tail}; all beyond are 0. */
    private int head;

    private int tail;
    private long sample = -SpikeKernel.LEAD;

    public Mixer(double rateHz, int channels, int phases) {
        this.rateHz = rateHz;
        this.channels = channels;
        this.phases = phases;
        perPhase = 1.0 / phases;
        int slots = 2 * Integer.highestOneBit(BATCH_SAMPLES + (int) (HORIZON_S * rateHz) + 4 * SpikeKernel.LEAD);
        waiting = new Object[slots][4];
        counts = new int[slots];
    }

    /** The firings up to this time must be added before the next {@code samples} are taken. */
    public double needsUntilS(int samples) {
        return (Math.max(0, sample) + samples + SpikeKernel.LEAD) / rateHz;
    }

    /** Places a MUAP at the phase nearest to its firing. Its phases lie in {@code table} from {@code first} on. */
    public void add(double timeS, float[][] table, int first) {
        long fine = (long) (timeS * rateHz * phases + 0.5);
        // Rounds up, without the cost of a division.
        long next = (long) ((fine + phases - 0.5) * perPhase);
        long start = next - SpikeKernel.LEAD;
        if (start < sample || start - sample >= counts.length) {
            throw new IllegalStateException("a firing at " + timeS + " s is out of turn");
        }
        int slot = (int) start & (counts.length - 1);
        if (counts[slot] == waiting[slot].length) {
            waiting[slot] = Arrays.copyOf(waiting[slot], 2 * counts[slot]);
        }
        waiting[slot][counts[slot]++] = table[first + (int) (next * phases - fine)];
    }

    /** Finishes the samples of {@code out} from {@code from} up to {@code to}, which must be 0. */
    public void take(Block out, int from, int to) {
        while (sample < 0) {
            finishSample(new double[channels], 0);
        }
        for (int i = from; i < to; i++) {
            finishSample(out.values(), i * channels);
        }
    }

    private void finishSample(double[] out, int at) {
        int slot = (int) sample++ & (counts.length - 1);
        if (counts[slot] > 0) {
            slide();
            addAll(waiting[slot], counts[slot]);
            counts[slot] = 0;
        }
        if (head < tail) {
            for (int c = 0; c < channels; c++) {
                out[at + c] = window[head + c];
            }
            head += channels;
        }
    }

    private void slide() {
        System.arraycopy(window, head, window, 0, tail - head);
        Arrays.fill(window, tail - head, tail, 0);
        tail -= head;
        head = 0;
    }

    /** MUAPs come from all over memory, so asking for all their lengths first lets the fetches overlap. */
    private void addAll(Object[] muaps, int count) {
        for (int i = 0; i < count; i++) {
            float[] muap = (float[]) muaps[i];
            if (muap.length > tail) {
                tail = muap.length;
            }
        }
        if (tail > window.length) {
            window = Arrays.copyOf(window, tail);
        }
        for (int i = 1; i < count; i += 2) {
            addTwo(window, (float[]) muaps[i - 1], (float[]) muaps[i]);
        }
        if (count % 2 == 1) {
            addFrom(0, window, (float[]) muaps[count - 1]);
        }
    }

    /** One pass over the window serves both, and their fetches from memory overlap. */
    private static void addTwo(float[] window, float[] one, float[] other) {
        int shared = Math.min(one.length, other.length);
        for (int i = 0; i < shared; i++) {
            window[i] += one[i] + other[i];
        }
        addFrom(shared, window, one.length > shared ? one : other);
    }

    private static void addFrom(int from, float[] window, float[] muap) {
        for (int i = from; i < muap.length; i++) {
            window[i] += muap[i];
        }
    }
}
