package myobench.system.feature;

import java.util.Arrays;
import myobench.signals.Spectrum;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** Features of the frequencies in one channel of a window. None depends on the window's mean. */
public final class Spectral {
    /** Octaves down from half the rate; the last takes all below. */
    static final int BANDS = 5;

    static final int ORDER = 4;

    private static final int FRAME = 64;
    private static final double[] HANN = new double[FRAME];

    /** The low-pass of Daubechies' wavelet with two vanishing moments. */
    private static final double[] SCALING = Arrays.stream(
                    new double[] {1 + Math.sqrt(3), 3 + Math.sqrt(3), 3 - Math.sqrt(3), 1 - Math.sqrt(3)})
            .map(tap -> tap / (4 * Math.sqrt(2)))
            .toArray();

    static {
        Arrays.setAll(HANN, i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / FRAME), 2));
    }

    private Spectral() {}

    /** The RMS in each band, highest first, from the short-time Fourier transform of half-overlapping Hann frames. */
    static double[] stft(double[] samples) {
        double[] signal = Arrays.copyOf(centred(samples), Math.max(FRAME, samples.length));
        int frames = (signal.length - FRAME) / (FRAME / 2) + 1;
        double[] powers = new double[BANDS];
        double[] windowed = new double[FRAME];
        for (int frame = 0; frame < frames; frame++) {
            int start = signal.length - FRAME - frame * FRAME / 2;
            Arrays.setAll(windowed, i -> HANN[i] * signal[start + i]);
            double[] spectrum = Spectrum.fourierPowers(windowed);
            for (int bin = FRAME / 2, band = 0; bin > 0; bin--) {
                band += band < BANDS - 1 && bin <= (FRAME >> (band + 2)) ? 1 : 0;
                powers[band] += 2 * spectrum[bin] / FRAME;
            }
        }
        return roots(powers, frames * StatUtils.sumSq(HANN));
    }

    /** The RMS in the details of each level of a periodic wavelet transform, finest first, then in what is left. */
    public static double[] wavelet(double[] samples) {
        double[] signal = centred(samples);
        double[] energies = new double[BANDS];
        for (int level = 0; level < BANDS - 1; level++) {
            double[] smooth = new double[signal.length / 2];
            for (int i = 0; i < smooth.length; i++) {
                double detail = 0;
                for (int tap = 0; tap < SCALING.length; tap++) {
                    double value = signal[(2 * i + tap) % signal.length];
                    smooth[i] += SCALING[tap] * value;
                    detail += (tap % 2 == 0 ? value : -value) * SCALING[SCALING.length - 1 - tap];
                }
                energies[level] += detail * detail;
            }
            signal = smooth;
        }
        energies[BANDS - 1] = Vectors.dot(signal, signal);
        return roots(energies, samples.length);
    }

    /** The weights that predict a sample from those before it, nearest first, by Levinson's recursion. */
    static double[] autoregression(double[] samples) {
        double[] signal = centred(samples);
        double[] correlations = new double[ORDER + 1];
        for (int lag = 0; lag <= ORDER; lag++) {
            for (int i = lag; i < signal.length; i++) {
                correlations[lag] += signal[i] * signal[i - lag];
            }
        }
        double[] weights = new double[ORDER];
        double error = correlations[0];
        for (int order = 0; order < ORDER && error > Double.MIN_NORMAL; order++) {
            double reflection = correlations[order + 1];
            for (int j = 0; j < order; j++) {
                reflection -= weights[j] * correlations[order - j];
            }
            reflection /= error;
            double[] lower = weights.clone();
            for (int j = 0; j < order; j++) {
                weights[j] -= reflection * lower[order - 1 - j];
            }
            weights[order] = reflection;
            error *= 1 - reflection * reflection;
        }
        return weights;
    }

    private static double[] centred(double[] samples) {
        double mean = StatUtils.mean(samples);
        double[] centred = new double[samples.length];
        Arrays.setAll(centred, i -> samples[i] - mean);
        return centred;
    }

    private static double[] roots(double[] sums, double count) {
        return Arrays.stream(sums).map(sum -> Math.sqrt(sum / count)).toArray();
    }
}
