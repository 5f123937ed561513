package myobench.signals.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Follows a column that counts the samples, for those that were lost on their way to the file. */
final class CounterWatch {
    /** Devices count in a byte or less, and wrap round. */
    private static final int HIGHEST_WRAP = 255;

    private static final int MOST_ROWS = 300;

    private final int column;
    private final double step;
    private double last = Double.NaN;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private long uncounted;
    private long jumps;
    private long firstLine;
    private long lost;

    private CounterWatch(int column, double step) {
        this.column = column;
        this.step = step;
    }

    /** There is none to follow unless the first rows mostly rise by one whole step, and seldom stand still. */
    static Optional<CounterWatch> of(TextPlan plan, List<String> lines) {
        if (plan.counter() < 0) {
            return Optional.empty();
        }
        TextRow row = new TextRow(plan.dialect());
        double[] counts = lines.stream()
                .skip(plan.first())
                .limit(MOST_ROWS)
                .mapToDouble(line -> {
                    row.split(line);
                    return row.number(plan.counter());
                })
                .toArray();
        double[] steps = IntStream.range(1, counts.length)
                .mapToDouble(i -> counts[i] - counts[i - 1])
                .sorted()
                .toArray();
        double usual = steps.length == 0 ? 0 : steps[steps.length / 4];
        boolean regular = usual >= 1
                && usual % 1 == 0
                && 3 * Arrays.stream(steps).filter(each -> each == usual).count() >= steps.length;
        return regular ? Optional.of(new CounterWatch(plan.counter(), usual)) : Optional.empty();
    }

    void add(TextRow row, long line) {
        double now = row.number(column);
        if (Double.isNaN(now)) {
            uncounted++;
            return;
        }
        lowest = Math.min(lowest, now);
        highest = Math.max(highest, now);
        boolean wraps = now < last && (highest <= HIGHEST_WRAP || (last == highest && isFull(highest)));
        // What lay past the highest count so far is not known, so a loss across the first wrap is counted low.
        double steps = (wraps ? highest - last + step + now - lowest : now - last) / step;
        if (steps != 1 + (double) uncounted && steps != 1 && !Double.isNaN(last)) {
            firstLine = jumps++ == 0 ? line : firstLine;
            lost += Math.max(0, Math.round(Math.min(steps, Integer.MAX_VALUE)) - 1 - uncounted);
        }
        last = now;
        uncounted = 0;
    }

    Optional<String> remark() {
        return jumps == 0
                ? Optional.empty()
                : Optional.of(
                        (lost > 0 ? "lost samples, about " + lost + ": " : "") + "the sample counter jumps at line "
                                + firstLine + (jumps > 1 ? " and " + (jumps - 1) + " more" : "")
                                + "; the rows are read as evenly spaced");
    }

    /** Whether this is the most that some number of bits can count. */
    private static boolean isFull(double count) {
        return Long.bitCount((long) count + 1) == 1;
    }
}
