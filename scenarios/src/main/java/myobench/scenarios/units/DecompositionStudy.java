package myobench.scenarios.units;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.Study;
import myobench.scenarios.contraction.Contraction;
import myobench.scenarios.work.Workers;
import myobench.signals.Block;
import myobench.simulator.RecordingPlan;
import myobench.simulator.electrode.Electrodes.Arrangement;
import myobench.system.Guests;
import myobench.system.activity.Streams;
import myobench.system.decomposer.Decomposers;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Derivation;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Recording;
import org.jspecify.annotations.Nullable;

/** Decomposes each recording of a contraction, and scores the units against those that the simulator fired. */
public final class DecompositionStudy implements Study {
    private static final String SECTION = "decomposition";
    private static final String EXPLAINED = "varianceExplained";

    /** The keys under {@code decomposition}. */
    public record Keys(
            @Key(help = "The decomposer to score on a contraction; see myobench list methods. Default: none.") @Nullable
            String method,

            @Key(min = 1, max = 1000, help = "The most units to report. Default: as many as can be trusted.") @Nullable
            Integer units,

            @Key(
                    fallback = "60",
                    min = 0.05,
                    max = 600,
                    help = "How much of a recording is decomposed, from its start.")
            double longestS,

            @Key(help = "For gestures: streams on which hmm is scored side by side, out of averages, units and both.")
            List<Streams.Kind> compare) {
        public Keys {
            method = method == null ? null : Guests.require("method", method, Decomposers.names());
        }
    }

    private record Scored(Pairing pairing, double explained, List<Figure> figures, ObjectNode details) {}

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(SECTION, Keys.class);
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return !scenario.hasGestures() && keys(scenario).method() != null;
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return Stream.concat(Arrays.stream(UnitMetric.values()).map(UnitMetric::key), Stream.of(EXPLAINED))
                .toList();
    }

    @Override
    public boolean replayable() {
        return true;
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        Keys keys = keys(scenario);
        List<Scored> all = workers.map("Decomposing", cohort.recordings(), recording -> score(recording, keys));
        List<Measurement> measurements = new ArrayList<>(
                UnitMetric.measureAll(all.stream().map(Scored::pairing).toList()));
        double explained = all.stream().mapToDouble(Scored::explained).average().orElseThrow();
        measurements.add(Measurement.of(EXPLAINED, "Variance that the found units explain", "", explained, all.size()));
        ObjectNode details = Json.object().put("method", keys.method());
        ArrayNode recordings = details.putArray("decompositions");
        all.forEach(each -> recordings.add(each.details));
        return new Result(measurements, all.get(0).figures, details);
    }

    static Keys keys(Scenario scenario) {
        return scenario.section(SECTION, Keys.class);
    }

    private static Scored score(SimulatedRecording recording, Keys keys) {
        Contraction contraction = Contraction.of(recording.take(), keys.longestS);
        double rateHz = contraction.rateHz();
        Decomposition result = Recording.of(
                        recording.name(), contraction.signal(), rateHz, electrodes(recording.take()), Derivation.NONE)
                .decompose(
                        Decomposers.named(Objects.requireNonNull(keys.method)),
                        keys.units == null ? OptionalInt.empty() : OptionalInt.of(keys.units));
        Pairing pairing = Pairing.of(truth(contraction), Unit.of(result), Agreement.TOLERANCE_S);
        List<Figure> figures = new ArrayList<>(UnitFigures.of(pairing));
        figures.add(UnitFigures.residual(result));
        ObjectNode details = Json.object().put("recording", recording.name()).setAll(pairing.toJson());
        details.set(
                "confidences",
                Json.tree(result.units().stream().map(unit -> unit.confidence()).toList()));
        details.set("residualShares", Json.tree(result.residualShares()));
        return new Scored(pairing, result.varianceExplained(), figures, details);
    }

    private static List<Unit> truth(Contraction contraction) {
        RecordingPlan take = contraction.take();
        int samples = take.muapSamples();
        List<Unit> units = new ArrayList<>();
        contraction.firingsS().forEach((unit, firingsS) -> {
            Block muap = take.muap(unit, samples);
            List<Waveshape> shapes = IntStream.range(0, muap.channels())
                    .mapToObj(c -> new Waveshape(c + 1, contraction.rateHz(), muap.channel(c)))
                    .toList();
            double[] ordered = Arrays.stream(firingsS).sorted().toArray();
            units.add(new Unit(Integer.toString(unit.id() + 1), ordered, shapes, take.velocityMps(unit)));
        });
        return units;
    }

    /** Only an array or a grid has a spacing along the fibres. */
    private static Electrodes electrodes(RecordingPlan take) {
        var laid = take.setup().electrodes();
        return laid.layout() == Arrangement.GRID
                ? new Electrodes(laid.rows(), laid.columns(), laid.spacingMm())
                : Electrodes.line(laid.count(), laid.layout() == Arrangement.ARRAY ? laid.spacingMm() : null);
    }
}
