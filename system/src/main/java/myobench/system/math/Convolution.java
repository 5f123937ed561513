package myobench.system.math;

import java.util.stream.IntStream;

/**
 * Slides short waves of several channels along a long one, by products of spectra. Two blocks of the signal share each
 * transform, as its real and its imaginary part.
 */
public final class Convolution {
    /** A block is at least this many times as long as the waves, since it overlaps the next by their length. */
    private static final int LEAST_LENGTHS = 3;

    private static final int LEAST_BLOCK = 256;

    /** The transform of each channel. That of a wave serves any convolution with the same length and samples. */
    public record Spectra(float[][] re, float[][] im) {}

    private final Fourier fourier;
    private final Spectra[] pairs;
    private final int samples;
    private final int hop;

    /** Prepares a signal for any number of waves of {@code length} samples, whose sample {@code lead} marks the time. */
    public Convolution(Interleaved signal, int length, int lead) {
        samples = signal.samples();
        fourier = Fourier.atLeast(Math.min(samples / 2 + length, Math.max(LEAST_BLOCK, LEAST_LENGTHS * length)));
        hop = fourier.size() - length + 1;
        pairs = IntStream.range(0, (samples + 2 * hop - 1) / (2 * hop))
                .parallel()
                .mapToObj(pair -> transform(
                        signal.cut(2 * pair * hop - lead, fourier.size()),
                        signal.cut((2 * pair + 1) * hop - lead, fourier.size())))
                .toArray(Spectra[]::new);
    }

    /** For each t, the sum over channels c and lags l of {@code taps[c][l] * signal[c][t + l - lead]}. */
    public double[] with(Interleaved taps) {
        return with(spectra(taps));
    }

    public Spectra spectra(Interleaved taps) {
        return transform(taps, Interleaved.zeros(taps.channels(), 0));
    }

    public double[] with(Spectra taps) {
        double[] out = new double[samples];
        double scale = 1.0 / fourier.size();
        for (int pair = 0; pair < pairs.length; pair++) {
            float[] re = new float[fourier.size()];
            float[] im = new float[fourier.size()];
            for (int c = 0; c < taps.re.length; c++) {
                addProducts(re, im, pairs[pair].re[c], pairs[pair].im[c], taps.re[c], taps.im[c]);
            }
            fourier.inverse(re, im);
            copy(re, scale, out, 2 * pair * hop);
            copy(im, scale, out, (2 * pair + 1) * hop);
        }
        return out;
    }

    private Spectra transform(Interleaved real, Interleaved imaginary) {
        Spectra spectra = new Spectra(padded(real), padded(imaginary));
        for (int c = 0; c < real.channels(); c++) {
            fourier.forward(spectra.re[c], spectra.im[c]);
        }
        return spectra;
    }

    private float[][] padded(Interleaved wave) {
        int channels = wave.channels();
        int length = wave.samples();
        float[] values = wave.values();
        float[][] rows = new float[channels][];
        for (int c = 0; c < channels; c++) {
            float[] row = new float[fourier.size()];
            for (int t = 0; t < length; t++) {
                row[t] = values[t * channels + c];
            }
            rows[c] = row;
        }
        return rows;
    }

    /** Adds the signal's spectrum times the conjugate of the taps'. */
    private static void addProducts(float[] re, float[] im, float[] xRe, float[] xIm, float[] hRe, float[] hIm) {
        for (int i = 0; i < re.length; i++) {
            float a = xRe[i];
            float b = xIm[i];
            float c = hRe[i];
            float d = hIm[i];
            re[i] += a * c + b * d;
            im[i] += b * c - a * d;
        }
    }

    private void copy(float[] block, double scale, double[] out, int at) {
        int count = Math.min(hop, samples - at);
        for (int t = 0; t < count; t++) {
            out[at + t] = scale * block[t];
        }
    }
}
