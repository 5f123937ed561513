package myobench.scenarios;

import java.util.List;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.reports.Outcome;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.gestures.Evaluation;
import myobench.scenarios.gestures.Protocol;
import myobench.scenarios.gestures.Scores;
import myobench.scenarios.work.Workers;
import myobench.system.Settings;

/** Trains and scores a recognizer on recordings. */
public record RecordedExperiment(Dataset data, Protocol protocol, Settings system, long seed) implements Experiment {
    private record Options(@Key(fallback = "1", help = "") long seed, Node system) {}

    /** The settings are {@code KEY=VALUE}, for the seed and the keys under {@code system}. */
    public static RecordedExperiment of(Dataset data, Protocol protocol, List<String> settings) {
        Options options = Binder.bind(
                settings.stream().map(Documents::setting).reduce(Node.empty(data.name()), Node::overlay),
                Options.class);
        return new RecordedExperiment(data, protocol, Settings.read(options.system()), options.seed());
    }

    @Override
    public List<String> measurements() {
        return Scores.NAMES;
    }

    @Override
    public boolean hasExpectations() {
        return false;
    }

    @Override
    public Outcome run(String command, Workers workers) {
        return Evaluation.run(data, system, protocol, seed, workers)
                .outcome(system.recognizer().name() + " on " + data.name(), system, seed, command);
    }
}
