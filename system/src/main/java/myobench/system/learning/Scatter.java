package myobench.system.learning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myobench.system.UntrainableException;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Class means and the pooled within-class covariance of feature vectors, gathered in one pass by Welford's update. */
public final class Scatter {
    private final Map<String, Moments> classes = new LinkedHashMap<>();
    private final double[][] within;
    private long total;

    private static final class Moments {
        final double[] mean;
        long count;

        Moments(int size) {
            mean = new double[size];
        }
    }

    public Scatter(int size) {
        within = new double[size][size];
    }

    public void add(String label, double[] vector) {
        Moments moments = moments(label);
        total++;
        moments.count++;
        double[] deviation = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            deviation[i] = vector[i] - moments.mean[i];
            moments.mean[i] += deviation[i] / moments.count;
        }
        for (int i = 0; i < vector.length; i++) {
            double weight = deviation[i] * (moments.count - 1) / moments.count;
            double[] row = within[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += weight * deviation[j];
            }
        }
    }

    /** Makes every other feature one that never varies. */
    public void keepOnly(List<Integer> features) {
        for (int i = 0; i < within.length; i++) {
            if (!features.contains(i)) {
                Arrays.fill(within[i], 0);
                for (double[] row : within) {
                    row[i] = 0;
                }
                for (Moments moments : classes.values()) {
                    moments.mean[i] = 0;
                }
            }
        }
    }

    /** The share of all vectors that have this label. */
    public double share(String label) {
        return (double) moments(label).count / Math.max(1, total);
    }

    public double[] mean(String label) {
        return moments(label).mean.clone();
    }

    /**
     * The matrix that turns the pooled covariance into the identity: the inverse of its Cholesky factor. A feature that
     * never varies gets a column of zeros.
     *
     * @param ridge the share of each feature's spread, within and between classes, that is added to its variance; it
     *     keeps duplicated features apart
     */
    public double[][] whitening(double ridge) {
        int size = within.length;
        double degrees = Math.max(1, total - classes.size());
        double[] scales = new double[size];
        for (int i = 0; i < size; i++) {
            double spread = within[i][i] / degrees + Math.pow(rangeOfMeans(i), 2);
            scales[i] = spread > Double.MIN_NORMAL ? 1 / Math.sqrt(spread) : 0;
        }
        SimpleMatrix diagonal = SimpleMatrix.diag(scales);
        SimpleMatrix factor = diagonal.mult(new SimpleMatrix(within).divide(degrees))
                .mult(diagonal)
                .plus(ridge, SimpleMatrix.identity(size));
        if (!DecompositionFactory_DDRM.chol(size, true).decompose(factor.getDDRM())) {
            throw new UntrainableException("the features have no usable covariance; check the signal's scale");
        }
        TriangularSolver_DDRM.invertLower(factor.getDDRM().data, size);
        return factor.mult(diagonal).toArray2();
    }

    private double rangeOfMeans(int feature) {
        var means = classes.values().stream()
                .mapToDouble(moments -> moments.mean[feature])
                .summaryStatistics();
        return means.getMax() - means.getMin();
    }

    private Moments moments(String label) {
        return classes.computeIfAbsent(label, unused -> new Moments(within.length));
    }
}
