package myobench.scenarios.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.scoring.units.Agreement;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.filter.Resampler;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Grids;
import myobench.system.decomposer.MotorUnit;
import myobench.system.decomposer.Request;
import myobench.system.math.Waves;

/**
 * A test for a recording without truth: units with known firings are added to it, and it is decomposed again. Their
 * potentials are those of found units, stretched in time and scaled, so that they suit the electrodes and the tissue.
 */
public record Hybrid(List<Added> units) {
    /** Peak to peak, as multiples of the RMS of the channel on which each is largest. */
    private static final double[] SIZES = {0.25, 0.5, 1, 2, 4, 8};

    private static final double STRETCH = 1.2;
    private static final double LOWEST_RATE_HZ = 8;
    private static final double HIGHEST_RATE_HZ = 14;
    private static final double INTERVAL_SPREAD = 0.15;
    private static final double RECOVERED = 0.9;

    /** An added unit, with its best agreement with any found one. */
    public record Added(
            double timesRms, double amplitudeUv, int referenceChannel, double agreement, boolean recovered) {}

    /** {@code first} is the decomposition of the recording as it is, and must have units. */
    public static Hybrid run(Grids grids, Decomposer decomposer, Decomposition first) {
        Decomposition.Span span = first.span();
        double[][] signal = first.excerpt().signal();
        List<MotorUnit> models = first.units().stream()
                .filter(unit -> Waves.energy(signal[unit.referenceChannel() - 1]) > 0)
                .toList();
        Draws draws = new Seed(1).draws();
        List<Request.Given> given = new ArrayList<>();
        for (int i = 0; i < SIZES.length; i++) {
            MotorUnit model = models.get((SIZES.length - 1 - i) % models.size());
            double[] channel = signal[model.referenceChannel() - 1];
            double[][] potential = stretched(model.waveshapesUv(), i % 2 == 0 ? STRETCH : 1 / STRETCH);
            double gain = SIZES[i]
                    * Math.sqrt(Waves.energy(channel) / channel.length)
                    / Waves.peakToPeak(potential[model.referenceChannel() - 1]);
            given.add(new Request.Given(
                    0, model.referenceChannel(), Waves.scaled(potential, gain), firings(span, draws)));
        }
        Decomposition again = grids.decompose(decomposer, new Request(OptionalInt.empty(), List.of(), false, given));
        return new Hybrid(IntStream.range(0, SIZES.length)
                .mapToObj(i -> judged(SIZES[i], given.get(i), again))
                .toList());
    }

    public Figure.Table table() {
        return new Figure.Table(
                "Hybrid test",
                "Units that were added to the recording, and how well a second decomposition found their firings.",
                List.of("added size (x RMS)", "amplitude", "channel", "agreement", "recovered"),
                units.stream()
                        .map(unit -> List.of(
                                Numbers.plain(unit.timesRms),
                                Numbers.rounded(unit.amplitudeUv, 3),
                                Integer.toString(unit.referenceChannel),
                                Numbers.fixed(unit.agreement, 2),
                                unit.recovered ? "yes" : "no"))
                        .toList());
    }

    private static Added judged(double size, Request.Given unit, Decomposition result) {
        double[] trueS = Arrays.stream(unit.firings())
                .map(sample -> result.span().startS() + sample / result.span().rateHz())
                .toArray();
        double agreement = result.units().stream()
                .mapToDouble(found -> Agreement.of(trueS, found.firingsS(), Agreement.TOLERANCE_S)
                        .rate())
                .max()
                .orElse(0);
        double amplitude = Waves.peakToPeak(unit.waveshapes()[unit.referenceChannel() - 1]);
        return new Added(size, amplitude, unit.referenceChannel(), agreement, agreement >= RECOVERED);
    }

    private static double[] firings(Decomposition.Span span, Draws draws) {
        double interval = span.rateHz() / draws.uniform(LOWEST_RATE_HZ, HIGHEST_RATE_HZ);
        double end = span.durationS() * span.rateHz();
        return DoubleStream.iterate(
                        draws.uniform(0, interval), at -> at < end, at -> at + interval * draws.factor(INTERVAL_SPREAD))
                .toArray();
    }

    private static double[][] stretched(double[][] potential, double factor) {
        Resampler resampler = new Resampler(1 / factor);
        return Arrays.stream(potential)
                .map(row -> resampler.read(row, 0, 1 / factor, (int) (row.length * factor)))
                .toArray(double[][]::new);
    }
}
