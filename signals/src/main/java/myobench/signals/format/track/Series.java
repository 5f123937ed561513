package myobench.signals.format.track;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** Numbers that are fetched by their place, which counts from 0. A missing one is NaN. */
public record Series(long length, LongToDoubleFunction values) {
    public static Series missing(long length) {
        return new Series(length, place -> Double.NaN);
    }

    /** The parts, end to end. */
    public static Series join(List<Series> parts) {
        Series[] filled = parts.stream().filter(part -> part.length > 0).toArray(Series[]::new);
        if (filled.length == 1) {
            return filled[0];
        }
        long[] starts = new long[filled.length + 1];
        for (int i = 0; i < filled.length; i++) {
            starts[i + 1] = starts[i] + filled[i].length;
        }
        return new Series(starts[filled.length], place -> {
            int found = Arrays.binarySearch(starts, place);
            int part = found >= 0 ? found : -found - 2;
            return filled[part].get(place - starts[part]);
        });
    }

    public double get(long place) {
        return values.applyAsDouble(place);
    }

    /** {@code count} of the numbers, from {@code first} on and {@code step} places apart. */
    public Series slice(long first, long count, long step) {
        return new Series(count, place -> get(first + place * step));
    }

    /** Cut to a length, or filled up to it with missing numbers. */
    public Series resized(long count) {
        return new Series(count, count <= length ? values : place -> place < length ? get(place) : Double.NaN);
    }

    /** Each number times {@code gain}, plus {@code offset}. */
    public Series scaled(double gain, double offset) {
        return gain == 1 && offset == 0 ? this : new Series(length, place -> get(place) * gain + offset);
    }
}
