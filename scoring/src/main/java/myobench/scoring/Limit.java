package myobench.scoring;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Numbers;
import org.jspecify.annotations.Nullable;

/** The values that a measurement may take, bounds included. */
public record Limit(@Nullable Double atLeast, @Nullable Double atMost) {

    private static final double ROUNDING = 1e-12;

    public Limit {
        if (atLeast == null && atMost == null) {
            throw new BadKeyException("atLeast", "is missing; give atLeast, atMost or both");
        }
        if (atLeast != null && atMost != null && atLeast > atMost) {
            throw new BadKeyException(
                    "atLeast", "is " + exact(atLeast) + "; expected no more than atMost, " + exact(atMost));
        }
    }

    /** A bound is met by a value that misses it only by the rounding of its sums. */
    boolean admits(double value) {
        return (atLeast == null || value >= atLeast - ROUNDING * Math.abs(atLeast))
                && (atMost == null || value <= atMost + ROUNDING * Math.abs(atMost));
    }

    /** An interval that does not exist crosses no bound. */
    boolean crossedBy(Interval interval) {
        return DoubleStream.of(interval.low(), interval.high()).anyMatch(end -> !Double.isNaN(end) && !admits(end));
    }

    /** Whether rounding has left a value on the same side of each bound, and off any bound that it was not on. */
    boolean ranksAlike(double value, double rounded) {
        return Stream.of(atLeast, atMost)
                .filter(Objects::nonNull)
                .allMatch(bound -> (value < bound) == (rounded < bound) && (value > bound) == (rounded > bound));
    }

    String text() {
        if (atLeast == null) {
            return "at most " + exact(Objects.requireNonNull(atMost));
        }
        return atMost == null ? "at least " + exact(atLeast) : exact(atLeast) + " to " + exact(atMost);
    }

    /** As it was typed. A bound that was computed has more digits than anyone types, and is rounded. */
    static String exact(double bound) {
        BigDecimal digits = BigDecimal.valueOf(bound).stripTrailingZeros();
        return digits.precision() > 12 ? Numbers.rounded(bound, 6) : digits.toPlainString();
    }
}
