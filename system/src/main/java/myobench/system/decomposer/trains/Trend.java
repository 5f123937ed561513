package myobench.system.decomposer.trains;

import java.util.Arrays;

/**
 * Polynomials in time of rising degree that are uncorrelated over one unit's firings, each with a mean square of one.
 * Times are in samples. A little beyond the first and the last firing the polynomials stop changing.
 *
 * @param centres with {@code norms}, the coefficients of Stieltjes's recurrence from each degree to the next
 */
public record Trend(double from, double to, double[] centres, double[] norms) {
    static final int MOST_TERMS = 5;
    static final Trend NONE = new Trend(0, 0, new double[0], new double[0]);

    /** How far they are continued, as a share of the time between the first and the last firing. */
    private static final double BEYOND = 0.08;

    /** There must be at least as many firings as terms. */
    static Trend of(double[] times, int terms) {
        if (terms == 1) {
            return NONE;
        }
        double first = times[0];
        double last = times[times.length - 1];
        double beyond = BEYOND * (last - first);
        Trend trend = new Trend(first - beyond, last + beyond, new double[terms - 1], new double[terms - 1]);
        for (int k = 0; k < terms - 1; k++) {
            trend.norms[k] = 1;
            for (double time : times) {
                trend.centres[k] += time * Math.pow(trend.at(k, time), 2) / times.length;
            }
            double power = 0;
            for (double time : times) {
                power += Math.pow(trend.at(k + 1, time), 2) / times.length;
            }
            trend.norms[k] = Math.sqrt(power);
        }
        return trend;
    }

    double at(int term, double time) {
        double within = Math.max(from, Math.min(to, time));
        double before = 0;
        double value = 1;
        for (int k = 0; k < term; k++) {
            double next = ((within - centres[k]) * value - (k == 0 ? 0 : norms[k - 1] * before)) / norms[k];
            before = value;
            value = next;
        }
        return value;
    }

    /** The first terms at each time, times a gain. */
    double[][] at(int terms, double[] times, double gain) {
        double[][] values = new double[terms][times.length];
        for (int k = 0; k < terms; k++) {
            int term = k;
            Arrays.setAll(values[k], f -> gain * at(term, times[f]));
        }
        return values;
    }
}
