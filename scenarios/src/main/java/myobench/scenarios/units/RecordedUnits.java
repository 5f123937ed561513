package myobench.scenarios.units;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.scenarios.Experiment;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.scoring.files.AnswerFile;
import myobench.scoring.metrics.UnitMetrics;
import myobench.scoring.units.Agreement;
import myobench.scoring.units.Pairing;
import myobench.scoring.units.ScoredUnit;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Electrodes;
import org.jspecify.annotations.Nullable;

/** Decomposes a recording, and scores the units if its true firings are known. */
public final class RecordedUnits implements Experiment {

    /** A file, with what {@code --rate} and {@code --channels} would say. */
    public record Input(Path file, @Nullable Double rateHz, String channels) {
        private Source open() {
            return Recordings.open(file, rateHz, channels);
        }
    }

    private record Placing(
            @Key(min = 1, max = 1024, help = "") @Nullable Integer rows,

            @Key(fallback = "1", min = 1, max = 1024, help = "")
            int columns,

            @Key(min = 0.01, max = 100, help = "") @Nullable Double spacingMm) {}

    private record Options(
            @Key(fallback = "1", help = "") long seed, Placing electrodes, DecompositionStudy.Keys decomposition) {}

    private final String name;
    private final Input input;
    private final Options options;
    private final double rateHz;
    private final Electrodes electrodes;
    private final List<ScoredUnit> truth;
    private final Decomposer decomposer;

    /** The settings are {@code KEY=VALUE}: the electrodes' rows, columns and spacing, and {@code decomposition}. */
    public RecordedUnits(Input input, @Nullable AnswerFile truth, PluginRegistry plugins, List<String> settings) {
        this.input = input;
        name = input.file.toString();
        Node document = Documents.settings(settings);
        options = Binder.bind(document, Options.class);
        try (Source source = input.open()) {
            Placing placing = options.electrodes;
            int rows = placing.rows == null ? source.layout().channels() / placing.columns : placing.rows;
            electrodes = new Electrodes(rows, placing.columns, placing.spacingMm);
            rateHz = source.layout().rateHz();
        }
        this.truth = truth == null ? List.of() : truth.units(rateHz);
        decomposer = options.decomposition.method() == null
                ? plugins.decomposers().suiting(electrodes)
                : DecompositionStudy.decomposer(document, plugins);
    }

    @Override
    public List<Metric> metrics() {
        return truth.isEmpty() ? FoundUnits.UNSCORED : UnitMetrics.GROUP.metrics();
    }

    @Override
    public boolean hasExpectations() {
        return false;
    }

    @Override
    public Outcome run(String command, Workers workers) {
        DecompositionStudy.Keys keys = options.decomposition;
        Decomposition result = workers.call(() -> {
            try (Source source = input.open()) {
                return keys.decompose(name, source, electrodes, decomposer);
            }
        });
        ObjectNode details = Json.object().put("method", decomposer.name());
        details.set("warnings", Json.tree(result.warnings()));
        Findings findings;
        if (truth.isEmpty()) {
            findings = FoundUnits.withoutTruth(result, details, List.of());
        } else {
            Pairing pairing = workers.call(
                    () -> Pairing.of(truthBefore(keys.longestS()), FoundUnits.scored(result), Agreement.TOLERANCE_S));
            findings = Findings.of(
                    metrics(),
                    FoundUnits.observations("", pairing, result),
                    UnitFigures.of(pairing),
                    details.setAll(pairing.toJson()));
        }
        return new Outcome(decomposer.name() + " on " + name, options.seed, decomposer.summary(), command, findings);
    }

    private List<ScoredUnit> truthBefore(double endS) {
        return truth.stream()
                .map(unit -> new ScoredUnit(
                        unit.name(),
                        Arrays.stream(unit.firingsS())
                                .filter(timeS -> timeS < endS)
                                .toArray(),
                        unit.waveshapes(),
                        unit.velocityMps()))
                .filter(unit -> unit.firingsS().length > 0)
                .toList();
    }
}
