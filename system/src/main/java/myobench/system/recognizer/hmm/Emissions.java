package myobench.system.recognizer.hmm;

import java.util.Arrays;
import myobench.system.math.Vectors;

/** The densities of a model's Gaussians and states at a frame. */
final class Emissions {
    private final Hmm model;
    private final double[] logPeaks;

    /**
     * A frame's densities, divided by that of its likeliest Gaussian so that none underflows.
     *
     * @param logScale the logarithm of that divisor
     */
    record Densities(double[] gaussians, double[] states, double logScale) {
        double[] logStates() {
            double[] logs = new double[states.length];
            Arrays.setAll(logs, s -> Math.log(states[s]) + logScale);
            return logs;
        }
    }

    Emissions(Hmm model) {
        this.model = model;
        this.logPeaks = Arrays.stream(model.variances())
                .mapToDouble(row -> -0.5
                        * Arrays.stream(row)
                                .map(variance -> Math.log(2 * Math.PI * variance))
                                .sum())
                .toArray();
    }

    Densities at(double[] frame) {
        double[] gaussians = logPeaks.clone();
        double logScale = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < gaussians.length; m++) {
            double[] mean = model.means()[m];
            double[] variance = model.variances()[m];
            for (int d = 0; d < frame.length; d++) {
                gaussians[m] -= 0.5 * (frame[d] - mean[d]) * (frame[d] - mean[d]) / variance[d];
            }
            logScale = Math.max(logScale, gaussians[m]);
        }
        for (int m = 0; m < gaussians.length; m++) {
            gaussians[m] = Math.exp(gaussians[m] - logScale);
        }
        return new Densities(gaussians, Vectors.times(model.weights(), gaussians), logScale);
    }
}
