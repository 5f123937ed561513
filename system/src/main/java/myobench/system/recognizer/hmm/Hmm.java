package myobench.system.recognizer.hmm;

import java.util.Arrays;
import java.util.stream.Stream;
import myobench.system.Shapes;

/**
 * A continuous, tied-mixture, left-to-right hidden Markov model. A path starts in the first state, stays or moves on by
 * one at each frame, and may end anywhere.
 *
 * @param stay the probability of staying, for each state but the last, which is never left
 * @param weights each state's weight on each of the Gaussians
 * @param means one row for each Gaussian
 * @param variances the diagonal of each Gaussian's covariance
 */
record Hmm(double[] stay, double[][] weights, double[][] means, double[][] variances) {
    Hmm {
        Shapes.require(means.length > 0, "means is empty");
        Shapes.requireMatrix("means", means, means.length, means[0].length);
        Shapes.requireMatrix("variances", variances, means.length, means[0].length);
        Shapes.requireMatrix("weights", weights, stay.length + 1, means.length);
        Shapes.require(Arrays.stream(stay).allMatch(p -> p > 0 && p < 1), "stay must lie between 0 and 1");
        Shapes.require(
                Stream.of(weights, variances)
                        .flatMap(Arrays::stream)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> value > 0),
                "weights and variances must be positive");
    }

    int states() {
        return weights.length;
    }
}
