package myobench.system.recognizer.spotter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.system.Shapes;
import myobench.system.UntrainableException;
import myobench.system.feature.Examples;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * Kernel ridge regression of each gesture's indicator. It has no constant and no linear term, so whatever is far from
 * every example scores 0 for all gestures. That is how it says no to what it has never seen.
 *
 * @param width the squared distance at which the Gaussian kernel has fallen to 1/e
 * @param weights for each gesture, on the kernel of each example
 */
record Likeness(double width, double[][] examples, double[][] weights) {
    private static final double RIDGE = 0.1;

    /** Of the bursts that are no gesture, only so many are kept: those most like one. */
    private static final int MOST_OTHERS = 600;

    /** Examples are rounded to this many parts of 1, which keeps a saved model small. */
    private static final double PARTS = 1000;

    Likeness {
        Shapes.require(width > 0 && examples.length > 0, "likeness needs a width and examples");
        Shapes.requireMatrix("weights", weights, weights.length, examples.length);
    }

    /** The width is the mean squared distance between two examples of one gesture, or {@code leastWidth}. */
    static Likeness fit(Examples gestures, List<double[]> others, double leastWidth) {
        List<Examples.Row> rows = gestures.rows();
        int labels = gestures.labels().size();
        double[][] means = Examples.means(rows, labels);
        double within = rows.stream()
                .mapToDouble(row -> 2 * Math.pow(MathArrays.distance(row.vector(), means[row.label()]), 2))
                .average()
                .orElseThrow();
        double width = Math.max(leastWidth, within);
        double[][] own = Examples.vectors(rows).toArray(double[][]::new);
        double[][] examples = Stream.concat(Arrays.stream(own), nearest(others, own, width))
                .map(vector -> Arrays.stream(vector)
                        .map(value -> Math.round(PARTS * value) / PARTS)
                        .toArray())
                .toArray(double[][]::new);

        DMatrixRMaj gram = new DMatrixRMaj(Arrays.stream(examples)
                .map(each -> kernels(examples, width, each))
                .toArray(double[][]::new));
        IntStream.range(0, examples.length).forEach(i -> gram.add(i, i, RIDGE));
        DMatrixRMaj indicators = new DMatrixRMaj(examples.length, labels);
        IntStream.range(0, rows.size())
                .forEach(i -> indicators.set(i, rows.get(i).label(), 1));
        DMatrixRMaj weights = new DMatrixRMaj(examples.length, labels);
        if (!CommonOps_DDRM.solveSPD(gram, indicators, weights)) {
            throw new UntrainableException("its examples are not finite numbers; check the signal's scale");
        }
        return new Likeness(
                width, examples, SimpleMatrix.wrap(weights).transpose().toArray2());
    }

    /** For each gesture: near 1 for its own bursts, and near 0 for any other. */
    double[] scores(double[] features) {
        return Vectors.times(weights, kernels(examples, width, features));
    }

    private static Stream<double[]> nearest(List<double[]> others, double[][] gestures, double width) {
        double[] nearness = others.stream()
                .mapToDouble(each -> StatUtils.max(kernels(gestures, width, each)))
                .toArray();
        return IntStream.range(0, nearness.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -nearness[i]))
                .limit(MOST_OTHERS)
                .map(others::get);
    }

    private static double[] kernels(double[][] examples, double width, double[] features) {
        double[] kernels = new double[examples.length];
        for (int i = 0; i < kernels.length; i++) {
            double distance = MathArrays.distance(features, examples[i]);
            kernels[i] = Math.exp(-distance * distance / width);
        }
        return kernels;
    }
}
