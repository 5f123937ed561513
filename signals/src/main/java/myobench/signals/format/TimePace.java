package myobench.signals.format;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import myobench.documents.Numbers;

/**
 * What the first times of a time column say. Steps are in the column's own unit.
 *
 * @param unitS NaN if it is not known
 * @param step from one row to the next, if it is steady enough for a jump to show; else NaN
 * @param tick the usual step of a clock that may stand still for some rows
 * @param rounded whether steps of none or two ticks come from rounding, and mean no lost sample
 * @param problem why there is no rate, or why it is doubtful, as the end of a sentence about the column; or empty
 */
record TimePace(OptionalDouble rateHz, double unitS, double step, double tick, boolean rounded, String problem) {
    static final int ROWS = 20_000;
    static final double DAY_S = 86_400;
    static final double SLOWEST_BIOSIGNAL_HZ = 10;

    /** A step that is off by more than this share of the usual one has lost or repeated a sample. */
    static final double SLIP = 0.55;

    /** Steps of two medians also come from rounding and jitter, so only those from this many on are surely gaps. */
    static final double GAP = 2.5;

    static TimePace unknown(String problem) {
        return new TimePace(OptionalDouble.empty(), Double.NaN, Double.NaN, Double.NaN, false, problem);
    }

    /** {@code clock} says that the times were written as times of day. */
    static TimePace of(TimeColumn column, double[] times, boolean clock) {
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .map(step -> clock && step < -DAY_S / 2 ? step + DAY_S : step)
                .toArray();
        if (steps.length == 0) {
            return unknown("has only one time");
        }
        double median = median(steps);
        boolean steady = median > 0
                && Arrays.stream(steps)
                                .filter(step -> Math.abs(step / median - 1) < 0.25)
                                .count()
                        >= 0.9 * steps.length;
        int[] slips = IntStream.range(0, steps.length)
                .filter(i -> steps[i] >= 0 && steps[i] < GAP * median && Math.abs(steps[i] / median - 1) > SLIP)
                .toArray();
        boolean rounded = comeFromRounding(slips, steps.length, median);
        boolean lossy = !rounded
                && isLoss(
                        slips.length,
                        Arrays.stream(slips)
                                .mapToDouble(i -> steps[i] / median - 1)
                                .sum());
        DoubleSummaryStatistics kept = Arrays.stream(steps)
                .filter(step ->
                        !steady || (lossy ? Math.abs(step / median - 1) <= SLIP : step >= 0 && step < GAP * median))
                .summaryStatistics();
        double mean = kept.getAverage();
        double unitS = clock ? 1 : Double.isNaN(column.unitS()) ? impliedUnitS(column, times[0], mean) : column.unitS();
        double tick = median(Arrays.stream(steps).filter(step -> step > 0).toArray());
        double rateHz = 1 / (unitS * mean);
        // Rounded times leave the span unsure by one rounding; within that, a whole rate is the likelier.
        double doubt = (kept.getMax() - kept.getMin()) / kept.getSum();
        String range =
                "with steps from " + Numbers.rounded(kept.getMin(), 4) + " to " + Numbers.rounded(kept.getMax(), 4);
        OptionalDouble found = OptionalDouble.empty();
        String problem;
        if (Double.isNaN(unitS)) {
            problem = "rises by " + Numbers.rounded(mean, 4) + " a row, but its name has no unit, as time (ms) has";
        } else if (!(rateHz > 0 && rateHz < Double.POSITIVE_INFINITY)) {
            problem = "does not rise";
        } else if (!steady && doubt > Recordings.RATE_TOLERANCE) {
            problem = "is too coarse or uneven, " + range;
        } else {
            found = OptionalDouble.of(
                    plainest(rateHz, doubt, !steady && column.evidence() != TimeColumn.Evidence.NAMED));
            problem = !steady && wander(steps, mean) > 2 * tick ? "is uneven, " + range : "";
        }
        return new TimePace(found, unitS, steady ? mean : Double.NaN, tick, rounded, problem);
    }

    /** The times at which a computer received the rows are so {@code coarse} that tens and hundreds come first. */
    private static double plainest(double rateHz, double doubt, boolean coarse) {
        for (double unit = coarse ? 100 : 1; unit >= 1; unit /= 10) {
            double whole = unit * Math.rint(rateHz / unit);
            if (Math.abs(rateHz / whole - 1) <= doubt) {
                return whole;
            }
        }
        return Double.parseDouble(Numbers.rounded(rateHz, 7));
    }

    /** Jitter makes long and short steps that cancel. Lost or repeated samples add up to a {@code net} number of steps. */
    static boolean isLoss(long slips, double net) {
        return slips > 0 && 2 * Math.abs(net) >= slips;
    }

    /** A rate a little off the last printed digit slips at even intervals. */
    private static boolean comeFromRounding(int[] slips, int steps, double median) {
        if (slips.length < 3 || Math.abs(Math.log10(median) - Math.rint(Math.log10(median))) > 1e-3) {
            return false;
        }
        IntSummaryStatistics apart = IntStream.range(1, slips.length)
                .map(i -> slips[i] - slips[i - 1])
                .summaryStatistics();
        return apart.getMax() - apart.getMin() <= 2
                && Math.max(slips[0], steps - slips[slips.length - 1]) <= apart.getMax() + 2;
    }

    /** How far the times stray from those of an even rate. */
    private static double wander(double[] steps, double mean) {
        double ahead = 0;
        double furthest = 0;
        for (double step : steps) {
            ahead += step - mean;
            furthest = Math.max(furthest, Math.abs(ahead));
        }
        return furthest;
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** The size of a Unix time tells its unit. Any other time is in seconds only if that makes a rate of biosignals. */
    private static double impliedUnitS(TimeColumn column, double first, double step) {
        for (double unit = 1; unit > 1e-10; unit /= 1000) {
            if (first * unit > 1e9 && first * unit < 4e9) {
                return unit;
            }
        }
        return step <= (column.stamp() ? 0.5 : 1.001) / SLOWEST_BIOSIGNAL_HZ ? 1 : Double.NaN;
    }
}
