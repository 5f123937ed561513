package myobench.signals.format;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** Times that are stored as an array. They give a rate by the rules for a column of times in a table. */
public final class StoredTimes {
    private StoredTimes() {}

    /** {@code name} may state a unit, as {@code time_ms} does. Signs of lost samples go to {@code warnings}. */
    public static OptionalDouble rateHz(
            String name, long count, LongToDoubleFunction times, Consumer<String> warnings) {
        double[] first = LongStream.range(0, Math.min(count, TimePace.ROWS))
                .mapToDouble(times)
                .toArray();
        Optional<TimeColumn> column = TimeColumn.named(name, 0);
        if (column.isEmpty()) {
            return OptionalDouble.empty();
        }
        TimePace pace = TimePace.of(column.get(), first, false);
        TimeWatch watch = new TimeWatch(pace, "sample");
        LongStream.range(0, count).forEach(i -> watch.add(times.applyAsDouble(i), i + 1));
        watch.remark(pace.rateHz().orElse(Double.NaN)).ifPresent(warnings);
        return pace.rateHz();
    }
}
