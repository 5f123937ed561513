package myobench.signals.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import myobench.signals.Block;
import myobench.signals.Layout;

/** Holds a signal that could be read at once to the clock, in parts as short as an amplifier's. */
public final class Pace {
    /** The speed of a source that sets its own pace. */
    public static final double OWN = Double.POSITIVE_INFINITY;

    private static final double PART_S = 0.02;
    private static final int LARGEST_VALUES = 1 << 14;

    private final double samplesPerS;
    private final int partSamples;
    private long startNs;
    private long samples;

    /** {@code speed} is in multiples of real time. With 0 or {@link #OWN}, nothing waits. */
    public Pace(Layout layout, double speed) {
        samplesPerS = (speed == 0 ? OWN : speed) * layout.rateHz();
        int most = LARGEST_VALUES / layout.channels();
        partSamples = (int) Math.max(1, Math.min(most, PART_S * samplesPerS));
    }

    public List<Block> parts(Block block) {
        List<Block> parts = new ArrayList<>();
        for (int from = 0; from < block.samples(); from += partSamples) {
            parts.add(block.slice(from, Math.min(block.samples(), from + partSamples)));
        }
        return parts;
    }

    /** Waits until the last sample of the next part is due. The clock starts with the first part. */
    public void await(Block part) throws InterruptedException {
        if (samples == 0) {
            startNs = System.nanoTime();
        }
        samples += part.samples();
        TimeUnit.NANOSECONDS.sleep(startNs + (long) (1e9 * samples / samplesPerS) - System.nanoTime());
    }

    /** Goes on from now, without making up for a pause. */
    public void restart() {
        samples = 0;
    }
}
