package myobench.system.math;

import java.util.Arrays;
import myobench.signals.filter.Sinc;

/**
 * A wave of several channels in single precision, one sample after another, so that any stretch of it is one run of
 * memory. The compiler vectorises a loop only if its arrays share an index, so every shift is made by copying.
 */
public record Interleaved(int channels, float[] values) {
    /** Samples that are transposed together, so that they stay in the processor's cache. */
    private static final int TILE = 128;

    public static Interleaved zeros(int channels, int samples) {
        return new Interleaved(channels, new float[Math.multiplyExact(channels, samples)]);
    }

    /** From one row for each channel. */
    public static Interleaved of(double[]... rows) {
        Interleaved wave = zeros(rows.length, rows[0].length);
        for (int from = 0; from < rows[0].length; from += TILE) {
            for (int c = 0; c < rows.length; c++) {
                double[] row = rows[c];
                for (int t = from; t < Math.min(row.length, from + TILE); t++) {
                    wave.values[t * rows.length + c] = (float) row[t];
                }
            }
        }
        return wave;
    }

    /** A copy with one row for each channel. */
    public double[][] rows() {
        double[][] rows = new double[channels][samples()];
        for (int from = 0; from < rows[0].length; from += TILE) {
            for (int c = 0; c < channels; c++) {
                double[] row = rows[c];
                for (int t = from; t < Math.min(row.length, from + TILE); t++) {
                    row[t] = values[t * channels + c];
                }
            }
        }
        return rows;
    }

    public int samples() {
        return values.length / channels;
    }

    public Interleaved copy() {
        return new Interleaved(channels, values.clone());
    }

    /** Fills a window with the samples from {@code from} on. Those beyond either end are zero. */
    public void read(int from, Interleaved window) {
        float[] out = window.values;
        int first = clamp(-from * channels, out.length);
        int last = Math.max(first, clamp(values.length - from * channels, out.length));
        Arrays.fill(out, 0, first, 0);
        if (first < last) {
            System.arraycopy(values, from * channels + first, out, first, last - first);
        }
        Arrays.fill(out, last, out.length, 0);
    }

    /** Puts a window back. What lies beyond either end is dropped. */
    public void write(int from, Interleaved window) {
        int first = clamp(-from * channels, window.values.length);
        int last = clamp(values.length - from * channels, window.values.length);
        if (first < last) {
            System.arraycopy(window.values, first, values, from * channels + first, last - first);
        }
    }

    /** As {@link Sinc#cut}, on every channel. */
    public Interleaved cut(double from, int length) {
        int whole = (int) Math.floor(from);
        Interleaved out = zeros(channels, length);
        if (from == whole) {
            read(whole, out);
            return out;
        }
        double[] weights = Sinc.weights(from - whole);
        Interleaved shifted = zeros(channels, length);
        for (int tap = 0; tap < weights.length; tap++) {
            read(whole + 1 - Sinc.REACH + tap, shifted);
            out.add(shifted, weights[tap]);
        }
        return out;
    }

    /** Adds {@code gain} times a wave of the same size. */
    public void add(Interleaved other, double gain) {
        float[] sum = values;
        float[] term = other.values;
        float factor = (float) gain;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** The product with the stretch of a longer wave that starts at its sample {@code from}. */
    public double dot(Interleaved longer, int from) {
        float[] other = longer.values;
        int shift = from * channels;
        int to = Math.min(values.length, other.length - shift);
        // Two sums, so that each addition need not wait for the last.
        double even = 0;
        double odd = 0;
        int i = Math.max(0, -shift);
        for (; i < to - 1; i += 2) {
            even += (double) values[i] * other[i + shift];
            odd += (double) values[i + 1] * other[i + 1 + shift];
        }
        return even + odd + (i < to ? (double) values[i] * other[i + shift] : 0);
    }

    public double energy() {
        return dot(this, 0);
    }

    /** The squares of all channels, added up at each sample. */
    public double[] power() {
        double[] power = new double[samples()];
        for (int t = 0; t < power.length; t++) {
            float sum = 0;
            for (int i = t * channels; i < (t + 1) * channels; i++) {
                sum += values[i] * values[i];
            }
            power[t] = sum;
        }
        return power;
    }

    private static int clamp(int index, int length) {
        return Math.max(0, Math.min(length, index));
    }
}
