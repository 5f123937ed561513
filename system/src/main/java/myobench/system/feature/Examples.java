package myobench.system.feature;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;

/** Feature vectors by label. Beyond a limit, a label's vectors are thinned out evenly, which bounds memory and time. */
public final class Examples {
    /** One vector, with the index of its label and that of its trial. */
    public record Row(int label, int trial, double[] vector) {
        public Row with(double[] other) {
            return new Row(label, trial, other);
        }
    }

    private static final class Pile {
        final int label;
        List<Row> rows = new ArrayList<>();
        long stride = 1;
        long offered;

        Pile(int label) {
            this.label = label;
        }
    }

    private final int mostPerLabel;
    private final Map<String, Pile> piles = new LinkedHashMap<>();
    private int trials;

    public Examples(int mostPerLabel) {
        this.mostPerLabel = mostPerLabel;
    }

    public static List<double[]> vectors(List<Row> rows) {
        return rows.stream().map(Row::vector).toList();
    }

    /** The mean vector of each label. */
    public static double[][] means(List<Row> rows, int labels) {
        return IntStream.range(0, labels)
                .mapToObj(k -> rows.stream().filter(row -> row.label == k).toList())
                .map(own -> Vectors.mean(vectors(own)))
                .toArray(double[][]::new);
    }

    /** The pooled covariance of the vectors around the means of their labels. */
    public static Symmetric covarianceWithin(List<Row> rows, double[][] means) {
        return Symmetric.of(Symmetric.moments(rows.stream()
                .map(row -> Vectors.minus(row.vector, means[row.label]))
                .toList()));
    }

    /** Adds the vectors of one trial. */
    public void add(String label, List<double[]> vectors) {
        Pile pile = piles.computeIfAbsent(label, unused -> new Pile(piles.size()));
        for (double[] vector : vectors) {
            if (pile.offered++ % pile.stride == 0) {
                pile.rows.add(new Row(pile.label, trials, vector));
            }
            if (pile.rows.size() > mostPerLabel) {
                List<Row> all = pile.rows;
                pile.rows = new ArrayList<>();
                IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> pile.rows.add(all.get(i)));
                pile.stride *= 2;
            }
        }
        trials++;
    }

    /** In order of first appearance. */
    public List<String> labels() {
        return List.copyOf(piles.keySet());
    }

    /** All rows, one label after another. */
    public List<Row> rows() {
        return piles.values().stream().flatMap(pile -> pile.rows.stream()).toList();
    }

    public List<Row> rows(int label) {
        return List.copyOf(List.copyOf(piles.values()).get(label).rows);
    }

    /** Refuses a label whose trials gave no vector. */
    public Examples requireAll(Windowing windows) {
        piles.forEach((label, pile) -> {
            if (pile.rows.isEmpty()) {
                throw windows.tooLongFor(label);
            }
        });
        return this;
    }
}
