package myobench.hardware.validate;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import myobench.documents.Names;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.bench.Bench;
import myobench.scoring.Check;
import myobench.scoring.Limit;
import myobench.scoring.Metric;
import myobench.scoring.metrics.BenchMetrics;
import org.apache.commons.math3.util.Precision;

/** The limits that an amplifier is held to. */
final class Limits {
    private static final double CORNER_TOLERANCE = 0.1;

    private Limits() {}

    /** The limits that the bench file gives. An empty list waives the usual one. */
    static Optional<List<Check>> stated(Bench bench, Metric metric) {
        return Names.find(metric.name(), bench.expect().keySet()).map(bench.expect()::get);
    }

    /** The limit that holds unless the bench file gives one. */
    static Optional<Limit> usual(Specification amplifier, Metric metric) {
        Optional<Specification.Band> band = Optional.ofNullable(amplifier.band());
        Map<Metric, Limit> limits = new HashMap<>(Map.of(
                BenchMetrics.GAIN, new Limit(0.98, 1.02),
                BenchMetrics.OFFSET, new Limit(-100.0, 100.0),
                BenchMetrics.MAINS_REJECTION, new Limit(89.0, null),
                BenchMetrics.CLOCK_ERROR, new Limit(-amplifier.clockLimitPpm(), amplifier.clockLimitPpm())));
        Map.of(
                        BenchMetrics.DEAD_INPUTS,
                        0.0,
                        BenchMetrics.LOST_SAMPLES,
                        0.0,
                        BenchMetrics.NONLINEARITY,
                        0.01,
                        BenchMetrics.DISTORTION,
                        0.01,
                        BenchMetrics.NOISE,
                        amplifier.noiseLimitUv(),
                        BenchMetrics.HUM,
                        amplifier.noiseLimitUv(),
                        BenchMetrics.CROSSTALK,
                        0.02,
                        BenchMetrics.DELAY,
                        250.0)
                .forEach((bounded, most) -> limits.put(bounded, new Limit(null, most)));
        band.ifPresent(known -> {
            limits.put(
                    BenchMetrics.LOWER_CORNER, known.lowerHz() == 0 ? new Limit(null, 2.0) : around(known.lowerHz()));
            limits.put(BenchMetrics.UPPER_CORNER, around(known.upperHz()));
        });
        return Optional.ofNullable(limits.get(metric));
    }

    /** The value that lies farthest out, or nearest to a bound. NaN is worse than any, and with no limit, more is. */
    static double worst(Collection<Double> values, Optional<Limit> limit) {
        double least = limit.map(Limit::atLeast).orElse(Double.NEGATIVE_INFINITY);
        double most = limit.isEmpty() ? 0 : limit.map(Limit::atMost).orElse(Double.POSITIVE_INFINITY);
        return values.stream()
                .max(Comparator.comparingDouble(value -> Math.max(least - value, value - most)))
                .orElse(Double.NaN);
    }

    private static Limit around(double cornerHz) {
        return new Limit(
                Precision.round(cornerHz * (1 - CORNER_TOLERANCE), 1),
                Precision.round(cornerHz * (1 + CORNER_TOLERANCE), 1));
    }
}
