package myobench.system.decomposer.dvca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.fibre.McGillSource;
import myobench.signals.filter.Cascade;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Recording;
import myobench.system.decomposer.Stretch;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Firings;
import myobench.system.math.Convolution;
import myobench.system.math.Interleaved;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;

/** The iteration of the published dVCA. */
final class TenSteps {
    private static final double WAVESHAPE_S = 0.02;

    /** The paper allows periods from 2 ms, but below a waveshape's length Y measures the waveshape itself. */
    private static final double SHORTEST_PERIOD_S = WAVESHAPE_S;

    private static final double LONGEST_PERIOD_S = 0.25;
    private static final double LONGEST_CONDUCTION_S = 0.005;

    /** Offsets are small beside the period: a firing is sought within this share of it. */
    private static final double SLACK = 0.1;

    /** Coincidences of two components also raise Y, so this many of its maxima are followed up. */
    private static final int PERIODS_TRIED = 6;

    /** A place in the sequence holds a firing if it matches this share as well as the best. */
    private static final double PRESENT = 0.4;

    /** A component that stands out less than this from the residual, in standard deviations, is noise. */
    private static final double LEAST_SEPARATION = 5;

    private static final int MOST_ITERATIONS = 20;

    private record Model(List<Periodic> parameters, Descent fit) {}

    private final Recording recording;
    private final Stretch cleaned;
    private final Interleaved signal;
    private final int channels;

    TenSteps(Recording recording) {
        this.recording = recording;
        this.cleaned = recording.whole().cleaned();
        this.signal = Interleaved.of(cleaned.channels());
        this.channels = signal.channels();
    }

    /** Steps 8 and 10: each new component is fitted to what the others leave, and then all are fitted in turn. */
    Decomposition run(int units) {
        Model model = model(List.of());
        for (int count = 0; count < units; count++) {
            Model known = model;
            Optional<Model> grown = Arrays.stream(periods(known.fit.residual().rows()))
                    .parallel()
                    .mapToObj(period -> recounted(converge(extended(known, period))))
                    .min(Comparator.comparingDouble(tried -> tried.fit.q()));
            if (grown.isEmpty() || candidates(grown.get()).get(count).separation() < LEAST_SEPARATION) {
                break;
            }
            model = grown.get();
        }
        int earliest = model.parameters.stream().mapToInt(Periodic::peak).min().orElse(0);
        Descent aligned = model(model.parameters.stream()
                        .map(unit -> unit.peakingAt(earliest))
                        .toList())
                .fit;
        Descent fit = new Descent(aligned.components(), aligned.residual(), model.fit.history());
        return Decomposition.of(recording, cleaned, fit, candidates(model));
    }

    /** Step 2 for a new component: the highest maxima of Y (eq. 12). */
    private int[] periods(double[][] deduced) {
        int shortest = samples(SHORTEST_PERIOD_S);
        double[] y = IntStream.range(shortest, Math.min(samples(LONGEST_PERIOD_S), recording.samples() / 2))
                .mapToDouble(lag -> Periodic.periodicity(deduced, lag))
                .toArray();
        return Arrays.stream(Peaks.of(y, 0, samples(0.002)))
                .limit(PERIODS_TRIED)
                .map(lag -> lag + shortest)
                .toArray();
    }

    private Model extended(Model known, int period) {
        Interleaved residual = known.fit.residual().copy();
        Periodic guess = new Periodic(firstGuess(), new double[0], period, 0, new double[0])
                .withConduction(residual.rows(), samples(LONGEST_CONDUCTION_S));
        // The source is far narrower than a potential on the skin, so the count is made again with the first waveshape.
        Periodic rough = counted(guess, residual);
        Interleaved rest =
                Descent.of(residual, List.of(rough.component(channels))).residual();
        Periodic unit = counted(rough.withWaveshape(rest), residual);
        unit.component(channels).addTo(residual, -1);
        List<Periodic> parameters = new ArrayList<>(known.parameters);
        parameters.add(improve(unit, residual));
        return model(parameters);
    }

    /** Eq. 21, with its spike in the middle of the window. */
    private double[] firstGuess() {
        int length = samples(WAVESHAPE_S);
        double stepMs = 1000 / recording.rateHz();
        double[] slope = new double[length];
        Arrays.setAll(slope, t -> {
            double timeMs = (t - length / 2.0) * stepMs + McGillSource.N / McGillSource.K_PER_MS;
            return McGillSource.spike(timeMs + stepMs / 2) - McGillSource.spike(timeMs - stepMs / 2);
        });
        new Cascade(List.of(McGillSource.afterpotential(recording.rateHz())), 1).filter(new Block(1, slope));
        return Waves.scaled(slope, 1 / Waves.peakToPeak(slope));
    }

