package myobench.scenarios.questions;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.system.math.Symmetric;

/** Decomposes covariance matrices of any scale and rank. */
final class Covariances {
    private Covariances() {}

    /**
     * The iteration may not converge on values that are next to zero. So it runs on the matrix over its largest
     * variance, plus the identity, which has the same axes.
     */
    static Symmetric decompose(double[][] covariance) {
        int size = covariance.length;
        double largest = IntStream.range(0, size)
                .mapToDouble(i -> covariance[i][i])
                .max()
                .orElseThrow();
        double scale = largest > 0 ? largest : 1;
        double[][] shifted = new double[size][];
        for (int i = 0; i < size; i++) {
            shifted[i] =
                    Arrays.stream(covariance[i]).map(value -> value / scale).toArray();
            shifted[i][i] += 1;
        }
        Symmetric found = Symmetric.of(shifted);
        return new Symmetric(
                Arrays.stream(found.values()).map(value -> (value - 1) * scale).toArray(), found.axes());
    }
}
