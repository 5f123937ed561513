package myobench.system.recognizer.mica;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.Draws;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/** Hyvarinen's fixed-point ICA, one source after another. Each run starts elsewhere, and so ends elsewhere. */
final class FastIca {
    private static final int MOST_SOURCES = 16;
    private static final int MOST_ROUNDS = 50;
    private static final double TOLERANCE = 1e-5;

    /** Consecutive samples that are taken to be of one contraction. */
    private static final int STRETCH = 100;

    private final double[][] whitening;

    /** By axis, then by sample. */
    private final double[][] white;

    /** The samples have a mean of zero, as they have after a high-pass. */
    FastIca(List<double[]> samples) {
        whitening = Symmetric.of(Symmetric.moments(samples)).whitening(MOST_SOURCES);
        white = Arrays.stream(whitening)
                .map(axis -> samples.stream()
                        .mapToDouble(sample -> Vectors.dot(axis, sample))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A rotation of the whitened axes: one unit row for each source. */
    double[][] run(Draws draws) {
        List<double[]> found = new ArrayList<>();
        while (found.size() < white.length) {
            double[] row = new double[white.length];
            Arrays.setAll(row, i -> draws.normal());
            row = orthonormal(row, found, row);
            for (int round = 0; round < MOST_ROUNDS; round++) {
                double[] before = row;
                row = orthonormal(step(row), found, before);
                if (Math.abs(Vectors.dot(row, before)) > 1 - TOLERANCE) {
                    break;
                }
            }
            found.add(row);
        }
        return found.toArray(double[][]::new);
    }

    /** The unmixing matrix of a run, scaled so that each source has the size that it has on the skin. */
    double[][] unmixing(double[][] rotation) {
        SimpleMatrix unmixing = new SimpleMatrix(rotation).mult(new SimpleMatrix(whitening));
        double[][] mixing = unmixing.pseudoInverse().transpose().toArray2();
        double[][] rows = unmixing.toArray2();
        Arrays.setAll(rows, i -> MathArrays.scale(MathArrays.safeNorm(mixing[i]), rows[i]));
        return rows;
    }

    /**
     * The entropy of a row's source, but for a constant, as Laplace noise whose size changes from stretch to stretch.
     * That sees what ICA itself does not: a muscle at rest is quiet only if nothing leaks into it.
     */
    double entropy(double[] row) {
        double[] sizes = Arrays.stream(source(row)).map(Math::abs).toArray();
        double entropy = 0;
        for (int from = 0; from < sizes.length; from += STRETCH) {
            int length = Math.min(STRETCH, sizes.length - from);
            entropy += length * Math.log(StatUtils.mean(sizes, from, length) + 1e-9);
        }
        return entropy / sizes.length;
    }

    /** {@code E[x g(w'x)] - E[g'(w'x)] w}, where {@code g(u) = u / sqrt(1 + u^2)} is shaped like tanh but cheaper. */
    private double[] step(double[] row) {
        double[] source = source(row);
        double slopes = 0;
        for (int n = 0; n < source.length; n++) {
            double scale = 1 / Math.sqrt(1 + source[n] * source[n]);
            source[n] *= scale;
            slopes += scale * scale * scale;
        }
        double[] next = Vectors.times(white, source);
        Vectors.addScaled(next, -slopes, row);
        return next;
    }

    private double[] source(double[] row) {
        double[] source = new double[white[0].length];
        for (int axis = 0; axis < white.length; axis++) {
            Vectors.addScaled(source, row[axis], white[axis]);
        }
        return source;
    }

    /** The unit vector along what the found rows leave of {@code row}; {@code fallback} when they leave nothing. */
    private static double[] orthonormal(double[] row, List<double[]> found, double[] fallback) {
        double[] left = row.clone();
        found.forEach(other -> Vectors.addScaled(left, -Vectors.dot(left, other), other));
        double length = MathArrays.safeNorm(left);
        return length > 1e-9 ? MathArrays.scale(1 / length, left) : fallback;
    }
}
