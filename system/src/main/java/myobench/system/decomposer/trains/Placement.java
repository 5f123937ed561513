package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myobench.signals.filter.Sinc;
import myobench.system.math.Interleaved;

/**
 * Where the windows of a unit's firings lie on a signal. Firings at the same fraction of a sample share one
 * interpolation. Gains and weights have a row for each wave, and in it a number for each firing.
 */
final class Placement {
    /** The numbers of the firings, by their fraction of a sample. */
    private final Map<Double, List<Integer>> phases = new TreeMap<>();

    private final int[] starts;
    private final int length;

    Placement(double[] times, int length) {
        this.length = length;
        starts = new int[times.length];
        for (int f = 0; f < times.length; f++) {
            double whole = Math.floor(times[f]);
            starts[f] = (int) whole - length / 2 - Sinc.REACH;
            phases.computeIfAbsent(times[f] - whole, fraction -> new ArrayList<>())
                    .add(f);
        }
    }

    /** Adds the waves at each firing. */
    void place(Interleaved signal, List<Interleaved> waves, double[]... gains) {
        Interleaved window = window(signal);
        phases.forEach((fraction, members) -> {
            List<Interleaved> delayed =
                    waves.stream().map(wave -> delayed(wave, fraction)).toList();
            for (int f : members) {
                signal.read(starts[f], window);
                for (int wave = 0; wave < gains.length; wave++) {
                    window.add(delayed.get(wave), gains[wave][f]);
                }
                signal.write(starts[f], window);
            }
        });
    }

    /** For each row of weights, the weighted sum of the windows. */
    List<Interleaved> sums(Interleaved signal, double[]... weights) {
        List<Interleaved> totals = Arrays.stream(weights)
                .map(row -> Interleaved.zeros(signal.channels(), length))
                .toList();
        Interleaved window = window(signal);
        phases.forEach((fraction, members) -> {
            Interleaved[] sums = new Interleaved[weights.length];
            Arrays.setAll(sums, row -> window(signal));
            for (int f : members) {
                signal.read(starts[f], window);
                for (int row = 0; row < sums.length; row++) {
                    sums[row].add(window, weights[row][f]);
                }
            }
            for (int row = 0; row < sums.length; row++) {
                totals.get(row).add(sums[row].cut(Sinc.REACH + fraction, length), 1);
            }
        });
        return totals;
    }

    /** The product of the signal with the wave at each firing. */
    double[] matches(Interleaved signal, Interleaved wave) {
        double[] matches = new double[starts.length];
        phases.forEach((fraction, members) -> {
            Interleaved delayed = delayed(wave, fraction);
            members.forEach(f -> matches[f] = delayed.dot(signal, starts[f]));
        });
        return matches;
    }

    /** Every other weight inverted, which leaves the noise of a sum and nothing else. */
    static double[] alternating(double[] weights) {
        double[] alternating = new double[weights.length];
        Arrays.setAll(alternating, f -> f % 2 == 0 ? weights[f] : -weights[f]);
        return alternating;
    }

    private Interleaved window(Interleaved signal) {
        return Interleaved.zeros(signal.channels(), length + 2 * Sinc.REACH);
    }

    private Interleaved delayed(Interleaved wave, double fraction) {
        return wave.cut(-Sinc.REACH - fraction, length + 2 * Sinc.REACH);
    }
}
