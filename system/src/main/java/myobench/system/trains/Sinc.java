package myobench.system.trains;

import java.util.Arrays;

/** Band-limited interpolation with a Lanczos kernel. Samples beyond either end count as zero. */
public final class Sinc {
    /** How many samples on each side take part. */
    public static final int REACH = 6;

    private Sinc() {}

    /** The values at {@code from}, {@code from + 1} and so on, where {@code from} may lie between samples. */
    public static double[] cut(double[] values, double from, int length) {
        int whole = (int) Math.floor(from);
        double[] out = new double[length];
        if (from == whole) {
            addShifted(out, values, whole, 1);
            return out;
        }
        double[] weights = new double[2 * REACH];
        Arrays.setAll(weights, tap -> kernel(tap + 1 - REACH - (from - whole)));
        double sum = Arrays.stream(weights).sum();
        for (int tap = 0; tap < weights.length; tap++) {
            addShifted(out, values, whole + tap + 1 - REACH, weights[tap] / sum);
        }
        return out;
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

    /** Every {@code factor}-th sample, after removing what the lower rate cannot hold. */
    public static double[] decimate(double[] values, int factor) {
        double[] smooth = new double[values.length];
        for (int tap = 1 - REACH * factor; tap < REACH * factor; tap++) {
            addShifted(smooth, values, tap, kernel((double) tap / factor) / factor);
        }
        double[] out = new double[values.length / factor];
        Arrays.setAll(out, i -> smooth[i * factor]);
        return out;
    }

    private static double kernel(double offset) {
        double angle = Math.PI * offset;
        return offset == 0 ? 1 : REACH * Math.sin(angle) * Math.sin(angle / REACH) / (angle * angle);
    }
}
