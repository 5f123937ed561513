package myobench.scenarios.questions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import myobench.system.feature.Examples;
import myobench.system.learning.Discriminant;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** LDA with equal priors and no shrinkage. It uses the pseudo-inverse of the standardised features' covariance. */
final class PlainLda {
    /** The log covariance of 32 channels. Training time grows with the cube of this number. */
    private static final int MOST_FEATURES = 528;

    /** A feature whose deviation is below this share of its size varies by rounding alone. */
    private static final double ROUNDING = 1e-10;

    /** The feature vector of one window, with its true label. */
    record Window(String label, double[] vector) {}

    private PlainLda() {}

    static List<Window> windows(List<TrialFeatures> trials, FeatureSet set, UnaryOperator<double[]> change) {
        return trials.stream()
                .flatMap(
                        trial -> trial.vectors(set).stream().map(each -> new Window(trial.label(), change.apply(each))))
                .toList();
    }

    /** Why it is not trained on so many features, if so. */
    static Optional<String> problem(int features) {
        return features > MOST_FEATURES
                ? Optional.of("so many channels would give more than " + MOST_FEATURES + " features")
                : Optional.empty();
    }

    /** The share of the test windows that it gets right. Neither list may be empty. */
    static Answer accuracy(List<Window> train, List<Window> test) {
        int size = train.get(0).vector.length;
        Optional<String> problem = problem(size);
        if (problem.isPresent()) {
            return Answer.leftOut(problem.get());
        }
        List<String> labels =
                train.stream().map(Window::label).distinct().sorted().toList();
        if (test.stream().noneMatch(window -> labels.contains(window.label))) {
            return Answer.leftOut("training and test have no label in common");
        }
        if (train.size() == labels.size()) {
            return Answer.leftOut("one window for each label is too few to train on");
        }
        UnaryOperator<double[]> standardise =
                standardiser(train.stream().map(Window::vector).toList());
        List<Examples.Row> rows = train.stream()
                .map(window -> new Examples.Row(labels.indexOf(window.label), 0, standardise.apply(window.vector)))
                .toList();
        double[][] means = Examples.means(rows, labels.size());
        double[][] within = Symmetric.moments(rows.stream()
                .map(row -> Vectors.minus(row.vector(), means[row.label()]))
                .toList());
        double[][] whitening = Covariances.decompose(within).whitening(size);
        Discriminant model = Discriminant.of(labels, label -> means[labels.indexOf(label)], whitening, label -> 1);
        long right = test.stream()
                .filter(window -> labels.get(Vectors.highest(model.scores(standardise.apply(window.vector))))
                        .equals(window.label))
                .count();
        return Answer.of((double) right / test.size());
    }

    /** Gives each feature a mean of 0 and a variance of 1, or makes it 0 if it never varies. */
    private static UnaryOperator<double[]> standardiser(List<double[]> vectors) {
        double[] mean = Vectors.mean(vectors);
        double[] gains = new double[mean.length];
        Arrays.setAll(gains, i -> {
            double sd = Math.sqrt(StatUtils.populationVariance(
                    vectors.stream().mapToDouble(vector -> vector[i]).toArray()));
            return sd > ROUNDING * Math.abs(mean[i]) ? 1 / sd : 0;
        });
        return vector -> MathArrays.ebeMultiply(Vectors.minus(vector, mean), gains);
    }
}
