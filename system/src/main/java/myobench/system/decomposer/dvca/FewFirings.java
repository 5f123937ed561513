package myobench.system.decomposer.dvca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import myobench.system.decomposer.Potentials;
import myobench.system.decomposer.Search;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Firings;
import myobench.system.decomposer.trains.Mixture;
import myobench.system.decomposer.trains.Pursuit;
import myobench.system.decomposer.trains.Template;
import myobench.system.decomposer.trains.Track;
import myobench.system.decomposer.trains.Train;
import myobench.system.math.Interleaved;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;
import org.ejml.simple.SimpleMatrix;

/**
 * Finds units in a recording so brief that each fires only a few times. Every prominent potential is tried as the start
 * of a unit, and the model kept is the most probable one (eq. 7) after a charge for each parameter.
 */
final class FewFirings {
    private static final int MOST_UNITS = 6;
    private static final int STARTS = 8;
    private static final int ROUNDS = 3;
    private static final int FEWEST_FIRINGS = 3;

    private static final int MEMORY = 4;
    private static final double PATCH = 0.2;

    /** About as many numbers as describe a potential. */
    private static final int PARAMETERS_OF_A_UNIT = 20;

    /** The usual scatter of a unit's amplitudes and of its intervals, as shares of their means. */
    private static final double AMPLITUDE_SPREAD = 0.15;

    private static final double INTERVAL_SPREAD = 0.2;

    private record Model(Descent fit, double cost) {
        List<Component> units() {
            return fit.components();
        }
    }

    private final Interleaved signal;
    private final double rateHz;
    private final int length;
    private final int values;

    FewFirings(Search search) {
        double[] levels =
                Arrays.stream(search.signal()).mapToDouble(Waves::deviation).toArray();
        double least = 0.01 * Math.sqrt(Waves.energy(search.signal()) / levels.length / search.signal()[0].length);
        double usual = Math.max(least, Waves.median(levels)) + Double.MIN_NORMAL;
        double[][] levelled = new double[levels.length][];
        Arrays.setAll(levelled, c -> Waves.scaled(search.signal()[c], 1 / (levels[c] > 2 * usual ? levels[c] : usual)));
        signal = Interleaved.of(levelled);
        rateHz = search.rateHz();
        length = (int) Math.round(search.templateS() * rateHz);
        values = signal.values().length;
    }

    List<Candidate> find(OptionalInt units) {
        Model best = model(Descent.of(signal, List.of()));
        for (int count = 1; count <= units.orElse(MOST_UNITS); count++) {
            Optional<Model> grown = grow(best.units());
            if (grown.isEmpty() || ((units.isEmpty() || count == 1) && !isBetter(grown.get(), best))) {
                break;
            }
            best = grown.get();
            for (int unit = 0; unit < count && count > 1; unit++) {
                List<Component> others = new ArrayList<>(best.units());
                others.remove(0);
                double cost = best.cost;
                best = grow(others).filter(other -> other.cost < cost).orElse(best);
            }
        }
        double noise = Math.sqrt(best.fit.q() / values);
        return best.units().stream()
                .map(unit -> new Candidate(
                        unit.firings(),
                        Math.sqrt(Waves.energy(unit.potential())) / noise,
                        unit.firings().train().regularity()))
                .toList();
    }

    /** A unit must pay its way even if the background is coloured, since waves recur in such noise by chance. */
    private boolean isBetter(Model grown, Model before) {
        double colour = values * Math.log(whiteness(grown.fit.residual()) / whiteness(before.fit.residual()));
        return grown.cost + Math.max(0, colour) < before.cost;
    }

    /** The share of a residual's energy that its last few samples do not predict. */
    private static double whiteness(Interleaved residual) {
        double[] lags = IntStream.rangeClosed(0, MEMORY)
                .mapToDouble(lag -> residual.dot(residual, lag))
                .toArray();
        SimpleMatrix covariance = new SimpleMatrix(lags.length, lags.length);
        for (int i = 0; i < lags.length * lags.length; i++) {
            covariance.set(i, lags[Math.abs(i / lags.length - i % lags.length)] / lags[0]);
        }
        return 1
                / covariance
                        .plus(SimpleMatrix.identity(lags.length).scale(1e-6))
                        .invert()
                        .get(0, 0);
    }

