package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Takes electrode pops and other sudden artefacts out of one channel. Only the jump itself is blanked. Its slow decay
 * is fitted and subtracted, so that the firings on it are not lost.
 */
final class Jumps {
    /** The samples from {@code from} up to, not including, {@code to}. */
    record Blank(int from, int to) {}

    private static final double SHORTEST_S = 1;
    private static final double BLOCK_S = 0.05;

    /** A unit's potentials recur. A jump is this many times as steep as the steepest thing in so many blocks. */
    private static final double STEEPER = 3;

    private static final int RECURRING_BLOCKS = 20;
    private static final double SLOPE_S = 0.001;

    /** A potential is over at once. A jump also moves the mean over this time, by most of its own height. */
    private static final double LASTING_S = 0.02;

    private static final double LASTING_SHARE = 0.6;
    private static final double ABRUPT_SHARE = 0.55;

    /** That move must be this many times the largest of a usual block. */
    private static final double LARGER = 6;

    private static final double BLANK_BEFORE_S = 0.002;
    private static final double BLANK_AFTER_S = 0.007;

    /** The fit of the decay reaches at most this far to each side. It ends once it has been level for twice that. */
    private static final double FIT_S = 0.025;

    private Jumps() {}

    /** Changes the channel so that it goes on from each jump at the level it had before. Less than {@code small} is level. */
    static void remove(double[] channel, List<Blank> blanks, double small, double rateHz) {
        for (int i = 0; i < blanks.size(); i++) {
            Blank blank = blanks.get(i);
            int lead = Math.min(blank.from, samples(FIT_S, rateHz));
            double level = lead == 0 ? 0 : StatUtils.mean(channel, blank.from - lead, lead);
            int end = i + 1 < blanks.size() ? blanks.get(i + 1).from : channel.length;
            double[] decay = decay(channel, blank.to, end, small, rateHz);
            Arrays.fill(channel, blank.from, blank.to, level);
            for (int t = blank.to; t < channel.length && decay.length > 0; t++) {
                channel[t] -= decay[Math.min(t - blank.to, decay.length - 1)] - level;
            }
        }
    }

    /** The jumps of a channel that is free of offset, drift and hum, in order of time. */
    static List<Blank> find(double[] channel, double rateHz) {
        if (channel.length < SHORTEST_S * rateHz) {
            return List.of();
        }
        double[] sums = new double[channel.length + 1];
        for (int t = 0; t < channel.length; t++) {
            sums[t + 1] = sums[t] + channel[t];
        }
        int lasting = samples(LASTING_S, rateHz);
        double[] slopes = steps(sums, samples(SLOPE_S, rateHz));
        double[] moves = steps(sums, lasting);
        double[] steepest = blockMaxima(slopes, rateHz);
        double steep = STEEPER * steepest[steepest.length - Math.min(RECURRING_BLOCKS, steepest.length / 4)];
        double large = LARGER * Waves.median(blockMaxima(moves, rateHz));
        List<Blank> blanks = new ArrayList<>();
        for (int t = 0; t < channel.length; t++) {
            if ((slopes[t] > steep && steep > 0)
                    || (moves[t] > large
                            && slopes[t] > ABRUPT_SHARE * moves[t]
                            && moves[t] > LASTING_SHARE * range(channel, t, lasting))) {
                int from = Math.max(0, t - samples(BLANK_BEFORE_S, rateHz));
                if (!blanks.isEmpty() && blanks.get(blanks.size() - 1).to >= from) {
                    from = blanks.remove(blanks.size() - 1).from;
                }
                blanks.add(new Blank(from, Math.min(channel.length, t + samples(BLANK_AFTER_S, rateHz))));
            }
        }
        return blanks;
    }

    /** At each sample, by how much the mean of the next {@code width} differs from that of the last. */
    private static double[] steps(double[] sums, int width) {
        double[] steps = new double[sums.length - 1];
        for (int t = width; t < sums.length - width; t++) {
            steps[t] = Math.abs(sums[t + width] - 2 * sums[t] + sums[t - width]) / width;
        }
        return steps;
    }

    /** In rising order. */
    private static double[] blockMaxima(double[] values, double rateHz) {
        int block = samples(BLOCK_S, rateHz);
        return IntStream.range(0, values.length / block)
                .mapToDouble(i -> StatUtils.max(values, i * block, block))
                .sorted()
                .toArray();
    }

    private static double range(double[] channel, int middle, int reach) {
        return Waves.peakToPeak(Arrays.copyOfRange(channel, middle - reach, middle + reach));
    }

    /** The slow part of a channel from the end of a blank on, until it is level or {@code to} is reached. */
    private static double[] decay(double[] channel, int from, int to, double small, double rateHz) {
        int widest = samples(FIT_S, rateHz);
        int jump = Math.max(0, from - samples(BLANK_AFTER_S, rateHz));
        double[] decay = new double[to - from];
        int count = 0;
        for (int level = 0; count < decay.length && level < 2 * widest; count++) {
            int t = from + count;
            decay[count] = parabola(channel, t, Math.min(Math.min(widest, (t - jump) / 2), to - 1 - t));
            level = Math.abs(decay[count] - decay[Math.max(0, count - widest)]) < small ? level + 1 : 0;
        }
        return Arrays.copyOf(decay, count);
    }

    /** The middle of the least-squares parabola through a value and its neighbours (Savitzky and Golay). */
    private static double parabola(double[] values, int middle, int reach) {
        double sum = 0;
        double weights = 0;
        for (int i = -reach; i <= reach; i++) {
            double weight = 3.0 * reach * (reach + 1) - 1 - 5.0 * i * i;
            sum += weight * values[middle + i];
            weights += weight;
        }
        return sum / weights;
    }

    private static int samples(double timeS, double rateHz) {
        return (int) Math.max(1, Math.round(timeS * rateHz));
    }
}
