package myobench.scenarios.units;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.gestures.Evaluation;
import myobench.scenarios.gestures.Metric;
import myobench.scenarios.gestures.Protocol;
import myobench.scenarios.work.Workers;
import myobench.system.Settings;
import myobench.system.activity.Streams;

/** Trains the same hidden Markov models on moving averages, on motor units and on both, and says which wins. */
public final class StreamStudy implements Study {
    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.hasGestures() && !kinds(scenario).isEmpty();
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return kinds(scenario).stream().map(StreamStudy::name).toList();
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        List<Measurement> measurements = new ArrayList<>();
        List<Figure.Range> ranges = new ArrayList<>();
        for (Streams.Kind kind : kinds(scenario)) {
            Settings hmm = scenario.with("system.recognizer=hmm", "system.hmm.streams=" + Names.of(kind))
                    .system();
            Measurement windows = Evaluation.run(cohort.dataset(), hmm, Protocol.ROLES, scenario.seed(), workers)
                    .measurement(Metric.WINDOW_ACCURACY);
            measurements.add(windows.renamed(name(kind), "Window accuracy of hmm on " + Names.of(kind)));
            ranges.add(new Figure.Range(Names.of(kind), windows.low(), windows.value(), windows.high()));
        }
        String winner = ranges.stream()
                .max(Comparator.comparingDouble(Figure.Range::median))
                .orElseThrow()
                .name();
        Figure figure = new Figure.Ranges(
                "Moving averages against motor units",
                "The same trials, with 95 % intervals. The highest score is that of " + winner + ".",
                "Window accuracy",
                ranges);
        return new Result(measurements, List.of(figure), Json.object().put("bestStreams", winner));
    }

    private static List<Streams.Kind> kinds(Scenario scenario) {
        return DecompositionStudy.keys(scenario).compare().stream().distinct().toList();
    }

    private static String name(Streams.Kind kind) {
        return Names.of(kind) + "Accuracy";
    }
}
