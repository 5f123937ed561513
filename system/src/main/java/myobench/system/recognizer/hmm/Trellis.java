package myobench.system.recognizer.hmm;

import java.util.Arrays;

/** The recursions over a model's paths, all in logarithms. Each takes the log density of every state at every frame. */
final class Trellis {
    final double[] logStay;
    final double[] logMove;

    Trellis(Hmm model) {
        double[] stay = Arrays.copyOf(model.stay(), model.states());
        stay[model.states() - 1] = 1;
        logStay = Arrays.stream(stay).map(Math::log).toArray();
        logMove = Arrays.stream(stay).map(p -> Math.log(1 - p)).toArray();
    }

    /** The log probability of the frames along their likeliest path. */
    double viterbi(double[][] logDensities) {
        double[] best = start(logDensities[0]);
        for (int t = 1; t < logDensities.length; t++) {
            for (int s = best.length - 1; s > 0; s--) {
                best[s] = Math.max(best[s] + logStay[s], best[s - 1] + logMove[s - 1]) + logDensities[t][s];
            }
            best[0] += logStay[0] + logDensities[t][0];
        }
        return Arrays.stream(best).max().orElseThrow();
    }

    /** The log probability of the frames up to each one, ending in each state. */
    double[][] forward(double[][] logDensities) {
        double[][] alpha = new double[logDensities.length][logStay.length];
        alpha[0] = start(logDensities[0]);
        for (int t = 1; t < alpha.length; t++) {
            for (int s = 0; s < logStay.length; s++) {
                double arriving = s == 0 ? Double.NEGATIVE_INFINITY : alpha[t - 1][s - 1] + logMove[s - 1];
                alpha[t][s] = logSum(alpha[t - 1][s] + logStay[s], arriving) + logDensities[t][s];
            }
        }
        return alpha;
    }

    /** The log probability of the frames after each one, given its state. */
    double[][] backward(double[][] logDensities) {
        double[][] beta = new double[logDensities.length][logStay.length];
        for (int t = beta.length - 2; t >= 0; t--) {
            double leaving = Double.NEGATIVE_INFINITY;
            for (int s = logStay.length - 1; s >= 0; s--) {
                double onward = logDensities[t + 1][s] + beta[t + 1][s];
                beta[t][s] = logSum(logStay[s] + onward, logMove[s] + leaving);
                leaving = onward;
            }
        }
        return beta;
    }

    /** The log probability of the frames over all paths, from the result of {@link #forward}. */
    static double logLikelihood(double[][] alpha) {
        return Arrays.stream(alpha[alpha.length - 1]).reduce(Double.NEGATIVE_INFINITY, Trellis::logSum);
    }

    private double[] start(double[] logDensities) {
        double[] first = new double[logStay.length];
        Arrays.fill(first, Double.NEGATIVE_INFINITY);
        first[0] = logDensities[0];
        return first;
    }

    private static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log(1 + Math.exp(-Math.abs(a - b)));
    }
}
