package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.signals.Spectrum;
import myobench.system.feature.Spectral;
import myobench.system.learning.MutualInformation;
import org.apache.commons.math3.stat.StatUtils;

/** Four measures of how irregular a window of one channel is, in nats. A strong rhythm lowers each. */
final class Entropies {
    private static final int LEVELS = 4;

    private Entropies() {}

    /**
     * Palus's coarse-grained entropy rate: how far the mutual information between the signal and its past falls from
     * lag 0 to its mean over the lags, as a multiple of that mean. Samples are sorted into four equally full levels.
     */
    static double coarseGrainedRate(double[] signal, int lags) {
        int[] levels = MutualInformation.bins(signal, LEVELS);
        double mean = IntStream.rangeClosed(0, lags)
                .mapToDouble(lag -> information(levels, lag))
                .average()
                .orElseThrow();
        return mean > 0 ? (information(levels, 0) - mean) / mean : 0;
    }

    /** The entropy rate of a Gaussian process of unit variance with this spectrum, by Kolmogorov's formula. */
    static double gaussianRate(double[] powers) {
        double mean = StatUtils.mean(powers);
        double meanLog = Arrays.stream(powers)
                .map(power -> Math.log(Math.max(1e-12, power / mean)))
                .average()
                .orElseThrow();
        return 0.5 * Math.log(2 * Math.PI * Math.E) + (mean > 0 ? meanLog / 2 : 0);
    }

    /** Shannon's entropy of some powers' shares in their sum: of a periodogram, it is the spectral entropy. */
    static double shannon(double[] powers) {
        double sum = StatUtils.sum(powers);
        return -Arrays.stream(powers)
                .filter(power -> power > 0)
                .map(power -> power / sum * Math.log(power / sum))
                .sum();
    }

    /** The entropy of the shares of energy in the levels of a wavelet transform. */
    static double wavelet(double[] signal) {
        return shannon(
                Arrays.stream(Spectral.wavelet(signal)).map(rms -> rms * rms).toArray());
    }

    /** The power of the window at each of its own frequencies within a band, with its ends tapered. */
    static double[] periodogram(double[] signal, double rateHz, Band band) {
        int length = Integer.highestOneBit(2 * signal.length - 1);
        double[] padded = new double[length];
        for (int i = 0; i < signal.length; i++) {
            double edge = 8 * (Math.min(i, signal.length - 1 - i) + 0.5) / signal.length;
            padded[i] = signal[i] * (edge < 1 ? 0.5 - 0.5 * Math.cos(Math.PI * edge) : 1);
        }
        int first = (int) Math.ceil(band.lowHz() * length / rateHz);
        int last = Math.max(first, (int) (band.highHz() * length / rateHz));
        return Arrays.copyOfRange(Spectrum.fourierPowers(padded), first, last + 1);
    }

    private static double information(int[] levels, int lag) {
        double[] joint = new double[LEVELS * LEVELS];
        double[] earlier = new double[LEVELS];
        double[] later = new double[LEVELS];
        for (int i = lag; i < levels.length; i++) {
            joint[LEVELS * levels[i - lag] + levels[i]]++;
            earlier[levels[i - lag]]++;
            later[levels[i]]++;
        }
        return shannon(earlier) + shannon(later) - shannon(joint);
    }
}
