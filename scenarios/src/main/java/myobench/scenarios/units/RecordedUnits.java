package myobench.scenarios.units;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.reports.Outcome;
import myobench.scenarios.Experiment;
import myobench.scenarios.work.Workers;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposers;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Derivation;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Recording;
import org.jspecify.annotations.Nullable;

/** Decomposes a recording, and scores the units if its true firings are known. */
public final class RecordedUnits implements Experiment {
    private static final String FOUND = "foundUnits";
    private static final String EXPLAINED = "varianceExplained";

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
    private final List<Unit> truth;

    /** The settings are {@code KEY=VALUE}: the electrodes' rows, columns and spacing, and {@code decomposition}. */
    public RecordedUnits(Input input, @Nullable AnswerFile truth, List<String> settings) {
        this.input = input;
        name = input.file.toString();
        options = Binder.bind(
                settings.stream().map(Documents::setting).reduce(Node.empty(name), Node::overlay), Options.class);
        try (Source source = input.open()) {
            Placing placing = options.electrodes;
            int rows = placing.rows == null ? source.layout().channels() / placing.columns : placing.rows;
            electrodes = new Electrodes(rows, placing.columns, placing.spacingMm);
            rateHz = source.layout().rateHz();
        }
        this.truth = truth == null ? List.of() : truth.units(rateHz);
    }

    @Override
    public List<String> measurements() {
        Stream<String> scores = truth.isEmpty()
                ? Stream.of(FOUND)
                : Stream.of(UnitMetric.values()).map(UnitMetric::key);
        return Stream.concat(scores, Stream.of(EXPLAINED)).toList();
    }

    @Override
    public boolean hasExpectations() {
        return false;
    }

    @Override
    public Outcome run(String command, Workers workers) {
        DecompositionStudy.Keys keys = options.decomposition;
        Decomposer decomposer =
                keys.method() == null ? Decomposers.suiting(electrodes) : Decomposers.named(keys.method());
        Recording recording = Recording.of(name, start(keys.longestS()), rateHz, electrodes, Derivation.NONE);
        Decomposition result = recording.decompose(
                decomposer, keys.units() == null ? OptionalInt.empty() : OptionalInt.of(keys.units()));
        ObjectNode details = Json.object().put("method", decomposer.name());
        details.set("warnings", Json.tree(recording.warnings()));
        List<Measurement> measurements = new ArrayList<>();
        List<Figure> figures;
        if (truth.isEmpty()) {
            measurements.add(
                    Measurement.of(FOUND, "Units reported", "", result.units().size(), 1));
            figures = UnitFigures.of(result);
        } else {
            Pairing pairing = Pairing.of(truthBefore(keys.longestS()), Unit.of(result), Agreement.TOLERANCE_S);
            measurements.addAll(UnitMetric.measureAll(List.of(pairing)));
            figures = UnitFigures.of(pairing);
            details.setAll(pairing.toJson());
        }
        measurements.add(Measurement.of(EXPLAINED, "Variance that they explain", "", result.varianceExplained(), 1));
        String title = decomposer.name() + " on " + name;
        return new Outcome(
                title, options.seed, decomposer.summary(), command, measurements, List.of(), figures, details);
    }

    private Block start(double longestS) {
        try (Source source = input.open()) {
            return source.readUpTo(longestS);
        }
    }

    private List<Unit> truthBefore(double endS) {
        return truth.stream()
                .map(unit -> new Unit(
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
