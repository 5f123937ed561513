package myobench.system.recognizer.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.system.math.Spatial;
import myobench.system.math.Symmetric;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Spatial filters from the singular value decomposition of a recording, strongest first.
 *
 * @param weights a row for each component, with a weight for each channel
 * @param varianceShare how much of the recording's variance they explain
 */
public record Components(double[][] weights, double varianceShare) {
    /** The right singular vectors of the samples are the eigenvectors of their covariance. */
    public static Components of(double[][] covariance, int count) {
        Symmetric axes = Symmetric.of(covariance);
        double[][] weights = Arrays.copyOf(axes.axes(), Math.min(count, covariance.length));
        return new Components(weights, StatUtils.sum(axes.values(), 0, weights.length) / StatUtils.sum(axes.values()));
    }

    /**
     * The same components as well as a few electrodes can give them. Each electrode in turn is the one that explains
     * most of what is still unexplained, and the weights are those of least squares.
     */
    public Components byElectrodes(double[][] covariance, int electrodes) {
        SimpleMatrix whole = new SimpleMatrix(covariance);
        SimpleMatrix filters = new SimpleMatrix(weights);
        SimpleMatrix left = whole;
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < electrodes) {
            SimpleMatrix rest = left;
            SimpleMatrix shared = filters.mult(rest);
            Optional<Integer> best = IntStream.range(0, covariance.length)
                    .filter(c -> rest.get(c, c) > 1e-9 * whole.trace())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            c -> Math.pow(shared.getColumn(c).normF(), 2) / rest.get(c, c)));
            if (best.isEmpty()) {
                break;
            }
            SimpleMatrix column = rest.getColumn(best.get());
            left = rest.minus(column.mult(column.transpose()).divide(column.get(best.get())));
            chosen.add(best.get());
        }
        if (chosen.isEmpty()) {
            return this;
        }
        SimpleMatrix pick = new SimpleMatrix(chosen.size(), covariance.length);
        IntStream.range(0, chosen.size()).forEach(i -> pick.set(i, chosen.get(i), 1));
        SimpleMatrix seen = pick.mult(whole);
        SimpleMatrix sparse = seen.mult(pick.transpose())
                .solve(seen.mult(filters.transpose()))
                .transpose()
                .mult(pick);
        return new Components(
                sparse.toArray2(), sparse.mult(whole).mult(sparse.transpose()).trace() / whole.trace());
    }

    /** The channels that have a weight, counted from 0. */
    public int[] channelsUsed() {
        return IntStream.range(0, weights[0].length)
                .filter(c -> Arrays.stream(weights).anyMatch(row -> row[c] != 0))
                .toArray();
    }

    /**
     * Of the training trials in a band; by so many electrodes, if that is not null. {@code local} components are those
     * against the common average, where there are channels to spare, so that none is spent on what all of them share.
     */
    static Components of(EegTrainingSet training, Band band, int count, @Nullable Integer electrodes, boolean local) {
        double[][] covariance = Spatial.covariance(training.filtered(band));
        int size = covariance.length;
        SimpleMatrix reference = SimpleMatrix.identity(size).minus(local && size > count ? 1.0 / size : 0);
        Components all =
                of(reference.mult(new SimpleMatrix(covariance)).mult(reference).toArray2(), count);
        return electrodes == null ? all : all.byElectrodes(covariance, electrodes);
    }
}
