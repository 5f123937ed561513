package myobench.scenarios.gestures;

import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A number from {@code count} observations. {@code weight} is what its interval rests on: the number of independent
 * cases of a share, the exposure of a rate, or the reciprocal of a mean's variance.
 */
public record Estimate(double value, long count, double weight) {
    private static final double Z = 1.959963984540054;
    private static final double TAIL = 0.025;

    /** A 95 % interval; NaN at both ends where there is none. */
    public record Interval(double low, double high) {}

    /** The mean of independent values. */
    public static Estimate of(double[] values) {
        double weight = values.length < 2 ? Double.NaN : values.length / StatUtils.variance(values);
        return new Estimate(StatUtils.mean(values), values.length, weight);
    }

    /** A share or a rate. It is NaN when {@code per} is zero. */
    static Estimate ratio(long events, double per, long count) {
        return new Estimate(per > 0 ? events / per : Double.NaN, count, per);
    }

    /** The mean of independent estimates, each counting alike. Those that were not measured are left out. */
    static Estimate mean(List<Estimate> all) {
        List<Estimate> parts =
                all.stream().filter(part -> !Double.isNaN(part.value)).toList();
        double size = parts.size();
        return new Estimate(
                parts.stream().mapToDouble(Estimate::value).sum() / size,
                parts.stream().mapToLong(Estimate::count).sum(),
                size
                        * size
                        / parts.stream().mapToDouble(part -> 1 / part.weight).sum());
    }

    /** Wilson's score interval of a share. */
    public Interval wilson() {
        double pull = Z * Z / weight;
        double centre = (value + pull / 2) / (1 + pull);
        double half = Z * Math.sqrt(value * (1 - value) / weight + pull / (4 * weight)) / (1 + pull);
        return new Interval(value == 0 ? 0 : centre - half, value == 1 ? 1 : centre + half);
    }

    /** Garwood's exact interval of a Poisson rate. */
    Interval poisson() {
        double events = value * weight;
        return Double.isNaN(events)
                ? new Interval(Double.NaN, Double.NaN)
                : new Interval(events == 0 ? 0 : gamma(events, TAIL) / weight, gamma(events + 1, 1 - TAIL) / weight);
    }

    /** The normal interval of a mean. */
    public Interval normal() {
        double half = Z / Math.sqrt(weight);
        return new Interval(value - half, value + half);
    }

    private static double gamma(double shape, double probability) {
        return new GammaDistribution(shape, 1).inverseCumulativeProbability(probability);
    }
}
