package myobench.system.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Slides a short wave of several channels along a long one, in single precision. Most of a search's time is spent here.
 * The compiler vectorises a loop only if its arrays share an index, so every shift is made by copying.
 */
public final class Convolution {
    /** Samples of every channel that stay in the processor's cache together. */
    private static final int STRETCH = 2048;

    /** Few channels are made up to this many rows with shifted copies, so that one shift serves many taps. */
    private static final int LEAST_ROWS = 16;

    private static final int GROUP = 4;

    /** Rows to be weighted and added at one shift. */
    private record Term(int shift, int[] rows, float[] gains) {}

    /** By stretch, then by row. */
    private final float[][][] stretches;

    private final int samples;
    private final int copies;

    /** Prepares a signal for any number of waves of {@code length} samples, whose sample {@code lead} marks the time. */
    public Convolution(double[][] signal, int length, int lead) {
        samples = signal[0].length;
        copies = Math.min(length, (LEAST_ROWS - 1) / signal.length + 1);
        stretches = new float[(samples + STRETCH - 1) / STRETCH][][];
        IntStream.range(0, stretches.length).parallel().forEach(i -> {
            stretches[i] = new float[signal.length * copies][Math.min(STRETCH, samples) + length];
            load(signal, i * STRETCH - lead, stretches[i]);
        });
    }

    /** For each t, the sum of {@code taps[c][l] * signal[c][t + l - lead]}. Taps of zero cost nothing. */
    public double[] with(double[][] taps) {
        List<Term> terms = terms(taps, copies);
        double[] out = new double[samples];
        IntStream.range(0, stretches.length).parallel().forEach(i -> {
            float[] sums = sum(stretches[i], terms, Math.min(STRETCH, samples - i * STRETCH));
            for (int t = 0; t < sums.length; t++) {
                out[i * STRETCH + t] = sums[t];
            }
        });
        return out;
    }

    private static List<Term> terms(double[][] taps, int copies) {
        List<Term> terms = new ArrayList<>();
        for (int shift = 0; shift < taps[0].length; shift += copies) {
            int[] rows = new int[taps.length * copies + GROUP];
            float[] gains = new float[rows.length];
            int used = 0;
            for (int c = 0; c < taps.length; c++) {
                for (int lag = shift; lag < Math.min(shift + copies, taps[c].length); lag++) {
                    if (taps[c][lag] != 0) {
                        rows[used] = c * copies + lag - shift;
                        gains[used++] = (float) taps[c][lag];
                    }
                }
            }
            if (used > 0) {
                terms.add(new Term(shift, Arrays.copyOf(rows, (used + GROUP - 1) / GROUP * GROUP), gains));
            }
        }
        return terms;
    }

    private static void load(double[][] signal, int from, float[][] rows) {
        int copies = rows.length / signal.length;
        int width = rows[0].length;
        int first = Math.min(width, Math.max(0, -from));
        int last = Math.max(first, Math.min(width, signal[0].length - from));
        for (int c = 0; c < signal.length; c++) {
            double[] channel = signal[c];
            float[] row = rows[c * copies];
            for (int t = first; t < last; t++) {
                row[t] = (float) channel[from + t];
            }
            for (int copy = 1; copy < copies; copy++) {
                System.arraycopy(row, copy, rows[c * copies + copy], 0, width - copy);
            }
        }
    }

    private static float[] sum(float[][] rows, List<Term> terms, int count) {
        float[] sums = new float[rows[0].length];
        int at = 0;
        for (Term term : terms) {
            System.arraycopy(sums, at, sums, term.shift, count);
            at = term.shift;
            for (int i = 0; i < term.rows.length; i += GROUP) {
                addFour(sums, rows, term, i, at, at + count);
            }
        }
        return Arrays.copyOfRange(sums, at, at + count);
    }

    private static void addFour(float[] sums, float[][] rows, Term term, int i, int from, int to) {
        float[] a = rows[term.rows[i]];
        float[] b = rows[term.rows[i + 1]];
        float[] c = rows[term.rows[i + 2]];
        float[] d = rows[term.rows[i + 3]];
        float gainA = term.gains[i];
        float gainB = term.gains[i + 1];
        float gainC = term.gains[i + 2];
        float gainD = term.gains[i + 3];
        for (int t = from; t < to; t++) {
            sums[t] += gainA * a[t] + gainB * b[t] + gainC * c[t] + gainD * d[t];
        }
    }
}
