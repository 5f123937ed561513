package myobench.papers.bugs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.gate.RegressionGate;
import myobench.scenarios.gate.StoredResult;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.Expectation;
import myobench.scoring.Limit;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.metrics.ControlMetrics;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.UnitMetrics;
import myobench.signals.Segment;
import myobench.simulator.Store;

/** Runs inside a {@link Mutant}. Each case is one that the rig must fail; the answer names those that it passed. */
public final class BadCases implements BiFunction<List<String>, Store, List<String>> {
    @Override
    public List<String> apply(List<String> names, Store store) {
        return names.stream().filter(name -> passes(name, store)).toList();
    }

    private static boolean passes(String name, Store store) {
        return switch (name) {
            case "chatter" -> meets(GestureMetrics.CLEAN_COMMANDS, new Limit(0.5, null), "b@2.1", "a@2.3");
            case "a command at rest" -> meets(GestureMetrics.FALSE_COMMANDS, new Limit(null, 1.0), "a@2.3", "a@5");
            case "a late command" -> meets(GestureMetrics.LATENCY, new Limit(null, 500.0), "a@2.9");
            case "silence" -> meets(GestureMetrics.LATENCY, new Limit(null, 500.0));
            case "a command in a fault" -> meets(GestureMetrics.FAULT_COMMANDS, new Limit(null, 0.0), "b@7.5");
            case "slower subjects" ->
                gatePasses(GestureMetrics.LATENCY, new double[] {200, 400, 600}, new double[] {240, 450, 645});
            case "fewer units" -> gatePasses(UnitMetrics.ACCURATE_UNITS, new double[] {20}, new double[] {10});
            case "a delayed pointer" -> points(store, "control.delayMs=5000");
            case "a slipping band" -> points(store, "test.shift.slip={aroundMm: 100, durationS: 0.5}");
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The gesture a lasts from 2 to 3 s, and a fault from 7 to 8 s. */
    private static boolean meets(Metric metric, Limit limit, String... commands) {
        List<Segment> timeline = List.of(new Segment("rest", 0, 2), new Segment("a", 2, 3), new Segment("rest", 3, 10));
        GroundTruth truth = new GroundTruth(
                0,
                List.of(),
                timeline,
                List.of(new Segment("liftOff", 7, 8)),
                List.of(),
                1000,
                GroundTruth.Allowances.lead(0));
        OutputLog log = new OutputLog(1);
        for (String each : commands) {
            double timeS = Double.parseDouble(each.substring(2));
            log.add(new OutputLog.Command(timeS, timeS, each.substring(0, 1)));
        }
        return new Expectation(
                        StreamScore.observations(List.of(StreamScore.of("", truth, log)))
                                .summary(metric),
                        limit)
                .passed();
    }

    private static boolean gatePasses(Metric metric, double[] before, double[] now) {
        Function<double[], Outcome> outcome = values -> new Outcome(
                "arm",
                1,
                "",
                "",
                Findings.of(
                        List.of(metric),
                        Observations.of(IntStream.range(0, values.length)
                                .mapToObj(i -> Observation.of(metric, "s" + i, values[i]))),
                        List.of(),
                        Json.object()));
        StoredResult earlier = new StoredResult(
                Path.of("result.json"), List.of(outcome.apply(before).toJson()));
        return new RegressionGate(earlier, 0.02)
                .judge(List.of(outcome.apply(now)))
                .get(0)
                .passed();
    }

    private static boolean points(Store store, String trouble) {
        Scenario scenario = Scenario.load(
                "pointer",
                "subjects=1",
                "system.recognizer=lda",
                "task.repetitions=2",
                "control.pointing={targets: 4, timeoutS: 6}",
                trouble);
        return new Runner(scenario, store)
                        .measure(new Workers(1, Progress.NONE))
                        .measurement(ControlMetrics.COMPLETION)
                        .value()
                >= 0.5;
    }
}
