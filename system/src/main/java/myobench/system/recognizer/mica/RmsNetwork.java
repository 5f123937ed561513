package myobench.system.recognizer.mica;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Seed;
import myobench.system.Shapes;
import myobench.system.feature.Examples;
import myobench.system.learning.Standardiser;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Classifies the sources' RMS values, by their logarithms.
 *
 * @param floor added to every value, so that silence has a logarithm
 */
record RmsNetwork(double floor, Standardiser inputs, Perceptron network) {
    private static final double FLOOR_SHARE = 0.01;
    private static final int MOST_INPUTS = 32;

    RmsNetwork {
        Shapes.require(floor > 0, "floor must be positive");
    }

    static RmsNetwork train(List<Examples.Row> rows, int labels, Seed seed) {
        double floor = Math.max(1e-200, FLOOR_SHARE * StatUtils.mean(Vectors.mean(Examples.vectors(rows))));
        Standardiser inputs = Standardiser.of(
                rows.stream().map(row -> logs(row.vector(), floor)).toList(), MOST_INPUTS);
        List<Examples.Row> standard = rows.stream()
                .map(row -> row.with(inputs.apply(logs(row.vector(), floor))))
                .toList();
        return new RmsNetwork(floor, inputs, Perceptron.train(standard, labels, seed.draws()));
    }

    double[] scores(double[] rms) {
        return network.scores(inputs.apply(logs(rms, floor)));
    }

    private static double[] logs(double[] rms, double floor) {
        return Arrays.stream(rms).map(value -> Math.log(value + floor)).toArray();
    }
}
