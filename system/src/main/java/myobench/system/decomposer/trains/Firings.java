package myobench.system.decomposer.trains;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Interleaved;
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
    public void place(Interleaved signal, double[][] potential, double gain) {
        new Placement(times, potential[0].length)
                .place(signal, List.of(Interleaved.of(potential)), Waves.scaled(amplitudes, gain));
    }

    /** The potential of {@code length} samples that best explains the signal, if the firings do not overlap. */
    public Average average(Interleaved signal, int length) {
        double[] weights = Waves.scaled(amplitudes, 1 / Math.max(Double.MIN_NORMAL, Waves.energy(amplitudes)));
        List<Interleaved> sums = new Placement(times, length).sums(signal, weights, Placement.alternating(weights));
        return new Average(sums.get(0).rows(), sums.get(1).rows());
    }

    /** The product of the signal with the potential at each firing. */
    public double[] matches(Interleaved signal, double[][] potential) {
        return new Placement(times, potential[0].length).matches(signal, Interleaved.of(potential));
    }
}
