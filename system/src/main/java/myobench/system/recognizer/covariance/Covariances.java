package myobench.system.recognizer.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.system.math.Vectors;

/**
 * The covariance matrices of a window's signal and of its first two differences, which stress ever higher frequencies.
 * Many channels are taken in groups of neighbours, so that the work grows no faster than their number.
 */
final class Covariances {
    private static final int DIFFERENCES = 2;

    /** The most channels times group size. */
    private static final int BUDGET = 256;

    private Covariances() {}

    /** The size of each matrix, in the order of {@link #of}. */
    static int[] sizes(int channels) {
        int largest = Math.max(1, BUDGET / channels);
        int groups = (channels + largest - 1) / largest;
        int[] sizes = new int[groups * (DIFFERENCES + 1)];
        Arrays.setAll(sizes, m -> (channels + m % groups) / groups);
        return sizes;
    }

    /** The upper triangles of all matrices, row by row. */
    static double[] of(Block window) {
        int[] sizes = sizes(window.channels());
        double[][] signals = window.byChannel();
        double[] packed = new double[length(sizes)];
        int first = 0;
        int at = 0;
        for (int size : sizes) {
            if (first == signals.length) {
                first = 0;
                Arrays.setAll(signals, c -> difference(signals[c]));
            }
            for (int i = first; i < first + size; i++) {
                for (int j = i; j < first + size; j++) {
                    packed[at++] = Vectors.dot(signals[i], signals[j]) / window.samples();
                }
            }
            first += size;
        }
        return packed;
    }

    static int length(int[] sizes) {
        return Arrays.stream(sizes).map(size -> size * (size + 1) / 2).sum();
    }

    static List<double[][]> unpack(double[] packed, int[] sizes) {
        List<double[][]> matrices = new ArrayList<>();
        int at = 0;
        for (int size : sizes) {
            double[][] matrix = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = i; j < size; j++) {
                    matrix[i][j] = packed[at];
                    matrix[j][i] = packed[at++];
                }
            }
            matrices.add(matrix);
        }
        return matrices;
    }

    private static double[] difference(double[] signal) {
        double[] difference = new double[Math.max(0, signal.length - 1)];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = signal[i + 1] - signal[i];
        }
        return difference;
    }
}
