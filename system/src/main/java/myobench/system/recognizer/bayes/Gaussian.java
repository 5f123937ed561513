package myobench.system.recognizer.bayes;

import java.util.Arrays;
import java.util.List;
import myobench.system.Shapes;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;

/**
 * One latent state's distribution of MAV vectors.
 *
 * @param whitening the inverse square root of its covariance
 * @param logPeak the logarithm of its density at the mean
 */
record Gaussian(double[] mean, double[][] whitening, double logPeak) {
    /** A few repetitions understate the next one's difference: this share of each channel, and of all together. */
    private static final double CHANNEL_SPREAD = 0.05;

    private static final double EFFORT_SPREAD = 0.3;

    /** As a share of the maximal contraction. */
    private static final double LEAST_DEVIATION = 0.02;

    Gaussian {
        Shapes.requireMatrix("whitening", whitening, mean.length, mean.length);
    }

    /** Eq. 8 and 9, with the covariance kept regular. The weights need not sum to one, but must not all be zero. */
    static Gaussian fit(List<double[]> units, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] mean = new double[units.get(0).length];
        for (int n = 0; n < weights.length; n++) {
            Vectors.addScaled(mean, weights[n] / total, units.get(n));
        }
        double[][] covariance = new double[mean.length][mean.length];
        for (int n = 0; n < weights.length; n++) {
            if (weights[n] > 1e-9 * total) {
                Symmetric.addOuter(covariance, weights[n] / total, Vectors.minus(units.get(n), mean));
            }
        }
        Symmetric.addOuter(covariance, EFFORT_SPREAD * EFFORT_SPREAD, mean);
        for (int c = 0; c < mean.length; c++) {
            covariance[c][c] += Math.pow(CHANNEL_SPREAD * mean[c], 2) + LEAST_DEVIATION * LEAST_DEVIATION;
        }
        Symmetric axes = Symmetric.of(covariance);
        double logPeak = Arrays.stream(axes.values())
                .map(variance -> -0.5 * Math.log(2 * Math.PI * variance))
                .sum();
        return new Gaussian(mean, axes.inverseRoot(), logPeak);
    }

    double logDensity(double[] unit) {
        double[] standard = Vectors.times(whitening, Vectors.minus(unit, mean));
        return logPeak - Vectors.dot(standard, standard) / 2;
    }
}
