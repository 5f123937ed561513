package myobench.system.trains;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When a unit fired, in samples, and how strongly. The middle sample of its potential lies on each time. Firings at the
 * same fraction of a sample share one interpolation.
 */
public record Firings(double[] times, double[] amplitudes) {
    /** Firings of amplitude one. */
    public static Firings at(double... times) {
        double[] ones = new double[times.length];
        Arrays.fill(ones, 1);
        return new Firings(times, ones);
    }

    public int size() {
        return times.length;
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
        int length = potential[0].length;
        for (List<Integer> phase : phases()) {
            double[][] delayed = delayed(potential, phase);
            for (int c = 0; c < signal.length; c++) {
                for (int f : phase) {
                    Sinc.addAt(signal[c], delayed[c], start(f, length), gain * amplitudes[f]);
                }
            }
        }
    }

    /** The potential of {@code length} samples that best explains the signal, if the firings do not overlap. */
    public double[][] average(double[][] signal, int length) {
        double[][] mean = new double[signal.length][length];
        for (List<Integer> phase : phases()) {
            double[][] sum = new double[signal.length][length + 2 * Sinc.REACH];
            for (int c = 0; c < signal.length; c++) {
                for (int f : phase) {
                    Sinc.addShifted(sum[c], signal[c], start(f, length), amplitudes[f]);
                }
            }
            Waves.add(mean, Waves.cut(sum, Sinc.REACH + fraction(phase.get(0)), length), 0, 1);
        }
        return Waves.scaled(mean, 1 / Math.max(Double.MIN_NORMAL, Waves.energy(amplitudes)));
    }

    /** An average in which every other firing is inverted: it holds the noise of {@link #average} and nothing else. */
    public double[][] noiseOfAverage(double[][] residual, int length) {
        double[] signs = new double[size()];
        Arrays.setAll(signs, f -> f % 2 == 0 ? amplitudes[f] : -amplitudes[f]);
        return new Firings(times, signs).average(residual, length);
    }

    /** The product of the signal with the potential at each firing. */
    public double[] matches(double[][] signal, double[][] potential) {
        double[] matches = new double[size()];
        for (List<Integer> phase : phases()) {
            double[][] delayed = delayed(potential, phase);
            for (int f : phase) {
                matches[f] = Waves.dot(delayed, signal, start(f, potential[0].length));
            }
        }
        return matches;
    }

    private double[][] delayed(double[][] potential, List<Integer> phase) {
        return Waves.cut(potential, -Sinc.REACH - fraction(phase.get(0)), potential[0].length + 2 * Sinc.REACH);
    }

    private int start(int firing, int length) {
        return (int) Math.floor(times[firing]) - length / 2 - Sinc.REACH;
    }

    private double fraction(int firing) {
        return times[firing] - Math.floor(times[firing]);
    }

    private Collection<List<Integer>> phases() {
        return IntStream.range(0, size())
                .boxed()
                .collect(Collectors.groupingBy(this::fraction, TreeMap::new, Collectors.toList()))
                .values();
    }
}
