package myobench.system.decomposer.trains;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import myobench.system.math.Waves;

/**
 * Where the windows of a unit's firings lie on a channel. Firings at the same fraction of a sample share one
 * interpolation. The work waits for memory, so callers finish one channel before they go to the next.
 */
final class Placement {
    /** Less work than this, in samples, is not worth handing to other threads. */
    private static final long WORTH_SHARING = 100_000;

    private record Phase(double fraction, int[] members) {}

    private final List<Phase> phases;
    private final int[] starts;
    private final double[] amplitudes;
    private final int length;

    Placement(Firings firings, int length) {
        double[] times = firings.times();
        this.length = length;
        amplitudes = firings.amplitudes();
        starts = IntStream.range(0, times.length)
                .map(f -> (int) Math.floor(times[f]) - length / 2 - Sinc.REACH)
                .toArray();
        phases = IntStream.range(0, times.length)
                .boxed()
                .collect(Collectors.groupingBy(f -> times[f] - Math.floor(times[f]), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(phase -> new Phase(
                        phase.getKey(),
                        phase.getValue().stream().mapToInt(f -> f).toArray()))
                .toList();
    }

    /** The numbers of the channels, in parallel if there is enough to do on them. */
    IntStream channels(int count) {
        IntStream channels = IntStream.range(0, count);
        return (long) count * starts.length * length < WORTH_SHARING ? channels : channels.parallel();
    }

    void place(double[] channel, double[] wave, double gain) {
        for (Phase phase : phases) {
            double[] delayed = delayed(wave, phase);
            for (int f : phase.members) {
                Sinc.addAt(channel, delayed, starts[f], gain * amplitudes[f]);
            }
        }
    }

    /** The sum of the windows, each times its amplitude and over the amplitudes' energy. */
    double[] average(double[] channel) {
        return averages(channel, 1)[0];
    }

    /** The {@link #average} as a sum of parts, which take the firings in turn. */
    double[][] averages(double[] channel, int parts) {
        double scale = 1 / Math.max(Double.MIN_NORMAL, Waves.energy(amplitudes));
        double[][] means = new double[parts][length];
        for (Phase phase : phases) {
            double[][] sums = new double[parts][length + 2 * Sinc.REACH];
            for (int f : phase.members) {
                Sinc.addShifted(sums[f % parts], channel, starts[f], amplitudes[f]);
            }
            for (int part = 0; part < parts; part++) {
                if (parts == 1 || phase.members.length > 1 || phase.members[0] % parts == part) {
                    Sinc.addAt(means[part], Sinc.cut(sums[part], Sinc.REACH + phase.fraction, length), 0, scale);
                }
            }
        }
        return means;
    }

    double[] matches(double[] channel, double[] wave) {
        double[] matches = new double[starts.length];
        for (Phase phase : phases) {
            double[] delayed = delayed(wave, phase);
            for (int f : phase.members) {
                matches[f] = Waves.dot(delayed, channel, starts[f]);
            }
        }
        return matches;
    }

    private double[] delayed(double[] wave, Phase phase) {
        return Sinc.cut(wave, -Sinc.REACH - phase.fraction, length + 2 * Sinc.REACH);
    }
}
