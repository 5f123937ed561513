package myobench.scenarios.twins;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Segment;
import myobench.signals.Spectrum;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The statistics of one trial, without its spikes. Levels are natural logarithms of an amplitude. The steady part is
 * all but the first fifth.
 *
 * @param bandLevels of the steady part, for each channel and then each band
 * @param levels of each channel in the steady part
 * @param correlations between all channels; none for more than {@link #MOST_CORRELATED}
 * @param blocks the channels' levels in each quarter of a second of the steady part
 * @param course the mean level over channels in each {@link #COURSE_STEP_S} of the trial, less the steady one
 * @param kurtosis the median over channels
 */
record TrialMeasures(
        String label,
        double[] bandLevels,
        double[] levels,
        double[][] correlations,
        double[][] blocks,
        double[] course,
        double kurtosis) {
    static final double COURSE_STEP_S = 0.05;
    static final int MOST_CORRELATED = 32;
    private static final double BLOCK_S = 0.25;
    /** The window comes to 256 samples at 1 kHz. */
    private static final double WINDOW_S = 0.36;

    /** {@code channels} are about their means. A power under {@code floor} counts as that, so a dead channel has a level. */
    static TrialMeasures of(String label, double[][] channels, Bands bands, double floor) {
        double rateHz = bands.rateHz();
        int from = channels[0].length / 5;
        double[] bandLevels = new double[channels.length * bands.count()];
        double[] kurtoses = new double[channels.length];
        for (int c = 0; c < channels.length; c++) {
            double[] steady = Arrays.copyOfRange(channels[c], from, channels[c].length);
            Spectrum spectrum = Spectrum.of(steady, rateHz, (int) (WINDOW_S * rateHz));
            for (int b = 0; b < bands.count(); b++) {
                bandLevels[c * bands.count() + b] = level(spectrum.power(bands.lowHz(b), bands.highHz(b)), floor);
            }
            double[] squares = Arrays.stream(steady).map(value -> value * value).toArray();
            kurtoses[c] = StatUtils.sumSq(squares) * squares.length / Math.pow(StatUtils.sum(squares), 2);
        }
        double[][] differences = Stream.of(channels)
                .map(values -> difference(values, Bands.differenceLag(rateHz)))
                .toArray(double[][]::new);
        double[] levels = levels(differences, from, differences[0].length - from, floor)[0];
        double steady = StatUtils.mean(levels);
        return new TrialMeasures(
                label,
                bandLevels,
                levels,
                channels.length > MOST_CORRELATED ? new double[0][] : correlations(differences, from),
                levels(differences, from, (int) Math.round(BLOCK_S * rateHz), floor),
                Stream.of(levels(differences, 0, (int) Math.round(COURSE_STEP_S * rateHz), floor))
                        .mapToDouble(step -> StatUtils.mean(step) - steady)
                        .toArray(),
                StatUtils.percentile(kurtoses, 50));
    }

    boolean isRest() {
        return label.equals(Segment.REST);
    }

    /** Each sample less the one {@code lag} before it; 0 at the start. */
    static double[] difference(double[] values, int lag) {
        double[] differences = new double[values.length];
        for (int i = lag; i < values.length; i++) {
            differences[i] = values[i] - values[i - lag];
        }
        return differences;
    }

    /** The sum of {@code a[i] * b[i]} from {@code from} up to {@code to}. */
    static double product(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double level(double power, double floor) {
        return Math.log(Math.max(floor, power)) / 2;
    }

    private static double[][] levels(double[][] channels, int from, int samples, double floor) {
        return IntStream.range(0, (channels[0].length - from) / samples)
                .map(block -> from + block * samples)
                .mapToObj(start -> Stream.of(channels)
                        .mapToDouble(values -> level(product(values, values, start, start + samples) / samples, floor))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] correlations(double[][] channels, int from) {
        int to = channels[0].length;
        double[] norms = Stream.of(channels)
                .mapToDouble(values -> Math.sqrt(product(values, values, from, to)))
                .toArray();
        double[][] correlations = new double[channels.length][channels.length];
        for (int a = 0; a < channels.length; a++) {
            for (int b = 0; b < a; b++) {
                double scale = norms[a] * norms[b];
                correlations[a][b] = scale > 0 ? product(channels[a], channels[b], from, to) / scale : 0;
                correlations[b][a] = correlations[a][b];
            }
        }
        return correlations;
    }
}