    /** Step 1, which the paper does by eye: follows the period in both directions from the start that matches best. */
    private Periodic counted(Periodic unit, Interleaved deduced) {
        double[][] potential = unit.component(channels).potential();
        double[] match =
                new Convolution(deduced, potential[0].length, potential[0].length / 2).with(Interleaved.of(potential));
        int[] best = {Peaks.highest(match)};
        double most = 0;
        for (int start : Arrays.stream(Peaks.of(match, PRESENT * match[best[0]], samples(0.002)))
                .limit(12)
                .toArray()) {
            int[] times = IntStream.concat(
                            follow(match, start, -unit.period()).skip(1), follow(match, start, unit.period()))
                    .sorted()
                    .toArray();
            double total =
                    Arrays.stream(times).mapToDouble(t -> match[t] * match[t]).sum();
            if (total > most) {
                most = total;
                best = times;
            }
        }
        double energy = Waves.energy(potential);
        return unit.withFirings(new Firings(
                Arrays.stream(best).mapToDouble(t -> Peaks.refine(match, t)).toArray(),
                Arrays.stream(best)
                        .mapToDouble(t -> Math.max(0, match[t]) / energy)
                        .toArray()));
    }

    private static IntStream follow(double[] match, int start, double period) {
        int slack = (int) Math.ceil(SLACK * Math.abs(period));
        return IntStream.iterate(start, t -> t >= 0 && match[t] > PRESENT * match[start], t -> {
            int from = Math.max(0, (int) (t + period) - slack);
            int to = Math.min(match.length, (int) (t + period) + slack + 1);
            return from < to ? from + Peaks.highest(Arrays.copyOfRange(match, from, to)) : -1;
        });
    }

    /** Step 1 again, now that each component can be seen without the others. */
    private Model recounted(Model start) {
        Model model = start;
        for (int unit = 0; unit < start.parameters.size(); unit++) {
            List<Periodic> parameters = new ArrayList<>(model.parameters);
            Interleaved deduced = model.fit.components().get(unit).deduced(model.fit.residual());
            parameters.set(unit, counted(parameters.get(unit), deduced));
            Model tried = converge(model(parameters));
            model = tried.fit.q() < model.fit.q() ? tried : model;
        }
        return model;
    }

    /** Step 9. */
    private Model converge(Model start) {
        Model model = start;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Interleaved residual = model.fit.residual().copy();
            List<Periodic> next = new ArrayList<>();
            double change = 0;
            for (Periodic unit : model.parameters) {
                Periodic improved = improve(unit, residual);
                change += Descent.change(new double[][] {unit.waveshape()}, new double[][] {improved.waveshape()});
                next.add(improved);
            }
            Descent fit = model.fit.followedBy(components(next), residual);
            if (!(fit.q() <= model.fit.q())) {
                break;
            }
            model = new Model(next, fit);
            if (change / next.size() < Descent.SETTLED) {
                break;
            }
        }
        return model;
    }

    /** Steps 2 to 7. */
    private Periodic improve(Periodic unit, Interleaved residual) {
        double[][] deduced = unit.component(channels).deduced(residual).rows();
        int slack = (int) Math.ceil(SLACK * unit.period());
        Periodic paced = unit.withPeriod(deduced, (int) unit.period() - slack, (int) unit.period() + slack)
                .withConduction(deduced, samples(LONGEST_CONDUCTION_S));
        Component before = unit.component(channels).replace(residual, paced.component(channels));
        Periodic timed = paced.withFirings(before.withLatencies(residual, slack).firings())
                .detrended();
        before = before.replace(residual, timed.component(channels));
        Periodic shaped = timed.withWaveshape(residual);
        before = before.replace(residual, shaped.component(channels));
        return shaped.withFirings(
                before.replace(residual, before.withAmplitudes(residual)).firings());
    }

    private Model model(List<Periodic> parameters) {
        return new Model(parameters, Descent.of(signal, components(parameters)));
    }

    private List<Component> components(List<Periodic> parameters) {
        return parameters.stream().map(unit -> unit.component(channels)).toList();
    }

    /** A waveshape fitted to noise takes up one variance for each of its samples, which is no evidence. */
    private List<Candidate> candidates(Model model) {
        double variance = model.fit.q() / channels / recording.samples();
        return model.fit.components().stream()
                .map(unit -> {
                    double explained = Waves.energy(unit.potential())
                            * Waves.energy(unit.firings().amplitudes());
                    double evidence = explained / variance - 2 * samples(WAVESHAPE_S);
                    return new Candidate(
                            unit.firings(),
                            Math.sqrt(Math.max(0, evidence) / unit.firings().size()),
                            unit.firings().train().regularity());
                })
                .toList();
    }

    private int samples(double timeS) {
        return (int) Math.round(timeS * recording.rateHz());
    }
}
