package myobench.scenarios.units;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import myobench.documents.BadKeyException;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.contraction.Contraction;
import myobench.scoring.Observations;
import myobench.scoring.metrics.UnitMetrics;
import myobench.scoring.units.Agreement;
import myobench.scoring.units.Pairing;
import myobench.scoring.units.ScoredUnit;
import myobench.scoring.units.Waveshape;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.format.Spool;
import myobench.simulator.RecordingPlan;
import myobench.simulator.electrode.Electrodes.Arrangement;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Derivation;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Grids;
import myobench.system.decomposer.Wiring;
import org.jspecify.annotations.Nullable;

/** Decomposes each recording of a contraction, and scores the units against those that the simulator fired. */
public final class DecompositionStudy implements Study {
    public static final String SECTION = "decomposition";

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
            double longestS) {
        Decomposition decompose(String name, Source source, Electrodes electrodes, Decomposer decomposer) {
            try (Spool spool = Spool.of(source, 0, source.layout().sampleAt(longestS))) {
                return new Grids(name, spool, source.layout().rateHz(), 0, Wiring.inOrder(electrodes), Derivation.NONE)
                        .decompose(decomposer, units == null ? OptionalInt.empty() : OptionalInt.of(units));
            }
        }
    }

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(SECTION, Keys.class);
    }

    @Override
    public Part part() {
        return Part.SYSTEM;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        Keys keys = scenario.section(SECTION, Keys.class);
        if (keys.method == null) {
            return Optional.empty();
        }
        Decomposer decomposer = decomposer(scenario.document(), scenario.plugins());
        return StudyPlan.when(
                        !scenario.hasRecognizer(),
                        UnitMetrics.GROUP.metrics(),
                        context -> run(context, keys, decomposer))
                .map(StudyPlan::asReplayable);
    }

    /** The one that a document names under {@code decomposition.method}. */
    static Decomposer decomposer(Node document, PluginRegistry plugins) {
        try {
            return plugins.decomposers()
                    .named(document.get(SECTION).get("method").text());
        } catch (BadKeyException e) {
            throw document.get(SECTION).locate(e);
        }
    }

    private static Findings run(RunContext context, Keys keys, Decomposer decomposer) {
        List<Findings> all = context.workers()
                .map("Decomposing", context.cohort().recordings(), recording -> score(recording, keys, decomposer));
        ObjectNode details = Json.object().put("method", decomposer.name());
        details.putArray("decompositions")
                .addAll(all.stream().map(Findings::details).toList());
        Observations cases = all.stream().map(Findings::observations).reduce(Observations.NONE, Observations::plus);
        return Findings.of(UnitMetrics.GROUP.metrics(), cases, all.get(0).figures(), details);
    }

    private static Findings score(SimulatedRecording recording, Keys keys, Decomposer decomposer) {
        RecordingPlan take = recording.take();
        Decomposition result = keys.decompose(recording.name(), take.signal(), electrodes(take), decomposer);
        Pairing pairing = Pairing.of(truth(take, keys.longestS), FoundUnits.scored(result), Agreement.TOLERANCE_S);
        List<Figure> figures = new ArrayList<>(UnitFigures.of(pairing));
        figures.add(UnitFigures.residual(result));
        ObjectNode details = Json.object().put("recording", recording.name()).setAll(pairing.toJson());
        details.set(
                "confidences",
                Json.tree(result.units().stream().map(unit -> unit.confidence()).toList()));
        details.set("warnings", Json.tree(result.warnings()));
        details.set("residualShares", Json.tree(result.residualShares()));
        return new Findings(List.of(), FoundUnits.observations(recording.subject(), pairing, result), figures, details);
    }

    private static List<ScoredUnit> truth(RecordingPlan take, double longestS) {
        double rateHz = take.setup().amplifier().rateHz();
        int samples = take.muapSamples();
        List<ScoredUnit> units = new ArrayList<>();
        Contraction.firingsS(take, longestS).forEach((unit, firingsS) -> {
            Block muap = take.muap(unit, samples);
            List<Waveshape> shapes = IntStream.range(0, muap.channels())
                    .mapToObj(c -> new Waveshape(c + 1, rateHz, muap.channel(c)))
                    .toList();
            double[] ordered = Arrays.stream(firingsS).sorted().toArray();
            units.add(new ScoredUnit(Integer.toString(unit.id() + 1), ordered, shapes, take.velocityMps(unit)));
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
