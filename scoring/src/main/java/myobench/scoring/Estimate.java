package myobench.scoring;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A value from {@code count} cases, with what its interval rests on.
 *
 * @param evidence the independent cases of a share, the exposure of a rate, or one over the variance of a mean
 * @param freedom the degrees of freedom of that variance
 */
record Estimate(Kind kind, double value, long count, double evidence, double freedom) {
    /** How chance moves the value. */
    enum Kind {
        BINOMIAL,
        POISSON,
        NORMAL
    }

    /** A value with no interval. */
    static Estimate plain(double value, long count) {
        return new Estimate(Kind.NORMAL, value, count, Double.NaN, 0);
    }

    /** The mean of independent values. */
    static Estimate mean(double[] values, long count) {
        return new Estimate(
                Kind.NORMAL,
                StatUtils.mean(values),
                count,
                values.length / StatUtils.variance(values),
                values.length - 1);
    }

    /** The mean of independent estimates of one kind, each counting alike, with Satterthwaite's degrees of freedom. */
    static Estimate mean(List<Estimate> parts) {
        double size = parts.size();
        double variance = parts.stream().mapToDouble(part -> 1 / part.evidence).sum();
        double squares = parts.stream()
                .mapToDouble(part -> Math.pow(part.evidence, -2) / part.freedom)
                .sum();
        return new Estimate(
                parts.isEmpty() ? Kind.NORMAL : parts.get(0).kind,
                parts.stream().mapToDouble(Estimate::value).sum() / size,
                parts.stream().mapToLong(Estimate::count).sum(),
                size * size / variance,
                variance == 0 ? size : variance * variance / squares);
    }

    /**
     * Interpolated as NumPy does. Its variance is that of a normal sample's percentile (Bland and Altman), with the spread
     * of the upper tail where that is the wider.
     */
    static Estimate percentile95(double[] values) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double value = percentile.evaluate(values, 95);
        double z = 1.645;
        double variance =
                Math.max(StatUtils.variance(values), Math.pow((value - percentile.evaluate(values, 50)) / z, 2));
        int n = values.length;
        return new Estimate(Kind.NORMAL, value, n, 1 / (variance * (1.0 / n + z * z / (2 * (n - 1)))), n - 1);
    }

    Interval interval() {
        return switch (kind) {
            case BINOMIAL -> Interval.wilson(value, evidence);
            case POISSON -> Interval.poisson(value, evidence);
            case NORMAL -> Interval.student(value, 1 / Math.sqrt(evidence), freedom);
        };
    }
}
