package myobench.system.learning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myobench.system.UntrainableException;
import myobench.system.math.Vectors;
import org.apache.commons.math3.util.MathArrays;

/** Class means and the pooled within-class covariance of feature vectors, gathered in one pass by Welford's update. */
public final class Scatter {
    private final Map<String, Moments> classes = new LinkedHashMap<>();
    private final int size;
    private final LowerTriangle within;
    private long total;

    private static final class Moments {
        final double[] mean;
        long count;

        Moments(int size) {
            mean = new double[size];
        }
    }

    public Scatter(int size) {
        this.size = size;
        within = new LowerTriangle(size);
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
        within.addOuterProduct((moments.count - 1.0) / moments.count, deviation);
    }

    /** Makes every other feature one that never varies. */
    public void keepOnly(List<Integer> features) {
        double[] kept = new double[size];
        features.forEach(feature -> kept[feature] = 1);
        within.scale(kept, 0);
        classes.values().forEach(moments -> Arrays.setAll(moments.mean, i -> kept[i] * moments.mean[i]));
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
     * never varies gets a column of zeros. It uses up the sums, so it is asked for once, after the last vector.
     *
     * @param ridge the share of each feature's spread, within and between classes, that is added to its variance; it
     *     keeps duplicated features apart
     */
    public double[][] whitening(double ridge) {
        double[] scales = factorise(ridge);
        double[][] whitening = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = scales[j];
            double[] column = within.solve(unit);
            for (int i = j; i < size; i++) {
                whitening[i][j] = column[i];
            }
        }
        return whitening;
    }

    /**
     * What {@link Discriminant#of} gives for that whitening, with each label's share as its prior. It never forms the
     * matrix, and likewise ends the gathering.
     */
    public Discriminant discriminant(List<String> labels, double ridge) {
        double[] scales = factorise(ridge);
        double[][] weights = new double[labels.size()][];
        double[] biases = new double[labels.size()];
        for (int k = 0; k < labels.size(); k++) {
            double[] white = within.solve(MathArrays.ebeMultiply(scales, mean(labels.get(k))));
            weights[k] = MathArrays.ebeMultiply(scales, within.solveTransposed(white));
            biases[k] = Math.log(share(labels.get(k))) - Vectors.dot(white, white) / 2;
        }
        return new Discriminant(labels, weights, biases);
    }

    /** Turns the sums into the Cholesky factor of the covariance, with each feature scaled. Returns the scales. */
    private double[] factorise(double ridge) {
        double degrees = Math.max(1, total - classes.size());
        double[] scales = new double[size];
        for (int i = 0; i < size; i++) {
            double spread = within.diagonal(i) / degrees + Math.pow(rangeOfMeans(i), 2);
            scales[i] = spread > Double.MIN_NORMAL ? 1 / Math.sqrt(spread) : 0;
        }
        within.scale(MathArrays.scale(1 / Math.sqrt(degrees), scales), ridge);
        if (!within.factorise()) {
            throw new UntrainableException("the features have no usable covariance; check the signal's scale");
        }
        return scales;
    }

    private double rangeOfMeans(int feature) {
        var means = classes.values().stream()
                .mapToDouble(moments -> moments.mean[feature])
                .summaryStatistics();
        return means.getMax() - means.getMin();
    }

    private Moments moments(String label) {
        return classes.computeIfAbsent(label, unused -> new Moments(size));
    }
}
