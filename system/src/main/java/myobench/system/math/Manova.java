package myobench.system.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.ejml.simple.SimpleMatrix;

/** One-way multivariate analysis of variance: whether groups of vectors have different means. */
public record Manova(Statistic wilks, Statistic lawleyHotelling, Statistic pillai) {
    /** A statistic, its usual F approximation, and the chance of so high an F among groups that do not differ. */
    public record Statistic(double value, double f, double p) {
        static Statistic of(double value, double ratio, double numeratorDegrees, double denominatorDegrees) {
            return new Statistic(
                    value,
                    ratio * denominatorDegrees / numeratorDegrees,
                    Beta.regularizedBeta(1 / (1 + ratio), denominatorDegrees / 2, numeratorDegrees / 2));
        }
    }

    /** Empty when there are too few groups or vectors for the three statistics, or no variation within the groups. */
    public static Optional<Manova> of(Collection<List<double[]>> groups) {
        List<double[]> all = groups.stream().flatMap(List::stream).toList();
        if (groups.size() < 2) {
            return Optional.empty();
        }
        double[] grand = Vectors.mean(all);
        List<double[]> within = new ArrayList<>();
        List<double[]> between = new ArrayList<>();
        for (List<double[]> group : groups) {
            double[] mean = Vectors.mean(group);
            for (double[] vector : group) {
                within.add(Vectors.minus(vector, mean));
                between.add(Vectors.minus(mean, grand));
            }
        }
        SimpleMatrix whitening =
                new SimpleMatrix(Symmetric.of(Symmetric.moments(within)).whitening(grand.length));
        int errorDegrees = all.size() - groups.size();
        if (errorDegrees < grand.length + 1 || whitening.elementMaxAbs() == 0) {
            return Optional.empty();
        }
        double[] roots = Symmetric.of(whitening
                        .mult(new SimpleMatrix(Symmetric.moments(between)))
                        .mult(whitening.transpose())
                        .toArray2())
                .values();
        return Optional.of(
                of(Arrays.stream(roots).map(root -> Math.max(0, root)).toArray(), groups.size() - 1, errorDegrees));
    }

    /** From the eigenvalues of {@code inv(E) H}, with q degrees of freedom for the groups and v for the error. */
    private static Manova of(double[] roots, double q, double v) {
        double p = roots.length;
        double s = Math.min(p, q);
        double wilks = Math.exp(-Arrays.stream(roots).map(Math::log1p).sum());
        double lawley = Arrays.stream(roots).sum();
        double pillai = Arrays.stream(roots).map(root -> root / (1 + root)).sum();
        double t = p * p + q * q > 5 ? Math.sqrt((p * p * q * q - 4) / (p * p + q * q - 5)) : 1;
        return new Manova(
                Statistic.of(wilks, Math.pow(wilks, -1 / t) - 1, p * q, (v - (p - q + 1) / 2) * t - (p * q - 2) / 2),
                Statistic.of(lawley, lawley / s, p * q, s * (v - p - 1) + 2),
                Statistic.of(pillai, pillai / (s - pillai), p * q, s * (v - p + s)));
    }
}
