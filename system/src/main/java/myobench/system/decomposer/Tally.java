package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Firings;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;
import org.jspecify.annotations.Nullable;

/** Adds up the fits of the same units to the windows of one recording. */
final class Tally {
    /** One unit's firings, and the sums of its potentials over them. */
    private static final class Sums {
        final DoubleStream.Builder times = DoubleStream.builder();
        final DoubleStream.Builder sizes = DoubleStream.builder();
        final double[][] potential;
        final double[][] mean;
        final double[][] noise;
        final PulseTrain pulseTrain;
        double weight;

        Sums(int channels, int length, PulseTrain pulseTrain) {
            this.pulseTrain = pulseTrain;
            potential = new double[channels][length];
            mean = new double[channels][length];
            noise = new double[channels][length];
        }
    }

    private final Recording recording;
    private final List<Candidate> candidates;
    private final List<Sums> sums = new ArrayList<>();
    private final List<Artefact> artefacts = new ArrayList<>();
    private final List<List<Double>> histories = new ArrayList<>();
    private final double[] residualEnergies;
    private double signalEnergy = Double.MIN_NORMAL;
    private double loudest = -1;
    private Decomposition.@Nullable Excerpt excerpt;

    Tally(Recording recording, List<Candidate> candidates) {
        this.recording = recording;
        this.candidates = candidates;
        residualEnergies = new double[recording.electrodes().channels()];
    }

    /** The fit has a component for each candidate. Its firings count from sample {@code from} up to {@code to}. */
    void add(Stretch signal, Descent fit, double from, double to) {
        List<double[]> sources = PulseTrain.sources(signal, fit);
        int kept = recording.request().pulseTrains() ? recording.samples() : 0;
        for (int unit = 0; unit < candidates.size(); unit++) {
            Component component = fit.components().get(unit);
            if (sums.size() == unit) {
                sums.add(new Sums(signal.channels().length, component.length(), new PulseTrain(kept)));
            }
            add(sums.get(unit), component, fit.residual(), signal.start(), from, to);
            sums.get(unit)
                    .pulseTrain
                    .add(signal, sources.get(unit), component.firings().times(), (int) Math.max(0, from), (int)
                            Math.min(recording.samples(), to));
        }
        double[][] residual = fit.residual().rows();
        Arrays.setAll(residualEnergies, c -> residualEnergies[c] + Waves.energy(residual[c]));
        double energy = Waves.energy(signal.channels());
        signalEnergy += energy;
        histories.add(fit.history());
        artefacts.addAll(signal.artefacts());
        if (energy > loudest) {
            loudest = energy;
            excerpt = new Decomposition.Excerpt(signal.channels(), residual, signal.start() / signal.rateHz());
        }
    }

    Decomposition result() {
        Background background = new Background(Background.weights(residualEnergies), signalEnergy);
        List<MotorUnit> units = new ArrayList<>();
        for (int unit = 0; unit < sums.size(); unit++) {
            Sums own = sums.get(unit);
            double size = Math.sqrt(Waves.energy(own.potential)) / own.weight;
            if (size > 0) {
                Firings firings = new Firings(
                        own.times.build().toArray(),
                        Waves.scaled(own.sizes.build().toArray(), 1 / size));
                double scale = 1 / own.weight;
                units.add(MotorUnit.of(
                        new Component(Waves.scaled(own.potential, scale), firings),
                        new Firings.Average(Waves.scaled(own.mean, scale), Waves.scaled(own.noise, scale)),
                        candidates.get(unit),
                        own.pulseTrain,
                        recording,
                        background));
            }
        }
        double[] shares =
                new double[histories.stream().mapToInt(List::size).max().orElseThrow()];
        for (List<Double> history : histories) {
            Arrays.setAll(shares, i -> shares[i] + history.get(Math.min(i, history.size() - 1)) / signalEnergy);
        }
        return new Decomposition(
                recording.span(),
                units,
                shares,
                signalEnergy,
                Objects.requireNonNull(excerpt),
                Artefact.joined(artefacts),
                List.of());
    }

    private static void add(Sums sums, Component component, Interleaved residual, int start, double from, double to) {
        Firings firings = component.firings();
        double size = Math.sqrt(Waves.energy(component.potential()));
        double weight = 0;
        for (int f = 0; f < firings.size(); f++) {
            double time = start + firings.times()[f];
            if (time >= from && time < to) {
                sums.times.add(time);
                sums.sizes.add(size * firings.amplitudes()[f]);
                weight += firings.amplitudes()[f];
            }
        }
        Firings.Average free = component.freePotential(residual);
        Waves.add(sums.potential, component.potential(), 0, weight);
        Waves.add(sums.mean, free.mean(), 0, weight);
        Waves.add(sums.noise, free.noise(), 0, weight);
        sums.weight += weight;
    }
}
