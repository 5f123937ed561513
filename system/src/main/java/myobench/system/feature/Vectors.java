package myobench.system.feature;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import myobench.system.Decision;

/** The little arithmetic that decoders do on feature vectors. */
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

    /** The label with the highest score, the first of equals; undecided when no score is a number. */
    public static String best(List<String> labels, IntToDoubleFunction score) {
        String best = Decision.UNDECIDED;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < labels.size(); i++) {
            double value = score.applyAsDouble(i);
            if (value > highest) {
                highest = value;
                best = labels.get(i);
            }
        }
        return best;
    }
}
