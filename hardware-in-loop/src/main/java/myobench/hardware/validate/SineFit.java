package myobench.hardware.validate;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.hardware.bench.Pass;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * An offset, a tone of known frequency and its harmonics, fitted by least squares as in IEEE 1057. Lost samples take no
 * part, and with too few left everything is NaN.
 */
record SineFit(double offset, double[] amplitudes, double residualRms, int samples) {
    private static final int FEWEST_SAMPLES = 20;

    /** Fits up to {@code harmonics} multiples of a frequency, as many as lie below half the rate, to one step. */
    static SineFit of(Pass pass, int input, TestSignal.Step step, double frequencyHz, int harmonics) {
        double[] signal = pass.signal(input);
        double cycles = frequencyHz / pass.alignment(input).rateHz();
        int tones = Math.max(1, Math.min(harmonics, (int) (0.48 / cycles)));
        int[] used = IntStream.range(
                        (int) Math.ceil(pass.sampleAt(input, step.fromS())), (int) pass.sampleAt(input, step.toS()))
                .filter(sample -> !pass.lost(sample))
                .toArray();
        if (used.length < FEWEST_SAMPLES) {
            return unknown();
        }
        double[][] waves = new double[used.length][2 * tones];
        for (int i = 0; i < used.length; i++) {
            for (int k = 0; k < tones; k++) {
                double angle = 2 * Math.PI * (k + 1) * cycles * (used[i] - used[0]);
                waves[i][2 * k] = Math.cos(angle + 1);
                waves[i][2 * k + 1] = Math.sin(angle + 1);
            }
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-3);
        regression.newSampleData(IntStream.of(used).mapToDouble(i -> signal[i]).toArray(), waves);
        try {
            double[] weights = regression.estimateRegressionParameters();
            double[] amplitudes = new double[tones];
            Arrays.setAll(amplitudes, k -> Math.hypot(weights[2 * k + 1], weights[2 * k + 2]));
            return new SineFit(weights[0], amplitudes, regression.estimateRegressionStandardError(), used.length);
        } catch (SingularMatrixException atHalfTheRate) {
            return unknown();
        }
    }

    /** The amplitude of a step's own tone. */
    static double amplitude(Pass pass, int input, TestSignal.Step step) {
        return of(pass, input, step, step.frequencyHz(), 1).amplitudes[0];
    }

    /** The RMS of the tone and its harmonics. */
    double rms() {
        return Math.sqrt(StatUtils.sumSq(amplitudes) / 2);
    }

    double distortion() {
        return Math.sqrt(StatUtils.sumSq(amplitudes, 1, amplitudes.length - 1)) / amplitudes[0];
    }

    /** The amplitude that noise alone would give the tone. */
    double floor() {
        return 2 * residualRms / Math.sqrt(samples);
    }

    private static SineFit unknown() {
        return new SineFit(Double.NaN, new double[] {Double.NaN}, Double.NaN, 0);
    }
}
