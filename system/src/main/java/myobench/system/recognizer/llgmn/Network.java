package myobench.system.recognizer.llgmn;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Draws;
import myobench.system.Shapes;
import myobench.system.learning.Adam;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The recurrent log-linearised Gaussian mixture network, eq. 2 to 10 of Fukuda, Arita and Tsuji. With one state, and
 * sequences of one step, it is the plain LLGMN.
 *
 * @param weights a row for each unit of the second layer, in the order class, previous state, state, component
 */
record Network(int classes, int states, int components, double[][] weights) {
    /** Keeps every path possible, however far its weights are outscored. */
    private static final double LEAST_OUTPUT = 1e-100;

    Network {
        Shapes.require(classes >= 1 && states >= 1 && components >= 1, "the network has no units");
        Shapes.require(
                weights.length == (double) classes * states * states * components, "weights does not fit the network");
    }

    static Network random(int classes, int states, int components, int inputs, Draws draws) {
        int units = classes * states * states * components;
        return new Network(classes, states, components, Adam.randomWeights(units, terms(inputs), 0.05, draws));
    }

    static int terms(int inputs) {
        return 1 + inputs * (inputs + 3) / 2;
    }

    /** Eq. 2: one, the inputs, and all their products. */
    static double[] expand(double[] x) {
        double[] terms = new double[terms(x.length)];
        terms[0] = 1;
        System.arraycopy(x, 0, terms, 1, x.length);
        int at = 1 + x.length;
        for (int i = 0; i < x.length; i++) {
            for (int j = i; j < x.length; j++) {
                terms[at++] = x[i] * x[j];
            }
        }
        return terms;
    }

    /** Eq. 9 and 10: the probability of each class after a sequence of expanded inputs. */
    double[] posteriors(List<double[]> sequence) {
        return posteriors(passes(sequence));
    }

    /** Adds the gradient of {@code -ln posterior(truth)} to {@code sum}, by back-propagation through time. */
    void addGradient(List<double[]> sequence, int truth, double[][] sum) {
        Pass[] passes = passes(sequence);
        double[] posteriors = posteriors(passes);
        for (int c = 0; c < classes; c++) {
            passes[c].backward(sequence, posteriors[c] - (c == truth ? 1 : 0), sum);
        }
    }

    private static double[] posteriors(Pass[] passes) {
        return Vectors.softmax(
                Arrays.stream(passes).mapToDouble(pass -> pass.logOutput).toArray());
    }

    private Pass[] passes(List<double[]> sequence) {
        Pass[] passes = new Pass[classes];
        Arrays.setAll(passes, c -> new Pass(this, c, sequence));
        return passes;
    }

    /**
     * One class's units along a sequence. Eq. 8 divides all classes by the same sum at each step, so here each class
     * keeps its own scale, as a logarithm, and the division is left to the end.
     */
    private static final class Pass {
        private final int states;
        private final int components;
        private final int firstUnit;
        private final double[][] second;
        private final double[][] fourth;
        private double logOutput;

        Pass(Network network, int c, List<double[]> sequence) {
            states = network.states;
            components = network.components;
            second = new double[sequence.size()][states * states * components];
            firstUnit = c * second[0].length;
            fourth = new double[sequence.size() + 1][states];
            Arrays.fill(fourth[0], 1);
            for (int t = 0; t < second.length; t++) {
                double[] terms = sequence.get(t);
                Arrays.setAll(second[t], unit -> Vectors.dot(network.weights[firstUnit + unit], terms));
                step(second[t], fourth[t], fourth[t + 1]);
            }
        }

        /** Eq. 4 to 7. The second layer's inputs become its outputs, scaled so that the fourth layer's sum to one. */
        private void step(double[] units, double[] before, double[] after) {
            double highest = units[Vectors.highest(units)];
            for (int unit = 0; unit < units.length; unit++) {
                units[unit] = Math.exp(units[unit] - highest) + LEAST_OUTPUT;
                after[to(unit)] += before[from(unit)] * units[unit];
            }
            double total = StatUtils.sum(after);
            Arrays.setAll(after, k -> after[k] / total);
            Arrays.setAll(units, unit -> units[unit] / total);
            logOutput += highest + Math.log(total);
        }

        /** {@code error} is the loss's derivative by this class's log output. */
        void backward(List<double[]> sequence, double error, double[][] sum) {
            double[] later = new double[states];
            Arrays.fill(later, error);
            for (int t = second.length - 1; t >= 0; t--) {
                double[] earlier = new double[states];
                for (int unit = 0; unit < second[t].length; unit++) {
                    double passed = later[to(unit)] * second[t][unit];
                    earlier[from(unit)] += passed;
                    Vectors.addScaled(sum[firstUnit + unit], passed * fourth[t][from(unit)], sequence.get(t));
                }
                later = earlier;
            }
        }

        private int from(int unit) {
            return unit / components / states;
        }

        private int to(int unit) {
            return unit / components % states;
        }
    }
}
