package myobench.hardware.validate;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import myobench.documents.Names;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Quantity;
import myobench.reports.Limit;
import org.apache.commons.math3.util.Precision;

/** The limits that an amplifier is held to. */
final class Limits {
    private static final double CORNER_TOLERANCE = 0.1;

    private Limits() {}

    /** The limit that the bench file gives. */
    static Optional<Limit> stated(Bench bench, Quantity quantity) {
        return Names.find(quantity.key(), bench.expect().keySet()).map(bench.expect()::get);
    }

    /** The limit that holds unless the bench file gives one. */
    static Optional<Limit> usual(Specification amplifier, Quantity quantity) {
        Optional<Specification.Band> band = Optional.ofNullable(amplifier.band());
        return switch (quantity) {
            case DEAD_INPUTS, LOST_SAMPLES -> atMost(0);
            case GAIN -> Optional.of(new Limit(0.98, 1.02));
            case UV_PER_COUNT -> Optional.empty();
            case NONLINEARITY, DISTORTION -> atMost(0.01);
            case OFFSET -> Optional.of(new Limit(-100.0, 100.0));
            case LOWER_CORNER -> band.flatMap(known -> known.lowerHz() == 0 ? atMost(2) : around(known.lowerHz()));
            case UPPER_CORNER -> band.flatMap(known -> around(known.upperHz()));
            case NOISE, HUM -> atMost(amplifier.noiseLimitUv());
            case CROSSTALK -> atMost(0.02);
            case MAINS_REJECTION -> Optional.of(new Limit(89.0, null));
            case CLOCK_ERROR -> Optional.of(new Limit(-200.0, 200.0));
            case DELAY -> atMost(250);
        };
    }

    /** The value that lies farthest out, or nearest to a bound. NaN is worse than any, and with no limit, more is. */
    static double worst(Collection<Double> values, Optional<Limit> limit) {
        double least = limit.map(Limit::atLeast).orElse(Double.NEGATIVE_INFINITY);
        double most = limit.isEmpty() ? 0 : limit.map(Limit::atMost).orElse(Double.POSITIVE_INFINITY);
        return values.stream()
                .max(Comparator.comparingDouble(value -> Math.max(least - value, value - most)))
                .orElse(Double.NaN);
    }

    private static Optional<Limit> atMost(double value) {
        return Optional.of(new Limit(null, value));
    }

    private static Optional<Limit> around(double cornerHz) {
        return Optional.of(new Limit(
                Precision.round(cornerHz * (1 - CORNER_TOLERANCE), 1),
                Precision.round(cornerHz * (1 + CORNER_TOLERANCE), 1)));
    }
}
