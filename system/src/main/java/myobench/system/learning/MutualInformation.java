package myobench.system.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.system.feature.Examples;
import myobench.system.math.Vectors;

/**
 * Chooses features by their mutual information with the label. Each next choice is the one that tells most together with
 * each of those already chosen (joint mutual information), so a copy of a chosen feature adds nothing.
 */
public final class MutualInformation {
    private static final int BINS = 6;

    private MutualInformation() {}

    /** The indices of {@code count} features, the most informative first. */
    public static List<Integer> select(List<Examples.Row> rows, int count) {
        int[] labels = rows.stream().mapToInt(Examples.Row::label).toArray();
        int[][] bins = new int[rows.get(0).vector().length][];
        Arrays.setAll(
                bins,
                f -> bins(rows.stream().mapToDouble(row -> row.vector()[f]).toArray(), BINS));
        double[] alone =
                Arrays.stream(bins).mapToDouble(each -> bits(each, labels)).toArray();
        double[] joint = new double[bins.length];
        int[] pairs = new int[labels.length];
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < count) {
            int best = Vectors.highest(chosen.isEmpty() ? alone : joint);
            chosen.add(best);
            joint[best] = Double.NEGATIVE_INFINITY;
            for (int f = 0; f < bins.length; f++) {
                int[] other = bins[f];
                Arrays.setAll(pairs, i -> BINS * bins[best][i] + other[i]);
                joint[f] += bits(pairs, labels);
            }
        }
        return chosen;
    }

    /** The mutual information of two sequences of small whole numbers. */
    public static double bits(int[] values, int[] labels) {
        int classes = Arrays.stream(labels).max().orElse(0) + 1;
        int[] both = new int[values.length];
        Arrays.setAll(both, i -> values[i] * classes + labels[i]);
        return entropy(values) + entropy(labels) - entropy(both);
    }

    private static double entropy(int[] values) {
        double[] counts = new double[Arrays.stream(values).max().orElse(0) + 1];
        for (int value : values) {
            counts[value]++;
        }
        return Arrays.stream(counts)
                        .filter(count -> count > 0)
                        .map(count -> count * Math.log(values.length / count))
                        .sum()
                / (values.length * Math.log(2));
    }

    /** Bins of equal frequency, so that the scale of a feature does not matter. */
    public static int[] bins(double[] values, int count) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] bins = new int[values.length];
        for (int edge = 1; edge < count; edge++) {
            double least = sorted[edge * sorted.length / count];
            for (int i = 0; i < bins.length; i++) {
                bins[i] += values[i] >= least ? 1 : 0;
            }
        }
        return bins;
    }
}
