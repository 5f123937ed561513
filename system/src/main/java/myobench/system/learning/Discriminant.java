package myobench.system.learning;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import myobench.system.Shapes;
import myobench.system.feature.Examples;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/** Linear discriminant analysis (LDA): one linear function of the features for each label. The highest wins. */
public record Discriminant(List<String> labels, double[][] weights, double[] biases) {
    private static final double SHRINKAGE = 0.3;

    public Discriminant {
        Shapes.require(weights.length > 0, "weights is empty");
        Shapes.requireMatrix("weights", weights, labels.size(), weights[0].length);
        Shapes.requireLength("biases", biases, labels.size());
    }

    /**
     * With covariance S, the class of mean m and prior p scores {@code x' inv(S) m - m' inv(S) m / 2 + ln p}.
     *
     * @param whitening a matrix W for which {@code W' W = inv(S)}
     */
    public static Discriminant of(
            List<String> labels,
            Function<String, double[]> means,
            double[][] whitening,
            ToDoubleFunction<String> priors) {
        double[][] transposed = new SimpleMatrix(whitening).transpose().toArray2();
        double[][] weights = new double[labels.size()][];
        double[] biases = new double[labels.size()];
        for (int k = 0; k < labels.size(); k++) {
            double[] mean = Vectors.times(whitening, means.apply(labels.get(k)));
            weights[k] = Vectors.times(transposed, mean);
            biases[k] = Math.log(priors.applyAsDouble(labels.get(k))) - Vectors.dot(mean, mean) / 2;
        }
        return new Discriminant(labels, weights, biases);
    }

    /** For few examples: equal priors, and a covariance that is shrunk toward a multiple of the identity. */
    public static Discriminant shrunk(Examples examples) {
        List<String> labels = examples.labels();
        double[][] means = Examples.means(examples.rows(), labels.size());
        Symmetric within = Examples.covarianceWithin(examples.rows(), means).shrunk(SHRINKAGE, 1e-9);
        return of(labels, label -> means[labels.indexOf(label)], within.inverseRoot(), label -> 1);
    }

    public void requireFeatures(int count) {
        Shapes.requireLength("a row of weights", weights[0], count);
    }

    /** The log probability of each label, up to a constant. */
    public double[] scores(double[] features) {
        return MathArrays.ebeAdd(Vectors.times(weights, features), biases);
    }
}
