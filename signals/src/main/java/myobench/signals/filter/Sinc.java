package myobench.signals.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Shifts a wave by any fraction of a sample, with a Lanczos kernel; {@link Resampler} changes its rate. Samples beyond
 * either end count as zero.
 */
public final class Sinc {
    /** How many samples on each side take part. */
    public static final int REACH = 6;

    /** Positions on this grid between samples have their weights ready. */
    public static final int TICKS_PER_SAMPLE = 4;

    private static final double[][] AT_TICKS = IntStream.rangeClosed(0, TICKS_PER_SAMPLE)
            .mapToObj(tick -> lanczos((double) tick / TICKS_PER_SAMPLE))
            .toArray(double[][]::new);

    private Sinc() {}

    /** The values at {@code from}, {@code from + 1} and so on, where {@code from} may lie between samples. */
    public static double[] cut(double[] values, double from, int length) {
        int whole = (int) Math.floor(from);
        double[] out = new double[length];
        if (from == whole) {
            int first = Math.max(0, -whole);
            int count = Math.min(length, values.length - whole) - first;
            if (count > 0) {
                System.arraycopy(values, whole + first, out, first, count);
            }
            return out;
        }
        double[] weights = weights(from - whole);
        double[] padded = cut(values, whole + 1 - REACH, length + 2 * REACH - 1);
        for (int tap = 0; tap < weights.length; tap += 4) {
            addFour(out, padded, weights, tap);
        }
        return out;
    }

    private static void addFour(double[] out, double[] values, double[] weights, int tap) {
        double a = weights[tap];
        double b = weights[tap + 1];
        double c = weights[tap + 2];
        double d = weights[tap + 3];
        for (int i = 0; i < out.length; i++) {
            out[i] += a * values[i + tap] + b * values[i + tap + 1] + c * values[i + tap + 2] + d * values[i + tap + 3];
        }
    }

    /** The weights of the samples from {@code 1 - REACH} to {@code REACH} for the value at a fraction of a sample. */
    public static double[] weights(double fraction) {
        double tick = fraction * TICKS_PER_SAMPLE;
        return tick == Math.rint(tick) ? AT_TICKS[(int) tick] : lanczos(fraction);
    }

    private static double[] lanczos(double fraction) {
        double[] weights = new double[2 * REACH];
        Arrays.setAll(weights, tap -> kernel(tap + 1 - REACH - fraction));
        return MathArrays.scale(1 / Arrays.stream(weights).sum(), weights);
    }

    /** Adds {@code gain * values[i + shift]} to each {@code out[i]} for which it exists. */
    public static void addShifted(double[] out, double[] values, int shift, double gain) {
        int to = Math.min(out.length, values.length - shift);
        for (int i = Math.max(0, -shift); i < to; i++) {
            out[i] += gain * values[i + shift];
        }
    }

    /** Adds {@code gain * values[i]} to each {@code out[at + i]} that exists. */
    public static void addAt(double[] out, double[] values, int at, double gain) {
        addShifted(out, values, -at, gain);
    }

    /** The normalised sinc function. Its main lobe is also the Lanczos window. */
    static double of(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }

    private static double kernel(double offset) {
        return of(offset) * of(offset / REACH);
    }
}
