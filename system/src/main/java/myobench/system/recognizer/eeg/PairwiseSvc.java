package myobench.system.recognizer.eeg;

import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.system.Shapes;
import myobench.system.feature.Examples;
import myobench.system.math.Vectors;
import org.apache.commons.math3.util.MathArrays;

/**
 * A linear support vector classifier for each two labels; each casts a vote.
 *
 * @param weights for the pairs (0, 1), (0, 2) ... (1, 2) ...; a positive margin speaks for the first of the two
 */
record PairwiseSvc(List<String> labels, double[][] weights, double[] biases) {
    static {
        Linear.disableDebugOutput();
    }

    PairwiseSvc {
        int pairs = labels.size() * (labels.size() - 1) / 2;
        Shapes.require(weights.length > 0, "weights is empty");
        Shapes.requireMatrix("weights", weights, pairs, weights[0].length);
        Shapes.requireLength("biases", biases, pairs);
    }

    /** Features are standardised, and the two labels weigh alike. {@code cost} is the SVC's C, per feature. */
    static PairwiseSvc fit(Examples examples, double cost) {
        List<double[]> all = Examples.vectors(examples.rows());
        double[] mean = Vectors.mean(all);
        double[] scales = new double[mean.length];
        Arrays.setAll(scales, j -> {
            double variance = all.stream()
                    .mapToDouble(vector -> Math.pow(vector[j] - mean[j], 2))
                    .average()
                    .orElse(0);
            return variance > 1e-20 * mean[j] * mean[j] && variance > 0 ? 1 / Math.sqrt(variance) : 0;
        });
        List<double[]> weights = new ArrayList<>();
        List<Double> biases = new ArrayList<>();
        for (int[] pair : pairs(examples.labels().size())) {
            double[] solved = solve(examples.rows(pair[0]), examples.rows(pair[1]), mean, scales, cost / mean.length);
            double[] plain = MathArrays.ebeMultiply(Arrays.copyOf(solved, mean.length), scales);
            weights.add(plain);
            biases.add(solved[mean.length] - Vectors.dot(plain, mean));
        }
        return new PairwiseSvc(
                examples.labels(),
                weights.toArray(double[][]::new),
                biases.stream().mapToDouble(bias -> bias).toArray());
    }

    static List<int[]> pairs(int labels) {
        return IntStream.range(0, labels)
                .boxed()
                .flatMap(first -> IntStream.range(first + 1, labels).mapToObj(second -> new int[] {first, second}))
                .toList();
    }

    /** The votes of each label. The margins add less than one vote, and so only settle a tie. */
    double[] scores(double[] features) {
        double[] scores = new double[labels.size()];
        List<int[]> pairs = pairs(labels.size());
        for (int p = 0; p < pairs.size(); p++) {
            double margin = Vectors.dot(weights[p], features) + biases[p];
            double lean = Math.tanh(margin) / (2 * labels.size());
            scores[pairs.get(p)[margin >= 0 ? 0 : 1]] += 1;
            scores[pairs.get(p)[0]] += lean;
            scores[pairs.get(p)[1]] -= lean;
        }
        return scores;
    }

    /** The weights, then the bias. The primal solver draws no random numbers. */
    private static double[] solve(
            List<Examples.Row> first, List<Examples.Row> second, double[] mean, double[] scales, double cost) {
        Problem problem = new Problem();
        problem.l = first.size() + second.size();
        problem.n = mean.length + 1;
        problem.bias = 1;
        problem.y = IntStream.range(0, problem.l)
                .mapToDouble(i -> i < first.size() ? 0 : 1)
                .toArray();
        problem.x = Stream.concat(first.stream(), second.stream())
                .map(row -> IntStream.rangeClosed(0, mean.length)
                        .mapToObj(j ->
                                new FeatureNode(j + 1, j == mean.length ? 1 : (row.vector()[j] - mean[j]) * scales[j]))
                        .toArray(FeatureNode[]::new))
                .toArray(FeatureNode[][]::new);
        Parameter parameter = new Parameter(SolverType.L2R_L2LOSS_SVC, cost, 1e-3);
        parameter.setWeights(
                new double[] {problem.l / 2.0 / first.size(), problem.l / 2.0 / second.size()}, new int[] {0, 1});
        return Linear.train(problem, parameter).getFeatureWeights();
    }
}
