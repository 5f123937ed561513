package myobench.papers.streams;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.papers.PaperMetrics;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.gestures.RecognitionStudy;
import myobench.scenarios.units.DecompositionStudy;
import myobench.scoring.Metric;
import myobench.scoring.Observations;
import myobench.system.activity.Streams;

/** Trains the same hidden Markov models on moving averages, on motor units and on both, and says which wins. */
public final class StreamStudy implements Study {
    /** Its key under {@code decomposition}. */
    record Keys(
            @Key(help = "For gestures: streams on which hmm is scored side by side, out of averages, units and both.")
            List<Streams.Kind> compare) {}

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(DecompositionStudy.SECTION, Keys.class);
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        List<Streams.Kind> kinds = scenario.section(DecompositionStudy.SECTION, Keys.class).compare().stream()
                .distinct()
                .toList();
        return StudyPlan.when(
                        scenario.hasGestures() && !kinds.isEmpty(),
                        kinds.stream().map(StreamStudy::metric).toList(),
                        context -> run(context, kinds))
                .map(plan -> plan.onlyIf(!scenario.testsOwnSystem(), "hmm"));
    }

    private static Findings run(RunContext context, List<Streams.Kind> kinds) {
        Observations cases = Observations.of(kinds.stream()
                .flatMap(kind -> RecognitionStudy.windowsAs(
                        metric(kind), context.with("system.recognizer=hmm", "system.hmm.streams=" + Names.of(kind)))));
        List<Figure.Range> ranges = kinds.stream()
                .map(kind -> Figure.Range.of(Names.of(kind), cases.summary(metric(kind))))
                .toList();
        String winner = Collections.max(ranges, Comparator.comparingDouble(Figure.Range::median))
                .name();
        Figure figure = new Figure.Ranges(
                "Moving averages against motor units",
                "The same trials, with 95 % intervals. The highest score is that of " + winner + ".",
                "Window accuracy",
                ranges);
        return Findings.of(
                kinds.stream().map(StreamStudy::metric).toList(),
                cases,
                List.of(figure),
                Json.object().put("bestStreams", winner));
    }

    private static Metric metric(Streams.Kind kind) {
        return switch (kind) {
            case AVERAGES -> PaperMetrics.AVERAGES;
            case UNITS -> PaperMetrics.UNITS;
            case BOTH -> PaperMetrics.BOTH;
        };
    }
}
