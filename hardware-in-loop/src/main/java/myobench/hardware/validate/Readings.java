package myobench.hardware.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.hardware.bench.Pass;
import myobench.hardware.bench.Rig;
import myobench.hardware.stimulus.Wire;
import myobench.hardware.timing.Alignment;
import myobench.scoring.Metric;
import myobench.scoring.metrics.BenchMetrics;
import myobench.signals.Spectrum;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** What the passes of the test signal show, input by input. Each output has had a pass to itself. */
final class Readings {
    private static final int HARMONICS = 5;

    /** Under this share of the strongest input, a sync pattern has come by crosstalk. */
    private static final double LEAST_SHARE = 0.2;

    /** A tone so many times the size that noise would give it shows that an input is alive. */
    private static final double CLEAR_OF_NOISE = 4;

    private final Rig rig;
    private final TestSignal signal;
    private final Map<Metric, Map<Integer, Double>> values = new HashMap<>();
    private final Map<Integer, Response> responses = new TreeMap<>();
    private final Map<Integer, Double> gainsNearMains = new TreeMap<>();
    private final Map<Integer, Spectrum> noise = new TreeMap<>();
    private final Set<Integer> unproven = new TreeSet<>();
    private final List<Integer> dead = new ArrayList<>();

    Readings(Rig rig, TestSignal signal, Map<Integer, Pass> passes) {
        this.rig = rig;
        this.signal = signal;
        passes.forEach((output, pass) -> rig.bench().carriers(output).forEach(wire -> readDriven(wire, output, pass)));
        for (Wire wire : rig.bench().wiring()) {
            if (!wire.carries() && passes.values().stream().noneMatch(pass -> showsTone(pass, wire.input()))) {
                unproven.add(wire.input());
                continue;
            }
            readQuiet(
                    wire.input(),
                    passes.getOrDefault(
                            wire.output(), passes.values().iterator().next()));
            passes.forEach((output, pass) -> {
                if (wire.mode() == Wire.Mode.COMMON && wire.fedBy(output)) {
                    readRejection(wire, output, pass);
                } else if (!wire.fedBy(output)) {
                    readCrosstalk(wire.input(), output, pass);
                }
            });
        }
    }

    /** A metric's value at each input where it could be taken. */
    Map<Integer, Double> of(Metric metric) {
        return values.getOrDefault(metric, Map.of());
    }

    Map<Integer, Response> responses() {
        return responses;
    }

    /** The spectrum of each input while nothing plays, in microvolts. */
    Map<Integer, Spectrum> noise() {
        return noise;
    }

    List<Integer> dead() {
        return dead;
    }

    /** Shorted and common-mode inputs on which no tone was seen. A dead input is as quiet, so they are not measured. */
    Set<Integer> unproven() {
        return unproven;
    }

    private boolean showsTone(Pass pass, int input) {
        return Stream.of(signal.loudest(), signal.nearMains())
                .map(step -> SineFit.of(pass, input, step, step.frequencyHz(), 1))
                .anyMatch(fit -> fit.amplitudes()[0] > Math.max(1e-9, CLEAR_OF_NOISE * fit.floor()));
    }

    private void readDriven(Wire wire, int output, Pass pass) {
        int input = wire.input();
        double levelUv = rig.levelV(output) * wire.uvPerVolt();
        Response response = Response.of(pass, input, signal.sweep(), levelUv);
        Alignment own = pass.found().get(input);
        if (rig.specification().scaled()) {
            put(BenchMetrics.GAIN, input, Math.copySign(response.peak(), own == null ? 1 : own.syncAmplitude()));
        }
        double strongest = rig.bench().inputs().stream()
                .mapToDouble(each -> SineFit.amplitude(pass, each, signal.loudest()))
                .max()
                .orElseThrow();
        double share = SineFit.amplitude(pass, input, signal.loudest())
                / strongest
                * rig.bench().levelUv()
                / levelUv;
        if (own == null || share < LEAST_SHARE) {
            dead.add(input);
            return;
        }
        responses.put(input, response);
        gainsNearMains.put(input, SineFit.amplitude(pass, input, signal.nearMains()) / levelUv);
        if (!rig.specification().scaled()) {
            put(BenchMetrics.UV_PER_COUNT, input, 1 / response.peak());
        }
        put(BenchMetrics.LOWER_CORNER, input, response.cornerHz(-1));
        put(BenchMetrics.UPPER_CORNER, input, response.cornerHz(1));
        put(BenchMetrics.NONLINEARITY, input, nonlinearity(pass, input));
        TestSignal.Step loudest = signal.loudest();
        put(
                BenchMetrics.DISTORTION,
                input,
                SineFit.of(pass, input, loudest, loudest.frequencyHz(), HARMONICS)
                        .distortion());
    }

