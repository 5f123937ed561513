package myobench.system.recognizer.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.Seed;
import myobench.system.Shapes;
import myobench.system.feature.Examples;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/**
 * Ridge regression of each label's indicator on a vector and on its nearness to some training vectors. The first part is
 * a shrunk linear discriminant; the second bends it along the paths by which gestures grow out of rest.
 *
 * @param projection to the space in which nearness is {@code exp(-distance^2)}
 * @param landmarks the training vectors, in that space
 * @param weights for each label: on a constant, on the vector, and on each nearness
 */
record KernelRidge(double[][] projection, double[][] landmarks, double[][] weights) {
    private static final double SHRINKAGE = 0.5;
    private static final int AXES = 48;
    private static final int LANDMARKS = 300;

    /** The mean squared distance between two projected training vectors. */
    private static final double MEAN_SQUARE = 2;

    /** Penalties on the squared weights, for each training vector; the first in units of the within-label covariance. */
    private static final double LINEAR_RIDGE = 0.1;

    private static final double KERNEL_RIDGE = 5e-5;

    KernelRidge {
        Shapes.require(projection.length > 0, "projection is empty");
        int size = projection[0].length;
        Shapes.requireMatrix("projection", projection, projection.length, size);
        Shapes.requireMatrix("landmarks", landmarks, landmarks.length, projection.length);
        Shapes.requireMatrix("weights", weights, weights.length, 1 + size + landmarks.length);
    }

    static KernelRidge fit(List<Examples.Row> rows, int labels, Seed seed) {
        List<double[]> vectors = Examples.vectors(rows);
        Symmetric within =
                Examples.covarianceWithin(rows, Examples.means(rows, labels)).shrunk(SHRINKAGE, 1e-6);
        double[][] projection = projection(vectors, within);
        List<double[]> shuffled = new ArrayList<>(vectors);
        seed.draws().shuffle(shuffled);
        double[][] landmarks = shuffled.stream()
                .limit(LANDMARKS)
                .map(vector -> Vectors.times(projection, vector))
                .toArray(double[][]::new);

        List<double[]> inputs = vectors.stream()
                .map(vector -> inputs(projection, landmarks, vector))
                .toList();
        double[][] targets = new double[labels][inputs.get(0).length];
        for (int i = 0; i < rows.size(); i++) {
            Vectors.addScaled(targets[rows.get(i).label()], 1.0 / rows.size(), inputs.get(i));
        }
        SimpleMatrix penalty = SimpleMatrix.identity(targets[0].length).scale(KERNEL_RIDGE);
        penalty.insertIntoThis(1, 1, new SimpleMatrix(within.apply(value -> LINEAR_RIDGE * value)));
        SimpleMatrix weights =
                new SimpleMatrix(Symmetric.moments(inputs)).plus(penalty).solve(new SimpleMatrix(targets).transpose());
        return new KernelRidge(projection, landmarks, weights.transpose().toArray2());
    }

    /** Near 1 for the vector's label, and near 0 for the others. */
    double[] indicators(double[] vector) {
        return Vectors.times(weights, inputs(projection, landmarks, vector));
    }

    private static double[] inputs(double[][] projection, double[][] landmarks, double[] vector) {
        double[] point = Vectors.times(projection, vector);
        double[] inputs = new double[1 + vector.length + landmarks.length];
        inputs[0] = 1;
        System.arraycopy(vector, 0, inputs, 1, vector.length);
        for (int m = 0; m < landmarks.length; m++) {
            double distance = MathArrays.distance(point, landmarks[m]);
            inputs[1 + vector.length + m] = Math.exp(-distance * distance);
        }
        return inputs;
    }

    /** The axes along which the vectors vary most, measured against the variation within labels. */
    private static double[][] projection(List<double[]> vectors, Symmetric within) {
        SimpleMatrix whitening = new SimpleMatrix(within.inverseRoot());
        SimpleMatrix covariance = new SimpleMatrix(Symmetric.covariance(vectors));
        Symmetric total =
                Symmetric.of(whitening.mult(covariance).mult(whitening).toArray2());
        int axes = Math.min(AXES, total.values().length);
        double variance = Math.max(1e-6, StatUtils.sum(total.values(), 0, axes));
        return new SimpleMatrix(Arrays.copyOf(total.axes(), axes))
                .mult(whitening)
                .scale(Math.sqrt(MEAN_SQUARE / (2 * variance)))
                .toArray2();
    }
}
