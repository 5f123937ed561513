package myobench.live.view;

import myobench.live.feed.Range;

/** Tells whether a channel's values are cut off. */
final class Clipping {
    private static final int FEWEST_SAMPLES = 10;
    private static final double LEAST_SHARE = 0.003;

    /** A slow sine stays on its highest count for at most 2.4 times as long as on the next. */
    private static final int PILE_RATIO = 5;

    private Clipping() {}

    /** Whether any value is the converter's lowest or highest. Values have single precision. */
    static boolean reaches(double[] values, Range range) {
        float lowest = (float) (range.lowest() + range.step() / 2);
        float highest = (float) (range.highest() - range.step() / 2);
        for (double value : values) {
            if (value <= lowest || value >= highest) {
                return true;
            }
        }
        return false;
    }

    /** Whether values pile up on the highest or the lowest one, as they do at a limit that nobody has stated. */
    static boolean pilesUp(double[] values) {
        return pilesUp(values, 1) || pilesUp(values, -1);
    }

    private static boolean pilesUp(double[] values, int sign) {
        double top = Double.NEGATIVE_INFINITY;
        double second = Double.NEGATIVE_INFINITY;
        int atTop = 0;
        int atSecond = 0;
        for (double each : values) {
            double value = sign * each;
            if (value > top) {
                second = top;
                atSecond = atTop;
                top = value;
                atTop = 1;
            } else if (value == top) {
                atTop++;
            } else if (value > second) {
                second = value;
                atSecond = 1;
            } else if (value == second) {
                atSecond++;
            }
        }
        // A switch or a trigger has two levels and nothing else.
        return atTop + atSecond < values.length
                && atTop >= Math.max(FEWEST_SAMPLES, LEAST_SHARE * values.length)
                && atTop >= PILE_RATIO * atSecond;
    }
}
