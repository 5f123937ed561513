package myobench.signals.format.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import myobench.signals.format.track.Series;

/**
 * Real numbers in any number of dimensions, which stay in their file.
 *
 * @param steps for each axis, how many places of {@code flat} lie between two neighbours
 * @param whole whether they are stored as integers
 */
record NumberArray(int[] shape, long[] steps, Series flat, boolean whole) {
    static final int MOST_LETTERS = 1 << 22;

    /** Numbers that lie one after another. MATLAB runs through the first axis fastest, and C through the last. */
    static NumberArray dense(int[] shape, boolean firstFastest, Series flat, boolean whole) {
        long[] steps = new long[shape.length];
        long step = 1;
        for (int i = 0; i < shape.length; i++) {
            int axis = firstFastest ? i : shape.length - 1 - i;
            steps[axis] = step;
            step = Math.multiplyExact(step, shape[axis]);
        }
        return new NumberArray(shape, steps, flat.resized(step), whole);
    }

    static NumberArray of(double... values) {
        return dense(new int[] {values.length}, true, new Series(values.length, i -> values[(int) i]), false);
    }

    int rank() {
        return shape.length;
    }

    /** 1 for an axis that it does not have. */
    int size(int axis) {
        return axis < shape.length ? shape[axis] : 1;
    }

    long count() {
        return Arrays.stream(shape).asLongStream().reduce(1, Math::multiplyExact);
    }

    boolean isVector() {
        return Arrays.stream(shape).filter(size -> size != 1).count() <= 1;
    }

    /** The numbers along an axis, where every other index is 0. */
    Series along(int axis) {
        return flat.slice(0, size(axis), axis < steps.length ? steps[axis] : 1);
    }

    /** The numbers of a vector, whichever way it lies. */
    Series vector() {
        return along(IntStream.range(0, rank())
                .filter(axis -> shape[axis] != 1)
                .findFirst()
                .orElse(0));
    }

    /** The part at one index of an axis. That axis stays, with a size of 1. */
    NumberArray at(int axis, int index) {
        if (axis >= rank()) {
            return this;
        }
        int[] smaller = shape.clone();
        smaller[axis] = 1;
        long first = index * steps[axis];
        return new NumberArray(smaller, steps, flat.slice(first, flat.length() - first, 1), whole);
    }

    /** With only these axes; the others have a size of 1. */
    NumberArray keeping(int[] axes) {
        return new NumberArray(
                Arrays.stream(axes).map(axis -> shape[axis]).toArray(),
                Arrays.stream(axes).mapToLong(axis -> steps[axis]).toArray(),
                flat,
                whole);
    }

    /** NaN outside the matrix. */
    double get(int row, int column) {
        return row < size(0) && column < size(1) ? at(1, column).along(0).get(row) : Double.NaN;
    }

    /** All numbers of a whole array, in the order of the file. */
    double[] values() {
        return LongStream.range(0, count()).mapToDouble(flat::get).toArray();
    }

    /** The rows of a matrix of character codes. One too large to be a list of names or notes gives none. */
    List<String> asLetters() {
        return IntStream.range(0, count() > MOST_LETTERS || count() == 0 ? 0 : size(0))
                .mapToObj(row -> {
                    Series codes = at(0, row).along(1);
                    StringBuilder text = new StringBuilder();
                    LongStream.range(0, codes.length()).forEach(i -> text.append((char) codes.get(i)));
                    return text.toString();
                })
                .toList();
    }

    String describe() {
        return Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
    }
}
