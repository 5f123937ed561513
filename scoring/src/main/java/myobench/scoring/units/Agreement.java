package myobench.scoring.units;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How two trains of firings agree once a constant lag is removed. Each firing matches at most one of the other train.
 *
 * @param lagS by how much the found firings are late
 */
public record Agreement(int matched, int missed, int extra, double lagS) {
    public static final double TOLERANCE_S = 0.001;

    /** A decomposer may mark any point of a potential, which lasts up to this long. */
    public static final double LONGEST_LAG_S = 0.05;

    /** Keeps a difference of exactly the tolerance inside it, whatever the rounding of the times. */
    private static final double ROUNDING_S = 1e-9;

    /** At the lag that matches most firings, and of those the shortest. Both trains must be in order. */
    public static Agreement of(double[] trueS, double[] foundS, double toleranceS) {
        double[] lags = lags(trueS, foundS, LONGEST_LAG_S + toleranceS);
        int[] ends = new int[lags.length];
        for (int first = 0, end = 0; first < lags.length; first++) {
            while (end < lags.length && lags[end] - lags[first] <= 2 * toleranceS + ROUNDING_S) {
                end++;
            }
            ends[first] = end;
        }
        Agreement best = new Agreement(0, trueS.length, foundS.length, 0);
        // The lags within a window bound the matches from above, so the fullest windows settle the question.
        for (int first : IntStream.range(0, lags.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> i - ends[i]))
                .toList()) {
            if (ends[first] - first < best.matched) {
                break;
            }
            double median = (lags[(first + ends[first] - 1) / 2] + lags[(first + ends[first]) / 2]) / 2;
            double lagS = Math.max(lags[ends[first] - 1] - toleranceS, Math.min(lags[first] + toleranceS, median));
            Agreement tried = at(trueS, foundS, lagS, toleranceS);
            if (tried.matched > best.matched
                    || (tried.matched == best.matched && Math.abs(lagS) < Math.abs(best.lagS))) {
                best = tried;
            }
        }
        return best;
    }

    /** The rate of agreement. */
    public double rate() {
        return matched == 0 ? 0 : (double) matched / (matched + missed + extra);
    }

    public double precision() {
        return (double) matched / (matched + extra);
    }

    public double recall() {
        return (double) matched / (matched + missed);
    }

    private static Agreement at(double[] trueS, double[] foundS, double lagS, double toleranceS) {
        int matched = 0;
        int next = 0;
        for (double timeS : trueS) {
            while (next < foundS.length && foundS[next] - lagS < timeS - toleranceS - ROUNDING_S) {
                next++;
            }
            if (next < foundS.length && foundS[next] - lagS <= timeS + toleranceS + ROUNDING_S) {
                matched++;
                next++;
            }
        }
        return new Agreement(matched, trueS.length - matched, foundS.length - matched, lagS);
    }

    private static double[] lags(double[] trueS, double[] foundS, double reachS) {
        DoubleStream.Builder lags = DoubleStream.builder();
        int first = 0;
        for (double timeS : trueS) {
            while (first < foundS.length && foundS[first] < timeS - reachS) {
                first++;
            }
            for (int i = first; i < foundS.length && foundS[i] <= timeS + reachS; i++) {
                lags.add(foundS[i] - timeS);
            }
        }
        double[] sorted = lags.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