    /** The worst departure of a level from the best line through zero, over that line's top. */
    private double nonlinearity(Pass pass, int input) {
        double[] asked =
                signal.levels().stream().mapToDouble(TestSignal.Step::level).toArray();
        double[] seen = signal.levels().stream()
                .mapToDouble(step -> SineFit.amplitude(pass, input, step))
                .toArray();
        double slope = MathArrays.linearCombination(asked, seen) / StatUtils.sumSq(asked);
        return IntStream.range(0, asked.length)
                .mapToDouble(i -> Math.abs(seen[i] / slope - asked[i]))
                .max()
                .orElseThrow();
    }

    private void readQuiet(int input, Pass pass) {
        double toUv = rig.specification().scaled() ? 1 : typical(of(BenchMetrics.UV_PER_COUNT), input);
        if (Double.isNaN(toUv)) {
            return;
        }
        SineFit fit = SineFit.of(pass, input, signal.quiet(), rig.bench().mainsHz(), HARMONICS);
        put(BenchMetrics.OFFSET, input, toUv * fit.offset());
        put(BenchMetrics.NOISE, input, toUv * fit.residualRms());
        put(BenchMetrics.HUM, input, toUv * fit.rms());
        double[] quietUv = Arrays.stream(
                        pass.signal(input),
                        (int) pass.sampleAt(input, signal.quiet().fromS()),
                        (int) pass.sampleAt(input, signal.quiet().toS()))
                .map(value -> toUv * value)
                .toArray();
        noise.put(input, Spectrum.of(quietUv, rig.specification().rateHz(), quietUv.length / 4));
    }

    private void readCrosstalk(int victim, int output, Pass pass) {
        rig.bench().carriers(output).stream()
                .filter(wire -> !dead.contains(wire.input()))
                .mapToDouble(wire -> SineFit.amplitude(pass, wire.input(), signal.loudest()))
                .max()
                .ifPresent(tone -> put(
                        BenchMetrics.CROSSTALK,
                        victim,
                        Math.max(
                                of(BenchMetrics.CROSSTALK).getOrDefault(victim, 0.0),
                                SineFit.amplitude(pass, victim, signal.loudest()) / tone)));
    }

    /** A tone that is lost in the noise counts as large as the noise, so the figure is then a lower bound. */
    private void readRejection(Wire wire, int output, Pass pass) {
        if (gainsNearMains.isEmpty()) {
            return;
        }
        TestSignal.Step step = signal.nearMains();
        SineFit fit = SineFit.of(pass, wire.input(), step, step.frequencyHz(), 1);
        double ifDifferential = rig.levelV(output) * wire.uvPerVolt() * typical(gainsNearMains, wire.input());
        double seen = Math.max(fit.amplitudes()[0], fit.floor());
        // An input with not even noise on it is stuck, which says nothing of its rejection.
        put(
                BenchMetrics.MAINS_REJECTION,
                wire.input(),
                seen > 1e-9 ? 20 * Math.log10(ifDifferential / seen) : Double.NaN);
    }

    /** The input's own value, or else the median of the others. */
    private static double typical(Map<Integer, Double> byInput, int input) {
        return byInput.getOrDefault(
                input,
                StatUtils.percentile(
                        byInput.values().stream().mapToDouble(value -> value).toArray(), 50));
    }

    private void put(Metric metric, int input, double value) {
        values.computeIfAbsent(metric, first -> new TreeMap<>()).put(input, value);
    }
}
