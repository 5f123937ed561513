package myobench.signals.format;

import java.util.OptionalDouble;

/** Times that are stored as an array. They give a rate by the rules for a column of times in a table. */
public final class StoredTimes {
    private StoredTimes() {}

    /** {@code name} may state a unit, as {@code time_ms} does. */
    public static OptionalDouble rateHz(String name, double[] firstTimes) {
        return TimeColumn.named(name, 0)
                .map(column -> TimePace.of(column, firstTimes, false).rateHz())
                .orElse(OptionalDouble.empty());
    }
}
