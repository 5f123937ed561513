package myobench.system.math;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Arithmetic on feature vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, row -> dot(matrix[row], vector));
        return product;
    }

    /** Adds {@code factor} times {@code term} to {@code sum}. */
    public static void addScaled(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    public static double[] minus(double[] a, double[] b) {
        double[] difference = a.clone();
        addScaled(difference, -1, b);
        return difference;
    }

    public static double[] join(double[] a, double[] b) {
        double[] both = Arrays.copyOf(a, a.length + b.length);
        System.arraycopy(b, 0, both, a.length, b.length);
        return both;
    }

    public static double[] mean(List<double[]> vectors) {
        double[] mean = new double[vectors.get(0).length];
        vectors.forEach(vector -> addScaled(mean, 1.0 / vectors.size(), vector));
        return mean;
    }

    /** The percentile of each component. */
    public static double[] percentiles(List<double[]> vectors, double percent) {
        double[] percentiles = new double[vectors.get(0).length];
        Arrays.setAll(
                percentiles,
                c -> StatUtils.percentile(
                        vectors.stream().mapToDouble(vector -> vector[c]).toArray(), percent));
        return percentiles;
    }

    /** Probabilities in proportion to the exponentials of the scores. */
    public static double[] softmax(double[] scores) {
        double highest = scores[highest(scores)];
        double[] shares = new double[scores.length];
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            shares[k] = Math.exp(scores[k] - highest);
            sum += shares[k];
        }
        for (int k = 0; k < shares.length; k++) {
            shares[k] /= sum;
        }
        return shares;
    }

    /** The index of the highest value, the first of equals. */
    public static int highest(double[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = values[k] > values[best] ? k : best;
        }
        return best;
    }
}
