package myobench.signals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A one-sided power spectral density, in the signal's unit squared per hertz. Bin i lies at {@code i * stepHz}. */
public record Spectrum(double stepHz, double[] density) {
    /**
     * Welch's estimate, from half-overlapping Hann windows with their means removed. A window has {@code longest}
     * samples, or all of a shorter signal, rounded down to a power of two.
     */
    public static Spectrum of(double[] signal, double rateHz, int longest) {
        int length = Integer.highestOneBit(Math.min(longest, signal.length));
        if (length < 2) {
            throw new IllegalArgumentException("a spectrum needs at least 2 samples");
        }
        double[] window = new double[length];
        Arrays.setAll(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length));
        int windows = (signal.length - length) / (length / 2) + 1;
        double scale =
                1 / (rateHz * windows * Arrays.stream(window).map(w -> w * w).sum());
        double[] density = new double[length / 2 + 1];
        for (int w = 0; w < windows; w++) {
            int start = w * (length / 2);
            double mean = Arrays.stream(signal, start, start + length).sum() / length;
            double[] frame = new double[length];
            Arrays.setAll(frame, i -> window[i] * (signal[start + i] - mean));
            double[] powers = fourierPowers(frame);
            for (int k = 0; k < density.length; k++) {
                density[k] += (k == 0 || k == length / 2 ? 1 : 2) * scale * powers[k];
            }
        }
        return new Spectrum(rateHz / length, density);
    }

    /** The squared magnitudes of a frame's Fourier transform, unscaled. Its length must be a power of two. */
    public static double[] fourierPowers(double[] frame) {
        double[][] parts = {frame.clone(), new double[frame.length]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        Arrays.setAll(parts[0], k -> parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
        return parts[0];
    }

    /** The mean over all channels. */
    public static Spectrum of(Block signal, double rateHz, int longest) {
        return mean(IntStream.range(0, signal.channels())
                .mapToObj(channel -> of(signal.channel(channel), rateHz, longest))
                .toList());
    }

    /** The mean of spectra with the same bins. */
    public static Spectrum mean(List<Spectrum> each) {
        double[] mean = new double[each.get(0).density.length];
        Arrays.setAll(
                mean, k -> each.stream().mapToDouble(one -> one.density[k]).sum() / each.size());
        return new Spectrum(each.get(0).stepHz, mean);
    }

    public double[] frequenciesHz() {
        return IntStream.range(0, density.length).mapToDouble(k -> k * stepHz).toArray();
    }

    /** The power in the bins from one frequency to another, both included. */
    public double power(double fromHz, double toHz) {
        return stepHz
                * IntStream.range(0, density.length)
                        .filter(k -> k * stepHz >= fromHz && k * stepHz <= toHz)
                        .mapToDouble(k -> density[k])
                        .sum();
    }

    /** The frequency with half of the power below it; NaN for a flat signal. */
    public double medianHz() {
        double left = Arrays.stream(density).sum() / 2;
        int k = 0;
        while (k < density.length - 1 && left > density[k]) {
            left -= density[k++];
        }
        return (k - 0.5 + left / density[k]) * stepHz;
    }
}
