package myobench.plugins;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import myobench.api.Decomposer;
import myobench.documents.Numbers;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Recording;
import myobench.system.decomposer.Stretch;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Firings;
import myobench.system.decomposer.trains.Train;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;

/** A user's decomposer in the place of a built-in one. Its firings are neither mended nor weeded. */
record PluginDecomposer(String name, Decomposer plugin) implements myobench.system.decomposer.Decomposer {
    private static final int MOST_UNITS = 1000;
    private static final int MOST_ITERATIONS = 4;
    private static final double POTENTIAL_S = 0.03;

    /** A separation that neither lowers nor raises a unit's confidence, which then rests on its rhythm alone. */
    private static final double NEUTRAL_SEPARATION = 20;

    private record Given(Stretch recording, OptionalInt units) implements Decomposer.Signal {
        @Override
        public double rateHz() {
            return recording.rateHz();
        }

        @Override
        public int rows() {
            return recording.electrodes().rows();
        }

        @Override
        public int columns() {
            return recording.electrodes().columns();
        }

        @Override
        public OptionalDouble spacingMm() {
            Double spacingMm = recording.electrodes().spacingMm();
            return spacingMm == null ? OptionalDouble.empty() : OptionalDouble.of(spacingMm);
        }

        @Override
        public double[][] samples() {
            double[][] rows = new double[recording.samples()][];
            Arrays.setAll(
                    rows,
                    i -> Arrays.stream(recording.channels())
                            .mapToDouble(channel -> channel[i])
                            .toArray());
            return rows;
        }
    }

    @Override
    public String summary() {
        return "Your own, from --plugin.";
    }

    @Override
    public double shortestS() {
        return 0.05;
    }

    @Override
    public Decomposition decompose(Recording recording, OptionalInt units) {
        Stretch whole = recording.whole();
        List<double[]> firingsS =
                PluginException.guard(name, () -> List.copyOf(plugin.decompose(new Given(whole, units))));
        expected(firingsS, recording.durationS()).ifPresent(expected -> {
            throw new PluginException(name, "gave units that cannot be; expected " + expected, null);
        });
        List<Candidate> found = firingsS.stream()
                .limit(units.orElse(MOST_UNITS))
                .map(timesS -> Arrays.stream(timesS)
                        .map(timeS -> timeS * recording.rateHz())
                        .toArray())
                .map(times -> new Candidate(
                        Firings.at(times),
                        NEUTRAL_SEPARATION,
                        Train.at(Arrays.stream(times)).regularity()))
                .toList();
        Stretch signal = whole.cleaned();
        return Decomposition.of(recording, signal, fitted(signal, found), found);
    }

    /** What was expected instead, if these cannot be the firings of a recording's units. */
    static Optional<String> expected(List<double[]> firingsS, double durationS) {
        if (firingsS.size() > MOST_UNITS) {
            return Optional.of("at most " + MOST_UNITS + " units");
        }
        boolean sound = firingsS.stream()
                .allMatch(timesS -> timesS.length > 0
                        && timesS[0] >= 0
                        && timesS[timesS.length - 1] <= durationS
                        && Arrays.stream(Train.intervals(timesS)).allMatch(interval -> interval > 0));
        return sound
                ? Optional.empty()
                : Optional.of(
                        "for each unit one or more rising times, in seconds from 0 to " + Numbers.plain(durationS));
    }

    /** The least-squares potentials, with every firing where it was and of the same size. */
    private static Descent fitted(Stretch signal, List<Candidate> units) {
        int length = (int) Math.round((POTENTIAL_S + signal.electrodes().crossingS()) * signal.rateHz());
        List<Component> blanks = units.stream()
                .map(unit -> Component.blank(signal.channels().length, length, unit.firings()))
                .toList();
        Descent fit = Descent.of(Interleaved.of(signal.channels()), blanks);
        for (int i = 0; i < MOST_ITERATIONS && !units.isEmpty(); i++) {
            Interleaved residual = fit.residual();
            fit = fit.followedBy(
                    fit.components().stream()
                            .map(unit -> unit.replace(residual, closer(unit, residual)))
                            .toList(),
                    residual);
        }
        return fit;
    }

    /** Averaging overshoots where a unit's own firings overlap, so the step is scaled to fit the residual best. */
    private static Component closer(Component unit, Interleaved residual) {
        double[][] step = unit.firings().average(residual, unit.length()).mean();
        Interleaved placed = Interleaved.zeros(residual.channels(), residual.samples());
        unit.firings().place(placed, step, 1);
        double[][] potential = Waves.copy(unit.potential());
        Waves.add(potential, step, 0, placed.dot(residual, 0) / Math.max(Double.MIN_NORMAL, placed.energy()));
        return new Component(potential, unit.firings());
    }
}
