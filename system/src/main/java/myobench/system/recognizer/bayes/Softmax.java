package myobench.system.recognizer.bayes;

import java.util.Arrays;
import java.util.List;
import myobench.system.math.Vectors;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;

/**
 * Eq. 10, the bound on the log probability of the training labels, as a function of the class coefficients eta.
 *
 * @param labels the label of each trial
 */
record Softmax(List<Inference> trials, int[] labels) {
    /** The labels of a few trials can be told apart perfectly, and without a penalty eta would grow for ever. */
    private static final double PENALTY = 0.02;

    private static final int ITERATIONS = 6;

    /** Far beyond any optimum; it keeps a line search's wildest probes finite. */
    private static final double LARGEST_EXPONENT = 100;

    /** {@code exp(eta / N)}. */
    static double[][] lifts(double[][] eta, int windows) {
        return Arrays.stream(eta)
                .map(row -> Arrays.stream(row)
                        .map(value ->
                                Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, value / windows))))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** For each label, the logarithm of the product over windows in eq. 10. */
    static double[] logProducts(double[][] phi, double[][] lifts) {
        double[] logs = new double[lifts.length];
        for (int l = 0; l < lifts.length; l++) {
            double product = 1;
            for (double[] window : phi) {
                product *= Vectors.dot(window, lifts[l]);
            }
            logs[l] = Math.log(product);
        }
        return logs;
    }

    /** Some steps of conjugate gradient from {@code eta}. */
    double[][] improve(double[][] eta) {
        int states = eta[0].length;
        double[] best = new NonLinearConjugateGradientOptimizer(
                        NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                        new SimpleValueChecker(1e-4, 1e-6, ITERATIONS),
                        0.05,
                        0.05,
                        0.5)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new InitialGuess(flat(eta)),
                        new ObjectiveFunction(point -> loss(rows(point, states))),
                        new ObjectiveFunctionGradient(point -> flat(gradient(rows(point, states)))))
                .getPoint();
        return rows(best, states);
    }

    /** The negative of eq. 10, plus the penalty. */
    double loss(double[][] eta) {
        double loss = PENALTY / 2 * Vectors.dot(flat(eta), flat(eta));
        for (int t = 0; t < labels.length; t++) {
            Inference trial = trials.get(t);
            double[] logs = logProducts(trial.phi(), lifts(eta, trial.phi().length));
            int likeliest = Vectors.highest(logs);
            loss += logs[likeliest] - Math.log(Vectors.softmax(logs)[likeliest]);
            loss -= Vectors.dot(eta[labels[t]], trial.meanPhi());
        }
        return Double.isFinite(loss) ? loss : Double.MAX_VALUE;
    }

    double[][] gradient(double[][] eta) {
        double[][] gradient = new double[eta.length][eta[0].length];
        for (int l = 0; l < eta.length; l++) {
            Vectors.addScaled(gradient[l], PENALTY, eta[l]);
        }
        for (int t = 0; t < labels.length; t++) {
            double[][] phi = trials.get(t).phi();
            double[][] lifts = lifts(eta, phi.length);
            double[] probabilities = Vectors.softmax(logProducts(phi, lifts));
            for (int l = 0; l < eta.length; l++) {
                for (double[] window : phi) {
                    double weight = probabilities[l] / Vectors.dot(window, lifts[l]) / phi.length;
                    for (int k = 0; k < window.length; k++) {
                        gradient[l][k] += weight * window[k] * lifts[l][k];
                    }
                }
            }
            Vectors.addScaled(gradient[labels[t]], -1, trials.get(t).meanPhi());
        }
        return gradient;
    }

    private static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[][] rows(double[] flat, int columns) {
        double[][] rows = new double[flat.length / columns][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(flat, row * columns, (row + 1) * columns));
        return rows;
    }
}
