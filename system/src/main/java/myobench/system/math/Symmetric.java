package myobench.system.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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

    /** The matrix with a function applied to its eigenvalues, such as its logarithm. */
    public double[][] apply(DoubleUnaryOperator function) {
        double[][] result = new double[values.length][values.length];
        for (int k = 0; k < values.length; k++) {
            double value = function.applyAsDouble(values[k]);
            for (int i = 0; i < values.length; i++) {
                Vectors.addScaled(result[i], value * axes[k][i], axes[k]);
            }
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
