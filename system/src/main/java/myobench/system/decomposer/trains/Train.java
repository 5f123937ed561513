package myobench.system.decomposer.trains;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import myobench.system.math.Waves;

/** When one unit fired: rising times in ticks, each a fraction of a sample. */
public record Train(int[] ticks) {
    static final int TICKS_PER_SAMPLE = Sinc.TICKS_PER_SAMPLE;

    /** An interval is regular if it lies within this factor of the median of its neighbours. */
    private static final double REGULAR = 1.45;

    private static final int NEIGHBOURS = 10;

    public static Train at(DoubleStream samples) {
        return of(samples.mapToInt(sample -> (int) Math.round(sample * TICKS_PER_SAMPLE)));
    }

    static Train of(IntStream ticks) {
        return new Train(ticks.filter(tick -> tick >= 0).sorted().distinct().toArray());
    }

    public int size() {
        return ticks.length;
    }

    public double[] samples() {
        return Arrays.stream(ticks)
                .mapToDouble(tick -> (double) tick / TICKS_PER_SAMPLE)
                .toArray();
    }

    Train shifted(int by) {
        return of(Arrays.stream(ticks).map(tick -> tick + by));
    }

    Train with(Train other) {
        return of(IntStream.concat(Arrays.stream(ticks), Arrays.stream(other.ticks)));
    }

    public static double[] intervals(double[] times) {
        return IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray();
    }

    /** The share of intervals that resemble those around them: about 0.9 for a motor neuron, 0.3 for random times. */
    public double regularity() {
        double[] intervals = intervals(samples());
        return IntStream.range(0, intervals.length)
                .mapToDouble(i -> intervals[i]
                        / Waves.median(Arrays.copyOfRange(
                                intervals,
                                Math.max(0, i - NEIGHBOURS),
                                Math.min(intervals.length, i + NEIGHBOURS + 1))))
                .map(ratio -> ratio < REGULAR && ratio > 1 / REGULAR ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The median of the times, in samples, at which one of the two trains takes over from the other. */
    double meeting(Train other) {
        Train both = with(other);
        IntPredicate own = i -> Arrays.binarySearch(ticks, both.ticks[i]) >= 0;
        double[] samples = both.samples();
        double[] changes = IntStream.range(1, both.size())
                .filter(i -> own.test(i) != own.test(i - 1))
                .mapToDouble(i -> samples[i])
                .toArray();
        return Waves.median(changes.length > 0 ? changes : samples);
    }

    /** At [reach + lag], how often the other train fires {@code lag} ticks after this one. */
    double[] correlogram(Train other, int reach) {
        double[] counts = new double[2 * reach + 1];
        int first = 0;
        for (int tick : ticks) {
            while (first < other.size() && other.ticks[first] < tick - reach) {
                first++;
            }
            for (int i = first; i < other.size() && other.ticks[i] <= tick + reach; i++) {
                counts[other.ticks[i] - tick + reach]++;
            }
        }
        return counts;
    }
}
