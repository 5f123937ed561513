package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.List;
import myobench.system.Shapes;
import myobench.system.feature.Examples;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** Linear discriminant analysis with equal priors, whose covariance is drawn toward its own diagonal's mean. */
record Discriminant(List<String> labels, double[][] weights, double[] biases) {
    private static final double SHRINKAGE = 0.3;

    Discriminant {
        Shapes.require(weights.length > 0, "weights is empty");
        Shapes.requireMatrix("weights", weights, labels.size(), weights[0].length);
        Shapes.requireLength("biases", biases, labels.size());
    }

    static Discriminant fit(Examples examples) {
        int labels = examples.labels().size();
        double[][] means = new double[labels][];
        Arrays.setAll(means, k -> Vectors.mean(Examples.vectors(examples.rows(k))));
        Symmetric within = Symmetric.of(Symmetric.moments(examples.rows().stream()
                .map(row -> Vectors.minus(row.vector(), means[row.label()]))
                .toList()));
        double typical = Math.max(1e-9, StatUtils.mean(within.values()));
        double[][] inverse = within.apply(value -> 1 / ((1 - SHRINKAGE) * value + SHRINKAGE * typical));
        double[][] weights =
                Arrays.stream(means).map(mean -> Vectors.times(inverse, mean)).toArray(double[][]::new);
        double[] biases = new double[labels];
        Arrays.setAll(biases, k -> -Vectors.dot(weights[k], means[k]) / 2);
        return new Discriminant(examples.labels(), weights, biases);
    }

    void requireFeatures(int count) {
        Shapes.requireLength("a row of weights", weights[0], count);
    }

    /** Log probabilities, but for a constant. */
    double[] scores(double[] features) {
        double[] scores = Vectors.times(weights, features);
        Vectors.addScaled(scores, 1, biases);
        return scores;
    }
}
