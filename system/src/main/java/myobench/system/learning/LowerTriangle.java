package myobench.system.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lower half of a symmetric matrix, which can turn into its own Cholesky factor. With thousands of features, the whole
 * copies that a matrix library makes would not fit an ordinary heap.
 */
final class LowerTriangle {
    /** Outer products are added so many at a time, so that the matrix passes through the processor's cache once for all. */
    private static final int BATCH = 16;

    private record Product(double weight, double[] vector) {}

    private final double[][] rows;
    private final List<Product> waiting = new ArrayList<>();

    LowerTriangle(int size) {
        rows = new double[size][];
        Arrays.setAll(rows, i -> new double[i + 1]);
    }

    /** Adds {@code weight} times the vector's outer product with itself. The vector is kept, and must not change. */
    void addOuterProduct(double weight, double[] vector) {
        waiting.add(new Product(weight, vector));
        if (waiting.size() == BATCH) {
            flush(0);
        }
    }

    double diagonal(int i) {
        flush(0);
        return rows[i][i];
    }

    /** Multiplies each row and each column by its scale, and then adds {@code ridge} to the diagonal. */
    void scale(double[] scales, double ridge) {
        flush(0);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                rows[i][j] *= scales[i] * scales[j];
            }
            rows[i][i] += ridge;
        }
    }

    /** Replaces the matrix A by the L for which {@code L L' = A}. False if A is not positive definite. */
    boolean factorise() {
        flush(0);
        for (int k = 0; k < rows.length; k++) {
            double[] column = new double[rows.length];
            for (int i = k; i < rows.length; i++) {
                column[i] = rows[i][k];
            }
            for (Product earlier : waiting) {
                addScaled(column, -earlier.vector[k], earlier.vector, k, rows.length);
            }
            double pivot = Math.sqrt(column[k]);
            if (!(pivot > 0)) {
                return false;
            }
            for (int i = k; i < rows.length; i++) {
                column[i] /= pivot;
                rows[i][k] = column[i];
            }
            waiting.add(new Product(-1, column));
            if (waiting.size() == BATCH) {
                flush(k + 1);
            }
        }
        waiting.clear();
        return true;
    }

    /** The x for which {@code L x = b}. */
    double[] solve(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                x[i] -= rows[i][j] * x[j];
            }
            x[i] /= rows[i][i];
        }
        return x;
    }

    /** The x for which {@code L' x = b}. */
    double[] solveTransposed(double[] b) {
        double[] x = b.clone();
        for (int i = rows.length - 1; i >= 0; i--) {
            x[i] /= rows[i][i];
            addScaled(x, -x[i], rows[i], 0, i);
        }
        return x;
    }

    /** Adds the waiting products to the rows and columns from {@code first} on. */
    private void flush(int first) {
        for (int i = first; i < rows.length && !waiting.isEmpty(); i++) {
            for (Product each : waiting) {
                addScaled(rows[i], each.weight * each.vector[i], each.vector, first, i + 1);
            }
        }
        waiting.clear();
    }

    private static void addScaled(double[] sum, double weight, double[] vector, int from, int to) {
        for (int j = from; j < to; j++) {
            sum[j] += weight * vector[j];
        }
    }
}
