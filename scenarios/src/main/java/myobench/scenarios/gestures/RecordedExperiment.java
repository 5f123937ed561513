package myobench.scenarios.gestures;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.reports.Outcome;
import myobench.scenarios.Experiment;
import myobench.scenarios.ModelCache;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Evaluated;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.targets.TargetEvaluation;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.TargetMetrics;
import org.jspecify.annotations.Nullable;

/**
 * Scores a system on recordings.
 *
 * @param leadMs how early a gesture's own command may come; null for what suits each recording
 */
public record RecordedExperiment(
        Dataset data,
        Protocol protocol,
        SystemUnderTest system,
        long seed,
        @Nullable Double leadMs) implements Experiment {
    private record Options(@Key(fallback = "1", help = "") long seed, Node system) {}

    /** The settings are {@code KEY=VALUE}, for the seed and the keys under {@code system}. */
    public static RecordedExperiment of(
            Dataset data, Protocol protocol, PluginRegistry plugins, List<String> settings) {
        Options options = Binder.bind(Documents.settings(settings), Options.class);
        return new RecordedExperiment(
                data, protocol, system(options.system(), data, protocol, plugins), options.seed(), null);
    }

    /** A user's recognizer that is given no row to train on is taken to be finished. */
    public static SystemUnderTest system(Node keys, Dataset data, Protocol protocol, PluginRegistry plugins) {
        SystemUnderTest system =
                SystemUnderTest.read(data.hasLabels() ? keys : SystemUnderTest.forTargets(keys), plugins);
        boolean testsAlone = protocol == Protocol.ROLES
                && data.labelled().rows().stream().noneMatch(row -> row.role() == Role.TRAIN);
        return testsAlone
                        && system.learns()
                        && plugins.recognizers()
                                .own()
                                .contains(system.settings().recognizer())
                ? new SystemUnderTest.Frozen(system.settings())
                : system;
    }

    @Override
    public List<Metric> metrics() {
        return system.predictsTargets(data)
                ? TargetMetrics.of(data.targetNames().size())
                : GestureMetrics.GROUP.metrics();
    }

    /** Those of its metrics that this system cannot give, each with the reason. */
    public Map<Metric, String> skipped() {
        return system.hasWindows()
                ? Map.of()
                : GestureMetrics.OF_WINDOWS.stream()
                        .collect(Collectors.toMap(metric -> metric, metric -> SystemUnderTest.BlackBox.NO_WINDOWS));
    }

    @Override
    public List<String> conditions() {
        return system.predictsTargets(data) ? data.targetNames() : data.conditions();
    }

    @Override
    public List<Path> files() {
        return Stream.concat(system.files().stream(), data.files().stream()).toList();
    }

    @Override
    public boolean hasExpectations() {
        return false;
    }

    @Override
    public Outcome run(String command, Workers workers) {
        return run(command, workers, true);
    }

    /** With {@code illustrated}, the signal is read again for plots. */
    public Outcome run(String command, Workers workers, boolean illustrated) {
        Evaluated scores = evaluate(ModelCache.small(), workers, illustrated, UnaryOperator.identity());
        return new Outcome(system.name() + " on " + data.name(), seed, system.summary(), command, scores.findings());
    }

    /** On labels or on targets, whichever suits. Each trial goes through {@code inTest} where a fold tests on it. */
    public Evaluated evaluate(ModelCache models, Workers workers, boolean illustrated, UnaryOperator<Row> inTest) {
        if (system.predictsTargets(data)) {
            return new TargetEvaluation(data, system, seed, models).run(protocol, workers, illustrated, inTest);
        }
        Scores scores = new Evaluation(data, system, seed, models, leadMs).run(protocol, workers, illustrated, inTest);
        return new Evaluated(scores.findings(), scores.cost());
    }
}
