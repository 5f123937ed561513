package myobench.system.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * A symmetric matrix by its eigenvalues, largest first.
 *
 * @param axes the unit eigenvector of each value
 */
public record Symmetric(double[] values, double[][] axes) {
    public static Symmetric of(double[][] matrix) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.length, true, true);
        if (!eigen.decompose(new DMatrixRMaj(matrix))) {
            throw new IllegalStateException("the eigenvalues of a symmetric matrix did not converge");
        }
        double[] values = new double[matrix.length];
        Arrays.setAll(values, i -> eigen.getEigenvalue(i).real);
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .toList();
        return new Symmetric(
                order.stream().mapToDouble(i -> values[i]).toArray(),
                order.stream().map(i -> eigen.getEigenVector(i).getData()).toArray(double[][]::new));
    }

    /** Adds {@code weight} times the outer product of a vector with itself to a matrix. */
    public static void addOuter(double[][] matrix, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            Vectors.addScaled(matrix[i], weight * vector[i], vector);
        }
    }

    /** The mean outer product of the vectors: their covariance, if their mean is zero. */
    public static double[][] moments(List<double[]> vectors) {
        int size = vectors.get(0).length;
        double[][] moments = new double[size][size];
        for (double[] vector : vectors) {
            for (int i = 0; i < size; i++) {
                Vectors.addScaled(moments[i], vector[i] / vectors.size(), vector);
            }
        }
        return moments;
    }

    /** The covariance of the vectors around their mean. */
    public static double[][] covariance(List<double[]> vectors) {
        double[] mean = Vectors.mean(vectors);
        return moments(
                vectors.stream().map(vector -> Vectors.minus(vector, mean)).toList());
    }

    /** Moves each eigenvalue a share of the way to their mean, or to {@code leastMean} if that is higher. */
    public Symmetric shrunk(double share, double leastMean) {
        double mean = Math.max(leastMean, StatUtils.mean(values));
        return new Symmetric(
                Arrays.stream(values)
                        .map(value -> (1 - share) * value + share * mean)
                        .toArray(),
                axes);
    }

    /** The inverse square root, which whitens vectors of this covariance. */
    public double[][] inverseRoot() {
        return apply(value -> 1 / Math.sqrt(value));
    }

    /** The matrix with a function applied to its eigenvalues, such as its logarithm. */
    public double[][] apply(DoubleUnaryOperator function) {
        double[][] result = new double[values.length][values.length];
        for (int k = 0; k < values.length; k++) {
            addOuter(result, function.applyAsDouble(values[k]), axes[k]);
        }
        return result;
    }

    /**
     * Projects a covariance's vectors on its largest axes, at unit variance. Axes without variance, as a dead or a
     * duplicated channel leaves, are dropped; if all are such, one row of zeros remains.
     */
    public double[][] whitening(int mostAxes) {
        double least = Math.max(Double.MIN_NORMAL, 1e-9 * values[0]);
        double[][] rows = IntStream.range(0, Math.min(mostAxes, values.length))
                .filter(k -> values[k] > least)
                .mapToObj(k -> Arrays.stream(axes[k])
                        .map(value -> value / Math.sqrt(values[k]))
                        .toArray())
                .toArray(double[][]::new);
        return rows.length > 0 ? rows : new double[1][values.length];
    }
}
