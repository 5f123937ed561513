package myobench.scenarios.gestures;

import java.util.List;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.reports.Outcome;
import myobench.scenarios.Experiment;
import myobench.scenarios.ModelCache;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.scoring.metrics.GestureMetrics;
import myobench.system.Settings;

/** Trains and scores a recognizer on recordings. */
public record RecordedExperiment(Dataset data, Protocol protocol, Settings system, long seed) implements Experiment {
    private record Options(@Key(fallback = "1", help = "") long seed, Node system) {}

    /** The settings are {@code KEY=VALUE}, for the seed and the keys under {@code system}. */
    public static RecordedExperiment of(
            Dataset data, Protocol protocol, PluginRegistry plugins, List<String> settings) {
        Options options = Binder.bind(
                settings.stream().map(Documents::setting).reduce(Node.empty(data.name()), Node::overlay),
                Options.class);
        return new RecordedExperiment(
                data, protocol, Settings.read(options.system(), plugins.recognizers()), options.seed());
    }

    @Override
    public List<Metric> metrics() {
        return GestureMetrics.GROUP.metrics();
    }

    @Override
    public boolean hasExpectations() {
        return false;
    }

    @Override
    public Outcome run(String command, Workers workers) {
        Scores scores = new Evaluation(data, system, seed, ModelCache.small()).run(protocol, workers, true);
        return scores.outcome(system.recognizer().name() + " on " + data.name(), system, seed, command);
    }
}
