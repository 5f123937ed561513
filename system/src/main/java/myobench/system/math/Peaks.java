package myobench.system.math;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds the peaks of a sampled wave, and locates them between its samples. */
public final class Peaks {
    private Peaks() {}

    /** The local maxima above {@code floor}, highest first, each more than {@code apart} from any higher one. */
    public static int[] of(double[] values, double floor, int apart) {
        // A height in the upper half of a long and a place in the lower one sort much faster than objects do.
        LongStream.Builder found = LongStream.builder();
        for (int t = 1; t < values.length - 1; t++) {
            if (values[t] > floor && values[t] > values[t - 1] && values[t] >= values[t + 1]) {
                int bits = Float.floatToIntBits((float) -values[t]);
                found.add((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | t);
            }
        }
        long[] maxima = found.build().toArray();
        Arrays.sort(maxima);
        BitSet taken = new BitSet(values.length);
        IntStream.Builder peaks = IntStream.builder();
        for (long maximum : maxima) {
            int t = (int) maximum;
            if (!taken.get(t)) {
                peaks.add(t);
                taken.set(Math.max(0, t - apart), t + apart + 1);
            }
        }
        return peaks.build().toArray();
    }

    public static int highest(double[] values) {
        return Vectors.highest(values);
    }

    /** The top of the parabola through a maximum and its neighbours. */
    public static double refine(double[] values, int at) {
        if (at == 0 || at == values.length - 1) {
            return at;
        }
        double bend = 2 * values[at] - values[at - 1] - values[at + 1];
        return bend > 0 ? at + Math.max(-0.5, Math.min(0.5, (values[at + 1] - values[at - 1]) / (2 * bend))) : at;
    }

    /** Where a function of whole lags is highest, to a fraction of a lag. Both ends are included. */
    public static double argmax(IntToDoubleFunction function, int from, int to) {
        double[] values = IntStream.rangeClosed(from, to).mapToDouble(function).toArray();
        return from + refine(values, highest(values));
    }
}
