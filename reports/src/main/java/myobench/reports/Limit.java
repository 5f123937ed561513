package myobench.reports;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/** The values that a measurement may take, bounds included. */
public record Limit(
        @Key(help = "The lowest value that passes.") @Nullable
        Double atLeast,

        @Key(help = "The highest value that passes.") @Nullable
        Double atMost) {
    public Limit {
        if (atLeast == null && atMost == null) {
            throw new BadKeyException("atLeast", "is missing; give atLeast, atMost or both");
        }
        if (atLeast != null && atMost != null && atLeast > atMost) {
            throw new BadKeyException(
                    "atLeast", "is " + exact(atLeast) + "; expected no more than atMost, " + exact(atMost));
        }
    }

    boolean admits(double value) {
        return (atLeast == null || value >= atLeast) && (atMost == null || value <= atMost);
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

    private static String exact(double bound) {
        return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }
}
