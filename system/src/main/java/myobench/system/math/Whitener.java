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

    /** For a stretch in which all channels are flat. */
    private static final double LEAST_RIDGE = 1e-30;

    /** Products are summed in single precision over this many samples, and then in double. */
    private static final int BATCH = 512;

    private final double[][][] taps;

    /** A whitener for {@code background}, which is what is left unexplained of {@code signal}. */
    public Whitener(Interleaved background, Interleaved signal) {
        int channels = signal.channels();
        int samples = signal.samples();
        int lags = 1 + Math.min(ORDER, samples / (SAMPLES_PER_TAP * channels));
        double[][] products = products(background, lags);
        int size = lags * channels;
        double ridge = FLOOR * signal.energy() / samples / channels + LEAST_RIDGE;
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

    public Interleaved apply(Interleaved signal) {
        int lags = taps[0][0].length;
        Convolution sliding = new Convolution(signal, lags, lags - 1);
        return Interleaved.of(Arrays.stream(taps)
                .parallel()
                .map(filter -> sliding.with(Interleaved.of(filter)))
                .toArray(double[][]::new));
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

    /** A signal's strongest spatial directions, strongest first, each with a weight for every channel. */
    public static double[][] principalAxes(Interleaved signal, int most) {
        var svd = new SimpleMatrix(products(signal, 1)).svd();
        return IntStream.range(0, Math.min(most, signal.channels()))
                .mapToObj(k -> svd.getU().getColumn(k).transpose().toArray2()[0])
                .toArray(double[][]::new);
    }

    /** A wave with one row for each channel, along some directions. */
    public static Interleaved along(double[][] axes, double[][] channels) {
        return Interleaved.of(Arrays.stream(axes)
                .parallel()
                .map(axis -> {
                    double[] row = new double[channels[0].length];
                    for (int c = 0; c < channels.length; c++) {
                        Vectors.addScaled(row, axis[c], channels[c]);
                    }
                    return row;
                })
                .toArray(double[][]::new));
    }

    /** At [a][lag * channels + b], the sum of {@code signal[a][t] * signal[b][t + lag]}. */
    public static double[][] products(Interleaved signal, int lags) {
        double[][] sums = new double[signal.channels()][lags * signal.channels()];
        IntStream.range(0, (signal.samples() + BATCH - 1) / BATCH)
                .parallel()
                .mapToObj(batch -> products(signal, lags, batch * BATCH))
                .forEachOrdered(part -> {
                    for (int a = 0; a < sums.length; a++) {
                        for (int i = 0; i < sums[a].length; i++) {
                            sums[a][i] += part[a][i];
                        }
                    }
                });
        return sums;
    }

    private static float[][] products(Interleaved signal, int lags, int from) {
        float[][] sums = new float[signal.channels()][lags * signal.channels()];
        Interleaved[] ahead = new Interleaved[4];
        Arrays.setAll(ahead, i -> Interleaved.zeros(signal.channels(), lags));
        for (int t = from; t < from + BATCH; t += ahead.length) {
            for (int i = 0; i < ahead.length; i++) {
                signal.read(t + i, ahead[i]);
            }
            for (int c = 0; c < sums.length; c++) {
                addFour(sums[c], c, ahead[0].values(), ahead[1].values(), ahead[2].values(), ahead[3].values());
            }
        }
        return sums;
    }

    /** Adds four rows, each times its own value at {@code channel}. */
    private static void addFour(float[] sums, int channel, float[] a, float[] b, float[] c, float[] d) {
        float gainA = a[channel];
        float gainB = b[channel];
        float gainC = c[channel];
        float gainD = d[channel];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += gainA * a[i] + gainB * b[i] + gainC * c[i] + gainD * d[i];
        }
    }
}
