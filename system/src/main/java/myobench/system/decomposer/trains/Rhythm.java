package myobench.system.decomposer.trains;

import java.util.Arrays;
import java.util.BitSet;
import myobench.system.math.Waves;

/**
 * What a unit's own intervals say about its next firing: a log-normal interval, with some chance that a firing was
 * missed or that the unit paused. Costs are twice a negative logarithm, the scale of a whitened residual's energy.
 */
final class Rhythm {
    /** A firing has no bearing on one that is further away than this. */
    static final double MEMORY_S = 1;

    private static final double REFRACTORY_S = 0.012;
    private static final double LEAST_REGULARITY = 0.55;
    private static final int FEWEST_FIRINGS = 15;
    private static final double LEAST_SPREAD = 0.15;
    private static final double MISSED = 0.1;

    /** How likely an interval that fits no rhythm is, against one at random: a doublet, and a pause. */
    private static final double EARLY = 0.003;

    private static final double LATE = 0.1;

    /** By interval in ticks; longer ones cost as much as the last. */
    private final float[] costs;

    private Rhythm(float[] costs, double ticksPerS) {
        this.costs = costs;
        Arrays.fill(costs, 0, Math.min(costs.length - 1, (int) (REFRACTORY_S * ticksPerS)), Float.POSITIVE_INFINITY);
    }

    /** Knows only that a neuron cannot fire twice at once. */
    static Rhythm none(double ticksPerS) {
        return new Rhythm(new float[(int) (REFRACTORY_S * ticksPerS) + 1], ticksPerS);
    }

    static Rhythm of(Train train, double ticksPerS) {
        if (train.size() < FEWEST_FIRINGS || train.regularity() < LEAST_REGULARITY) {
            return none(ticksPerS);
        }
        double[] intervals = Waves.scaled(Train.intervals(train.samples()), Train.TICKS_PER_SAMPLE);
        double usual = Waves.median(intervals);
        double spread = Math.max(
                LEAST_SPREAD,
                Waves.deviation(
                        Arrays.stream(intervals).map(i -> Math.log(i / usual)).toArray()));
        float[] costs = new float[(int) Math.min(3 * usual, MEMORY_S * ticksPerS) + 1];
        for (int interval = 1; interval < costs.length; interval++) {
            double ratio = interval / usual;
            double density = logNormal(ratio, spread) + MISSED * logNormal(ratio / 2, spread / Math.sqrt(2)) / 2;
            costs[interval] = (float) (-2 * Math.log(density + (ratio < 1 ? EARLY : LATE)));
        }
        return new Rhythm(costs, ticksPerS);
    }

    private static double logNormal(double ratio, double spread) {
        return Math.exp(-Math.pow(Math.log(ratio) / spread, 2) / 2) / (ratio * spread * Math.sqrt(2 * Math.PI));
    }

    /**
     * Lowers a window's matches by half the cost of a firing at each tick, given the firings outside the window.
     * Those must end with a mark that lies beyond the memory of any window.
     */
    void charge(BitSet firings, int from, float[] matches) {
        int longest = costs.length - 1;
        int last = firings.previousSetBit(from - 1);
        int before = last < 0 ? longest : Math.min(longest, from - last);
        int after = Math.min(matches.length + longest, firings.nextSetBit(from + matches.length) - from);
        if (before == longest && after == matches.length + longest && costs[longest] == 0) {
            return;
        }
        float without = costs[Math.min(longest, before + after)];
        float saved = Float.isFinite(without) ? without : 0;
        for (int i = 0; i < matches.length; i++) {
            matches[i] -= (costs[Math.min(longest, before + i)] + costs[Math.min(longest, after - i)] - saved) / 2;
        }
    }
}
