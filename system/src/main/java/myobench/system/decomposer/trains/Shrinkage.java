package myobench.system.decomposer.trains;

import java.util.Arrays;
import myobench.signals.filter.Sinc;
import myobench.system.math.Waves;

/** Takes the noise out of an averaged wave: in each octave, it keeps the stretches that stand above that noise. */
public final class Shrinkage {
    private static final int OCTAVES = 5;

    /** A stretch is dropped if its power is below this multiple of the noise's. */
    private static final double MARGIN = 2.5;

    private Shrinkage() {}

    /** {@code noise} is another draw of the noise that {@code wave} holds. */
    public static double[][] of(double[][] wave, double[][] noise) {
        double[][] clean = new double[wave.length][];
        Arrays.setAll(clean, c -> of(wave[c], noise[c]));
        return clean;
    }

    public static double[] of(double[] wave, double[] noise) {
        double[][] bands = octaves(wave);
        double[][] noiseBands = octaves(noise);
        double[] clean = new double[wave.length];
        for (int octave = 0; octave < bands.length; octave++) {
            double floor = MARGIN * Waves.energy(noiseBands[octave]) / noise.length;
            double[] power = Waves.smooth(Waves.power(new double[][] {bands[octave]}), 8 + (2 << octave));
            for (int i = 0; i < clean.length; i++) {
                if (power[i] > floor) {
                    clean[i] += bands[octave][i] * (1 - Math.pow(floor / power[i], 2));
                }
            }
        }
        return clean;
    }

    /** The undecimated wavelet transform, whose bands add up to the wave. */
    private static double[][] octaves(double[] wave) {
        double[] kernel = {-1, 0, 9, 16, 9, 0, -1};
        double[][] bands = new double[OCTAVES + 1][];
        bands[0] = wave.clone();
        for (int octave = 0; octave < OCTAVES; octave++) {
            double[] slow = new double[wave.length];
            for (int tap = 0; tap < kernel.length; tap++) {
                Sinc.addShifted(slow, bands[octave], (tap - kernel.length / 2) << octave, kernel[tap] / 32);
            }
            Sinc.addShifted(bands[octave], slow, 0, -1);
            bands[octave + 1] = slow;
        }
        return bands;
    }
}
