package myobench.system.recognizer.bayes;

import java.util.Arrays;
import java.util.List;
import myobench.system.math.Vectors;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;

/**
 * The variational distribution of one trial's latent states, eq. 5 to 7 of Han and Jo.
 *
 * @param phi for each window, the probability of each state
 * @param gamma the Dirichlet parameter of the trial's mixture of states
 */
record Inference(double[][] phi, double[] gamma) {
    private static final int ROUNDS = 8;
    private static final double SETTLED = 1e-3;

    /** Of a trial whose label is not known. */
    static Inference of(List<Gaussian> states, List<double[]> units) {
        double[][] logDensities = logDensities(states, units);
        Inference inference = flat(units.size(), states.size());
        for (int round = 0; round < ROUNDS; round++) {
            double[] before = inference.gamma;
            double[] expected = inference.expectedLogShares();
            inference = from(Arrays.stream(logDensities)
                    .map(logs -> Vectors.softmax(MathArrays.ebeAdd(logs, expected)))
                    .toArray(double[][]::new));
            if (MathArrays.distance1(before, inference.gamma) < SETTLED * units.size()) {
                break;
            }
        }
        return inference;
    }

    /** Eq. 6, with the paper's fixed alpha of 1 / K. */
    static Inference from(double[][] phi) {
        double[] gamma = new double[phi[0].length];
        Arrays.fill(gamma, 1.0 / gamma.length);
        Arrays.stream(phi).forEach(window -> Vectors.addScaled(gamma, 1, window));
        return new Inference(phi, gamma);
    }

    static double[][] logDensities(List<Gaussian> states, List<double[]> units) {
        return units.stream()
                .map(unit -> states.stream()
                        .mapToDouble(state -> state.logDensity(unit))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** One sweep of eq. 7 over a training trial, in which its label draws each window toward the states that predict it. */
    Inference sweep(double[][] logDensities, double[][] eta, int label) {
        double[][] next = phi.clone();
        double[][] lifts = Softmax.lifts(eta, phi.length);
        double[] logProducts = Softmax.logProducts(next, lifts);
        double[] expected = expectedLogShares();
        for (int n = 0; n < next.length; n++) {
            Vectors.addScaled(logProducts, -1, Softmax.logProducts(new double[][] {next[n]}, lifts));
            double[] others = Vectors.softmax(logProducts);
            double[] h = new double[gamma.length];
            for (int l = 0; l < eta.length; l++) {
                Vectors.addScaled(h, others[l], lifts[l]);
            }
            double[] logs = MathArrays.ebeAdd(logDensities[n], expected);
            Vectors.addScaled(logs, 1.0 / next.length, eta[label]);
            Vectors.addScaled(logs, -1 / Vectors.dot(h, next[n]), h);
            next[n] = Vectors.softmax(logs);
            Vectors.addScaled(logProducts, 1, Softmax.logProducts(new double[][] {next[n]}, lifts));
        }
        return from(next);
    }

    /** The mean of phi over the windows. */
    double[] meanPhi() {
        return Vectors.mean(Arrays.asList(phi));
    }

    /** The weights w of eq. 13. */
    double[] shares() {
        return MathArrays.normalizeArray(gamma, 1);
    }

    /** But for a constant, which normalising takes out. */
    private double[] expectedLogShares() {
        return Arrays.stream(gamma).map(Gamma::digamma).toArray();
    }

    private static Inference flat(int windows, int states) {
        double[][] phi = new double[windows][states];
        Arrays.stream(phi).forEach(window -> Arrays.fill(window, 1.0 / states));
        return from(phi);
    }
}
