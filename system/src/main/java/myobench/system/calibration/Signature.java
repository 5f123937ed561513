package myobench.system.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.Shapes;
import myobench.system.feature.Examples;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Each label's pattern of levels, a level being the logarithm of a channel's amplitude. It is coarse enough to stay
 * recognizable on another day.
 *
 * @param floor added to every amplitude, so that a silent channel has a level
 * @param patterns the median levels of each label
 * @param spread how far a typical window's levels stray from its pattern, apart from what they share
 */
public record Signature(double floor, double[][] patterns, double spread) {
    /** That of a model saved without one. */
    public static final Signature UNKNOWN = new Signature(1, new double[0][], 1);

    private static final double FLOOR_SHARE = 0.01;

    /** No second visit repeats the first more closely than this. */
    private static final double LEAST_SPREAD = 0.18;

    /** Effort moves all levels together. Such a change counts for this share of its square. */
    private static final double EFFORT_WEIGHT = 0.15;

    public Signature {
        Shapes.require(floor > 0 && spread > 0, "the signature's floor and spread must be positive");
    }

    static Signature learn(Examples amplitudes) {
        double floor = Math.max(
                Double.MIN_NORMAL, FLOOR_SHARE * StatUtils.mean(Vectors.mean(Examples.vectors(amplitudes.rows()))));
        Signature scale = new Signature(floor, new double[0][], 1);
        double[][] patterns = IntStream.range(0, amplitudes.labels().size())
                .mapToObj(label -> scale.levels(Vectors.percentiles(Examples.vectors(amplitudes.rows(label)), 50)))
                .toArray(double[][]::new);
        Signature unscaled = new Signature(floor, patterns, 1);
        double[] distances = amplitudes.rows().stream()
                .mapToDouble(row -> unscaled.distance(scale.levels(row.vector()), row.label()))
                .toArray();
        return new Signature(floor, patterns, Math.max(LEAST_SPREAD, StatUtils.percentile(distances, 50)));
    }

    public void requireFits(List<String> labels, int channels) {
        Shapes.requireMatrix("patterns", patterns, known() ? labels.size() : 0, channels);
    }

    public boolean known() {
        return patterns.length > 0;
    }

    public double[] levels(double[] amplitudes) {
        return Arrays.stream(amplitudes).map(value -> Math.log(value + floor)).toArray();
    }

    /** The RMS difference from a label's pattern, in units of the spread. */
    public double distance(double[] levels, int label) {
        double sum = 0;
        double squares = 0;
        for (int c = 0; c < levels.length; c++) {
            double difference = levels[c] - patterns[label][c];
            sum += difference;
            squares += difference * difference;
        }
        double shared = sum / levels.length;
        return Math.sqrt(Math.max(0, squares / levels.length - (1 - EFFORT_WEIGHT) * shared * shared)) / spread;
    }

    public int nearest(double[] levels) {
        double[] nearness = new double[patterns.length];
        Arrays.setAll(nearness, label -> -distance(levels, label));
        return Vectors.highest(nearness);
    }

    Signature withPatterns(double[][] others) {
        return new Signature(floor, others, spread);
    }
}
