package myobench.system.recognizer.covariance;

import java.util.Arrays;
import java.util.List;
import myobench.system.Shapes;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;

/**
 * Flattens covariance matrices around the training's mean M: a matrix C becomes {@code log(M^-1/2 C M^-1/2)}. There a
 * change of effort is a plain shift, and distances do not depend on the channels' gains.
 *
 * @param floor added to the diagonal of C, so that a dead or a duplicated channel has a logarithm
 * @param whitening {@code M^-1/2}
 */
record Tangent(double floor, double[][] whitening) {
    private static final double FLOOR_SHARE = 1e-4;

    /** Guards the logarithm against rounding, when the signal is vastly louder than the training. */
    private static final double LEAST_EIGENVALUE = 1e-12;

    Tangent {
        Shapes.require(floor > 0, "floor must be positive");
        Shapes.requireMatrix("whitening", whitening, whitening.length, whitening.length);
    }

    /** Takes for M the matrix whose logarithm is the mean of theirs. */
    static Tangent around(List<double[][]> matrices) {
        int size = matrices.get(0).length;
        double[] powers = matrices.stream()
                .mapToDouble(matrix -> new SimpleMatrix(matrix).trace() / size)
                .toArray();
        double typical = Math.max(StatUtils.percentile(powers, 50), FLOOR_SHARE * StatUtils.mean(powers));
        double scale = typical > 1e-200 ? typical : 1;
        Tangent plain = new Tangent(
                FLOOR_SHARE * scale,
                SimpleMatrix.identity(size).divide(Math.sqrt(scale)).toArray2());
        double[][] mean = new double[size][size];
        for (double[][] matrix : matrices) {
            double[][] logarithm = plain.logarithm(matrix);
            for (int i = 0; i < size; i++) {
                Vectors.addScaled(mean[i], 1.0 / matrices.size(), logarithm[i]);
            }
        }
        return new Tangent(plain.floor, Symmetric.of(mean).apply(value -> Math.exp(-value / 2) / Math.sqrt(scale)));
    }

    /** The upper triangles of all logarithms, weighted so that the vector's length is the matrices' norm. */
    static double[] vector(List<Tangent> tangents, double[] covariances) {
        int[] sizes = tangents.stream().mapToInt(each -> each.whitening.length).toArray();
        List<double[][]> matrices = Covariances.unpack(covariances, sizes);
        double[] vector = new double[covariances.length];
        int at = 0;
        for (int m = 0; m < sizes.length; m++) {
            double[][] logarithm = tangents.get(m).logarithm(matrices.get(m));
            for (int i = 0; i < sizes[m]; i++) {
                for (int j = i; j < sizes[m]; j++) {
                    vector[at++] = (i == j ? 1 : Math.sqrt(2)) * logarithm[i][j];
                }
            }
        }
        return vector;
    }

    private double[][] logarithm(double[][] covariance) {
        double[][] half = new double[whitening.length][];
        for (int i = 0; i < half.length; i++) {
            half[i] = Vectors.times(covariance, whitening[i]);
            Vectors.addScaled(half[i], floor, whitening[i]);
        }
        double[][] whitened =
                Arrays.stream(half).map(row -> Vectors.times(whitening, row)).toArray(double[][]::new);
        return Symmetric.of(whitened).apply(value -> Math.log(Math.max(LEAST_EIGENVALUE, value)));
    }
}
