package myobench.system.activity;

import java.util.List;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.decomposer.trains.Pursuit;

/**
 * Detects firings causally, sample by sample. A firing goes to the unit that explains the moment best, once nothing
 * better has followed for a few milliseconds; of two that overlap closely, only the larger is seen.
 */
final class FiringStream {
    private static final double WAIT_S = 0.004;

    /** A unit that fires at this rate doubles the average of its stream. */
    private static final double DOUBLING_RATE_HZ = 5;

    private final Streams streams;
    private final Layout output;
    private final int length;
    private final int wait;

    /** The latest samples, twice over, so that every window of them is unbroken. */
    private final double[][] recent;

    private int oldest;
    private int leader = -1;
    private double leadingGain;
    private int waited;

    FiringStream(Streams streams, Layout output) {
        this.streams = streams;
        this.output = output;
        length = streams.units().get(0).length();
        wait = (int) Math.ceil(WAIT_S * output.rateHz());
        recent = new double[streams.units().get(0).filter().length][2 * length];
    }

    Block process(Block block) {
        int width = output.channels();
        int first = width - streams.units().size();
        Block out = Block.zeros(block.samples(), width);
        for (int t = 0; t < block.samples(); t++) {
            System.arraycopy(block.values(), t * block.channels(), out.values(), t * width, first);
            int fired = step(block, t);
            for (int unit = 0; unit < width - first; unit++) {
                double pulse = unit == fired ? output.rateHz() / DOUBLING_RATE_HZ : 0;
                out.values()[t * width + first + unit] = streams.level() * (1 + pulse);
            }
        }
        return out;
    }

    /** The unit whose firing is confirmed at this sample, or -1. */
    private int step(Block block, int t) {
        for (int c = 0; c < recent.length; c++) {
            recent[c][oldest] = block.get(t, c);
            recent[c][oldest + length] = block.get(t, c);
        }
        oldest = (oldest + 1) % length;
        List<Detector> units = streams.units();
        for (int unit = 0; unit < units.size(); unit++) {
            double gain = units.get(unit).gain(recent, oldest);
            if (gain > Math.max(Pursuit.PRICE, leadingGain)) {
                leader = unit;
                leadingGain = gain;
                waited = 0;
            }
        }
        if (leader < 0 || ++waited < wait) {
            return -1;
        }
        // The gain to beat stays for as long again, so that the potential's later phases are not taken for others.
        if (waited == 2 * wait) {
            leader = -1;
            leadingGain = 0;
        }
        return waited == wait ? leader : -1;
    }
}
