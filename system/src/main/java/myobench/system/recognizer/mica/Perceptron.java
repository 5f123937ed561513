package myobench.system.recognizer.mica;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.Draws;
import myobench.system.Shapes;
import myobench.system.feature.Examples;
import myobench.system.learning.Adam;
import myobench.system.math.Vectors;

/**
 * A back-propagation network with two hidden layers of ten sigmoid nodes, and an output for each label.
 *
 * @param nodes the weights of each node, layer after layer; a node's last weight is its bias
 */
record Perceptron(double[][] nodes) {
    private static final int HIDDEN = 10;
    private static final Adam ADAM = new Adam(4000, 32, 0.03, 0.002);

    static Perceptron random(int inputs, int labels, Draws draws) {
        List<double[]> nodes = new ArrayList<>();
        nodes.addAll(Arrays.asList(Adam.randomWeights(HIDDEN, inputs + 1, 0.5, draws)));
        nodes.addAll(Arrays.asList(Adam.randomWeights(HIDDEN + labels, HIDDEN + 1, 0.5, draws)));
        return new Perceptron(nodes.toArray(double[][]::new));
    }

    static Perceptron train(List<Examples.Row> rows, int labels, Draws draws) {
        Perceptron network = random(rows.get(0).vector().length, labels, draws);
        ADAM.minimise(
                network.nodes,
                (random, sum) -> {
                    Examples.Row row = rows.get(random.generator().nextInt(rows.size()));
                    network.addGradient(row.vector(), row.label(), sum);
                },
                draws);
        return network;
    }

    void requireFits(int inputs, int labels) {
        Shapes.require(nodes.length == 2 * HIDDEN + labels, "nodes does not fit labels");
        for (int node = 0; node < nodes.length; node++) {
            Shapes.requireLength("a row of nodes", nodes[node], 1 + (node < HIDDEN ? inputs : HIDDEN));
        }
    }

    /** The log probability of each label, but for a constant. */
    double[] scores(double[] input) {
        return forward(input)[3];
    }

    /** Adds the gradient of {@code -ln probability(truth)} to {@code sum}. */
    void addGradient(double[] input, int truth, double[][] sum) {
        double[][] outputs = forward(input);
        double[] errors = Vectors.softmax(outputs[3]);
        errors[truth] -= 1;
        for (int layer = 2; layer >= 0; layer--) {
            double[] below = outputs[layer];
            double[] passed = new double[below.length];
            for (int node = 0; node < errors.length; node++) {
                Vectors.addScaled(sum[layer * HIDDEN + node], errors[node], below);
                Vectors.addScaled(passed, errors[node], nodes[layer * HIDDEN + node]);
            }
            errors = new double[below.length - 1];
            Arrays.setAll(errors, node -> passed[node] * below[node] * (1 - below[node]));
        }
    }

    /** The input and each hidden layer's outputs, all ending in a one for the bias, then the scores. */
    private double[][] forward(double[] input) {
        double[][] outputs = {
            Vectors.join(input, new double[] {1}),
            new double[HIDDEN + 1],
            new double[HIDDEN + 1],
            new double[nodes.length - 2 * HIDDEN]
        };
        for (int layer = 0; layer < 2; layer++) {
            outputs[layer + 1][HIDDEN] = 1;
            for (int node = 0; node < HIDDEN; node++) {
                outputs[layer + 1][node] =
                        1 / (1 + Math.exp(-Vectors.dot(nodes[layer * HIDDEN + node], outputs[layer])));
            }
        }
        Arrays.setAll(outputs[3], label -> Vectors.dot(nodes[2 * HIDDEN + label], outputs[2]));
        return outputs;
    }
}
