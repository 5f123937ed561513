package myobench.system.recognizer.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.system.Shapes;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Tells activity from rest, with hysteresis. A frame's level is the mean over channels of its ratio to rest.
 *
 * @param rest each channel's moving average at rest
 * @param floor added to every average, so that a silent channel has a ratio and a logarithm
 * @param onRatio the level above which activity starts
 * @param offRatio the level at which it ends
 */
record Onset(double[] rest, double floor, double onRatio, double offRatio) {
    /** Where the thresholds lie between rest and the weakest gesture, on a logarithmic scale. */
    private static final double ON_SHARE = 0.4;

    private static final double OFF_SHARE = 0.25;

    /** Without rest trials, the weakest gesture is taken to be at least this many times rest. */
    private static final double ASSUMED_CONTRAST = 4;

    private static final double FLOOR_SHARE = 0.01;

    Onset {
        Shapes.require(
                floor > 0 && Arrays.stream(rest).allMatch(value -> value >= 0), "rest and floor must be positive");
        Shapes.require(offRatio <= onRatio, "offRatio is above onRatio");
    }

    /** Medians and percentiles keep a late release at the start of a rest trial from raising the thresholds. */
    static Onset learn(List<Example> examples) {
        List<double[]> all = frames(examples.stream());
        List<double[]> resting = frames(examples.stream().filter(Example::isRest));
        double mean = all.stream().flatMapToDouble(Arrays::stream).average().orElseThrow();
        double floor = Math.max(Double.MIN_NORMAL, FLOOR_SHARE * mean);
        double[] rest = resting.isEmpty() ? Vectors.percentiles(all, 5) : Vectors.percentiles(resting, 50);
        if (resting.isEmpty()) {
            double scale = Math.min(1, weakestGesture(examples, rest, floor) / ASSUMED_CONTRAST);
            rest = Arrays.stream(rest).map(value -> scale * value).toArray();
        }
        double contrast = Math.max(1, weakestGesture(examples, rest, floor));
        return new Onset(rest, floor, Math.pow(contrast, ON_SHARE), Math.pow(contrast, OFF_SHARE));
    }

    double level(double[] averages) {
        return level(averages, rest, floor);
    }

    boolean active(double[] averages, boolean wasActive) {
        return level(averages) > (wasActive ? offRatio : onRatio);
    }

    /** The logarithm of each channel's ratio to rest, so that rest itself is all zeros. */
    double[] compress(double[] averages) {
        double[] logs = new double[rest.length];
        Arrays.setAll(logs, c -> Math.log((averages[c] + floor) / (rest[c] + floor)));
        return logs;
    }

    private static double level(double[] averages, double[] rest, double floor) {
        double sum = 0;
        for (int c = 0; c < rest.length; c++) {
            sum += (averages[c] + floor) / (rest[c] + floor);
        }
        return sum / rest.length;
    }

    /** A trial's strength is near its peak, as it may hold rest too; a gesture's is that of its median trial. */
    private static double weakestGesture(List<Example> examples, double[] rest, double floor) {
        Map<String, List<Double>> strengths = new HashMap<>();
        for (Example example : examples) {
            if (!example.isRest()) {
                double[] levels = example.whole().stream()
                        .mapToDouble(frame -> level(frame, rest, floor))
                        .toArray();
                strengths
                        .computeIfAbsent(example.label(), label -> new ArrayList<>())
                        .add(StatUtils.percentile(levels, 90));
            }
        }
        return strengths.values().stream()
                .mapToDouble(trials -> StatUtils.percentile(
                        trials.stream().mapToDouble(Double::doubleValue).toArray(), 50))
                .min()
                .orElseThrow();
    }

    private static List<double[]> frames(Stream<Example> examples) {
        return examples.flatMap(example -> example.whole().stream()).toList();
    }
}
