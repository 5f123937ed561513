package myobench.system.decomposer.trains;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import myobench.system.math.Waves;

/**
 * When a unit fired, in samples, and how strongly. The middle sample of its potential lies on each time.
 */
public record Firings(double[] times, double[] amplitudes) {
    /** A mean, and the same with every other firing inverted, which holds its noise and nothing else. */
    public record Average(double[][] mean, double[][] noise) {}

    /** Firings of amplitude one. */
    public static Firings at(double... times) {
        double[] ones = new double[times.length];
        Arrays.fill(ones, 1);
        return new Firings(times, ones);
    }

    public int size() {
        return times.length;
    }

    /** The times, rounded to ticks. */
    public Train train() {
        return Train.at(Arrays.stream(times));
    }

    public Firings shifted(double by) {
        return new Firings(Arrays.stream(times).map(time -> time + by).toArray(), amplitudes);
    }

    /** The firings that happened, in order: those within a signal of this length whose amplitude is not zero. */
    public Firings within(int samples) {
        List<Integer> kept = IntStream.range(0, size())
                .filter(f -> times[f] >= 0 && times[f] < samples && amplitudes[f] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(f -> times[f]))
                .toList();
        return new Firings(
                kept.stream().mapToDouble(f -> times[f]).toArray(),
                kept.stream().mapToDouble(f -> amplitudes[f]).toArray());
    }

    /** Adds {@code gain} times the potential to the signal at each firing. */
    public void place(double[][] signal, double[][] potential, double gain) {
        Placement placement = new Placement(this, potential[0].length);
        placement.channels(signal.length).forEach(c -> placement.place(signal[c], potential[c], gain));
    }

    /** The potential of {@code length} samples that best explains the signal, if the firings do not overlap. */
    public Average average(double[][] signal, int length) {
        Placement placement = new Placement(this, length);
        double[][] even = new double[signal.length][];
        double[][] odd = new double[signal.length][];
        placement.channels(signal.length).forEach(c -> {
            double[][] halves = placement.averages(signal[c], 2);
            even[c] = halves[0];
            odd[c] = halves[1];
        });
        return new Average(Waves.sum(even, odd, 1), Waves.sum(even, odd, -1));
    }

    /** The product of the signal with the potential at each firing. */
    public double[] matches(double[][] signal, double[][] potential) {
        Placement placement = new Placement(this, potential[0].length);
        double[] matches = new double[size()];
        placement
                .channels(signal.length)
                .mapToObj(c -> placement.matches(signal[c], potential[c]))
                .toList()
                .forEach(channel -> Sinc.addAt(matches, channel, 0, 1));
        return matches;
    }
}
