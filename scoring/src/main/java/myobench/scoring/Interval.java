package myobench.scoring;

import com.fasterxml.jackson.databind.JsonNode;
import myobench.documents.Json;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** A 95 % interval. Both ends are NaN where there is none. Every interval in a report is made here. */
public record Interval(double low, double high) {
    public static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    /** As if people's shares had a correlation of 0.1 within a person, and their rates a spread as large as their mean. */
    private static final double MOST_CASES_PER_SUBJECT = 10;

    private static final double MOST_EVENTS_PER_SUBJECT = 1;
    private static final double TAIL = 0.025;
    private static final double Z = 1.959963984540054;

    /** Wilson's score interval, for a share of so many independent cases. */
    public static Interval wilson(double share, double cases) {
        double pull = Z * Z / cases;
        double centre = (share + pull / 2) / (1 + pull);
        double half = Z * Math.sqrt(share * (1 - share) / cases + pull / (4 * cases)) / (1 + pull);
        return new Interval(share == 0 ? 0 : centre - half, share == 1 ? 1 : centre + half);
    }

    /** Garwood's exact interval, for a rate of events over an exposure such as minutes. */
    static Interval poisson(double rate, double exposure) {
        double events = rate * exposure;
        return Double.isNaN(events)
                ? NONE
                : new Interval(
                        events == 0 ? 0 : gamma(events, TAIL) / exposure, gamma(events + 1, 1 - TAIL) / exposure);
    }

    /** Student's interval, for a mean with a standard error. */
    static Interval student(double mean, double error, double freedom) {
        double half = freedom > 0
                ? error * new TDistribution(null, freedom).inverseCumulativeProbability(1 - TAIL)
                : Double.NaN;
        return new Interval(mean - half, mean + half);
    }

    /** Student's interval, for the mean of independent values. */
    static Interval student(double[] values) {
        return student(
                StatUtils.mean(values), Math.sqrt(StatUtils.variance(values) / values.length), values.length - 1);
    }

    /**
     * For the mean of all people, from two or more of them. Student's interval alone is too narrow for shares and rates:
     * most people do well and a few badly, and a small sample often has none of the few. So it is joined with Wilson's
     * or Garwood's, for the number of cases that would give Student's width (as Korn and Graubard do), up to a few for
     * each subject.
     */
    static Interval population(double[] values, Metric metric) {
        Interval student = student(values);
        double mean = StatUtils.mean(values);
        double variance = Math.pow((student.high - student.low) / (2 * Z), 2);
        if (metric.unit() == Unit.SHARE) {
            double cases = MOST_CASES_PER_SUBJECT * values.length;
            return student.spanning(wilson(mean, variance > 0 ? Math.min(cases, mean * (1 - mean) / variance) : cases));
        }
        if (metric.statistic() == Statistic.RATE && mean > 0) {
            return student.spanning(
                    poisson(mean, Math.min(MOST_EVENTS_PER_SUBJECT * values.length, mean * mean / variance) / mean));
        }
        return student;
    }

    public boolean exists() {
        return !Double.isNaN(low) && !Double.isNaN(high);
    }

    public JsonNode toJson() {
        return exists()
                ? Json.object().arrayNode().add(Json.finite(low)).add(Json.finite(high))
                : Json.object().nullNode();
    }

    /** The least interval that holds both. */
    Interval spanning(Interval other) {
        return !other.exists()
                ? this
                : !exists() ? other : new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Cut to the values that a unit can take. */
    Interval within(Unit unit) {
        return new Interval(unit.clamp(low), unit.clamp(high));
    }

    private static double gamma(double shape, double probability) {
        return new GammaDistribution(null, shape, 1).inverseCumulativeProbability(probability);
    }
}
