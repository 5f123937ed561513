package myobench.system.math;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * A causal filter that leaves a background uncorrelated across channels and time, with a variance of one: the error of
 * a vector autoregression. Behind it, a plain correlation with a template is the best linear detector.
 */
public final class Whitener {
    private static final int ORDER = 8;
    private static final int SAMPLES_PER_TAP = 40;

    /** The weakest direction that is still amplified in full, as a share of the signal's mean power. */
    private static final double FLOOR = 1e-4;

    private final double[][][] taps;

    /** A whitener for {@code background}, which is what is left unexplained of {@code signal}. */
    public Whitener(double[][] background, double[][] signal) {
        int channels = signal.length;
        int samples = signal[0].length;
        int lags = 1 + Math.min(ORDER, samples / (SAMPLES_PER_TAP * channels));
        double[][] products = products(background, lags);
        int size = lags * channels;
        double ridge = FLOOR * Waves.energy(signal) / samples / channels;
        DMatrixRMaj factor = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double value = products[j % channels][i - j + j % channels] / samples + (i == j ? ridge : 0);
                factor.set(i, j, value);
                factor.set(j, i, value);
            }
        }
        var cholesky = DecompositionFactory_DDRM.chol(size, true);
        if (!cholesky.decompose(factor)) {
            throw new IllegalStateException("a covariance with a ridge must be positive definite");
        }
        double[] lower = cholesky.getT(null).data;
        taps = new double[channels][channels][lags];
        for (int out = 0; out < channels; out++) {
            double[] row = new double[size];
            row[size - channels + out] = 1;
            TriangularSolver_DDRM.solveTranL(lower, row, size);
            for (int i = 0; i < size; i++) {
                taps[out][i % channels][i / channels] = row[i];
            }
        }
    }

    public double[][] apply(double[][] signal) {
        int lags = taps[0][0].length;
        return Arrays.stream(taps)
                .map(new Convolution(signal, lags, lags - 1)::with)
                .toArray(double[][]::new);
    }

    /** A filter for the raw signal that gives what {@code template} gives on the whitened one. */
    public double[][] matchedFilter(double[][] template) {
        int lags = taps[0][0].length;
        double[][] filter = new double[taps.length][template[0].length + lags - 1];
        for (int out = 0; out < taps.length; out++) {
            for (int in = 0; in < taps.length; in++) {
                for (int lag = 0; lag < lags; lag++) {
                    Sinc.addAt(filter[in], template[out], lag, taps[out][in][lag]);
                }
            }
        }
        return filter;
    }

    /** The signal along its strongest spatial directions, strongest first. */
    public static double[][] principalComponents(double[][] signal, int most) {
        var svd = new SimpleMatrix(products(signal, 1)).svd();
        return IntStream.range(0, Math.min(most, signal.length))
                .mapToObj(k -> svd.getU().getColumn(k).toArray2())
                .map(new Convolution(signal, 1, 0)::with)
                .toArray(double[][]::new);
    }

    /** At [a][lag * channels + b], the sum of {@code signal[a][t] * signal[b][t + lag]}. */
    private static double[][] products(double[][] signal, int lags) {
        int channels = signal.length;
        int size = lags * channels;
        double[][] sums = new double[channels][size];
        double[] now = new double[size];
        double[] next = new double[size];
        for (int t = -lags; t < signal[0].length; t += 2) {
            advance(next, now, signal, t + lags - 1);
            advance(now, next, signal, t + lags);
            for (int a = 0; a < channels; a++) {
                addTwo(sums[a], now, now[a], next, next[a]);
            }
        }
        return sums;
    }

    private static void addTwo(double[] sums, double[] a, double gainA, double[] b, double gainB) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += gainA * a[i] + gainB * b[i];
        }
    }

    private static void advance(double[] from, double[] to, double[][] signal, int newest) {
        int kept = from.length - signal.length;
        System.arraycopy(from, signal.length, to, 0, kept);
        for (int c = 0; c < signal.length; c++) {
            to[kept + c] = newest >= 0 && newest < signal[c].length ? signal[c][newest] : 0;
        }
    }
}