    /** The best model with one unit more. It starts from a potential in the signal, or in what the others leave. */
    private Optional<Model> grow(List<Component> units) {
        List<double[][]> starts = new ArrayList<>(prominent(signal, STARTS));
        if (!units.isEmpty()) {
            starts.addAll(prominent(Descent.of(signal, units).residual(), STARTS / 2));
        }
        return starts.parallelStream()
                .map(start -> {
                    List<Component> more = new ArrayList<>(units);
                    more.add(new Component(start, Firings.at()));
                    return settle(more);
                })
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Model::cost));
    }

    /** Stretches around the highest peaks of power, tapered so that they hold little of their neighbours. */
    private List<double[][]> prominent(Interleaved wave, int most) {
        int reach = length / 12;
        double[] activity = Waves.smooth(Waves.smooth(wave.power(), reach), reach);
        int[] peaks = Peaks.of(activity, 2 * Waves.median(activity), length / 4);
        List<double[][]> stretches = new ArrayList<>();
        int lead = length / 2;
        for (int i = 0; i < Math.min(most, peaks.length); i++) {
            double[][] stretch = wave.cut(peaks[i] - lead, length).rows();
            for (double[] row : stretch) {
                Arrays.setAll(row, t -> row[t] * Math.min(1, 2 * Math.pow(Math.sin(Math.PI * t / length), 4)));
            }
            stretches.add(stretch);
        }
        return stretches;
    }

    /** Alternates between choosing all firings jointly and estimating the components. */
    private Optional<Model> settle(List<Component> start) {
        List<Component> units = start;
        Model best = null;
        for (int round = 0; round < ROUNDS; round++) {
            List<Component> fired = fired(units);
            if (fired.stream().anyMatch(unit -> unit.firings().size() == 0)) {
                break;
            }
            Model model = model(Descent.of(signal, fired)
                    .iterate(3, (unit, residual) -> Potentials.step(unit, residual, Coupling::shared, 2)));
            if (best != null && model.cost > best.cost - 1) {
                break;
            }
            List<Component> settled = model.units().stream()
                    .map(unit -> unit.levelled().recentred(unit.offCentre()))
                    .toList();
            if (settled.stream().allMatch(unit -> isUnit(unit, settled))) {
                best = model;
            }
            units = settled;
        }
        return Optional.ofNullable(best);
    }

    /** A small component that fires only along with far larger ones just patches their errors. */
    private boolean isUnit(Component unit, List<Component> all) {
        double[] larger = all.stream()
                .filter(other -> PATCH * Waves.energy(other.potential()) > Waves.energy(unit.potential()))
                .flatMapToDouble(other -> Arrays.stream(other.firings().times()))
                .toArray();
        long alone = Arrays.stream(unit.firings().times())
                .filter(time -> Arrays.stream(larger).allMatch(other -> Math.abs(other - time) > length / 4.0))
                .count();
        return unit.firings().size() >= FEWEST_FIRINGS
                && 3 * alone > unit.firings().size();
    }

    private List<Component> fired(List<Component> units) {
        Mixture mixture = new Mixture(signal.copy(), length);
        units.forEach(unit ->
                mixture.add(Track.of(unit.firings().train()), Template.steady(Interleaved.of(unit.potential()))));
        Pursuit.improve(mixture, rateHz, false);
        return IntStream.range(0, units.size())
                .mapToObj(unit -> new Component(
                        mixture.template(unit).mean().rows(),
                        Firings.at(mixture.train(unit).samples())))
                .toList();
    }

    /** Twice the negative log posterior (eq. 7), with Schwarz's charge for parameters and the priors above. */
    private Model model(Descent fit) {
        double cost = values * Math.log(fit.q());
        for (Component unit : fit.components()) {
            cost += (PARAMETERS_OF_A_UNIT + 2 * unit.firings().size()) * Math.log(values)
                    + surprise(unit.firings().amplitudes(), AMPLITUDE_SPREAD)
                    + surprise(Train.intervals(unit.firings().times()), INTERVAL_SPREAD);
        }
        return new Model(fit, cost);
    }

    /** Student's t with four degrees of freedom, on a logarithmic scale around the median. */
    private static double surprise(double[] values, double spread) {
        double usual = Math.max(Double.MIN_NORMAL, Waves.median(values));
        return Arrays.stream(values)
                .map(value -> 5 * Math.log1p(Math.pow(Math.log(Math.max(0.01, value / usual)) / spread, 2) / 4))
                .sum();
    }
}
