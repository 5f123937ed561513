package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.Scenario;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.TargetMetrics;
import myobench.simulator.Setup;
import myobench.simulator.Store;
import myobench.simulator.intent.Task;
import org.jspecify.annotations.Nullable;

/** One recognizer's limits under each of the usual troubles, which strike after training, and on lesser devices. */
public final class Robustness {
    private static final String ACTIVITY = "mixed";
    private static final int ACTIVITY_S = 60;

    /** Where a data set has no limit, this share of its window accuracy or R2 as recorded must be kept. */
    private static final double KEPT_SHARE = 0.9;

    private final Testbed testbed;
    private final @Nullable PostureSurvey postures;
    private final Map<String, LimitSearch> searches = new LinkedHashMap<>();
    private final List<Remark> notes = new ArrayList<>();

    /**
     * Recognizers that share a {@code store} share their subjects' MUAPs. {@code ring} says that a data set's channels lie
     * in order around the limb.
     */
    public Robustness(Testbed given, Store store, boolean strict, boolean ring, Workers workers) {
        if (!given.hasRecognizer()) {
            throw new BadInputException(
                    given.name() + ": has no gestures for a recognizer; use myobench limit on one of its keys");
        }
        notes.addAll(given.remarks());
        testbed = given instanceof RecordedTestbed recorded && given.expected().isEmpty()
                ? limited(recorded, store, workers)
                : given;
        if (testbed instanceof RecordedTestbed data) {
            RecordedStresses found = RecordedStresses.of(data, ring);
            found.stresses().forEach(stress -> add(stress, data, store, strict));
            notes.addAll(found.notes());
            postures = null;
        } else {
            Scenario scenario = ((SimulatedTestbed) testbed).scenario();
            stresses(scenario.test()).forEach(stress -> add(stress, given, store, strict));
            withActivity(scenario)
                    .ifPresent(busy -> add(
                            Stress.of("activity", "test.task.activityLevel", "0", "2", "0.125"),
                            Testbed.of(busy),
                            store,
                            strict));
            postures = scenario.test().head() == null ? new PostureSurvey(scenario, store, strict) : null;
        }
    }

    /** What the reader of its limits must know. Complete once it has run. */
    public List<Remark> notes() {
        return List.copyOf(notes);
    }

    private void add(Stress stress, Testbed base, Store store, boolean strict) {
        searches.put(
                stress.title(), new LimitSearch(stress.range(), index -> stress.apply(base, index), store, strict));
    }

    private Testbed limited(RecordedTestbed data, Store store, Workers workers) {
        Metric metric = data.predictsTargets() ? TargetMetrics.R2 : GestureMetrics.WINDOW_ACCURACY;
        double accuracy = Reading.take(data, store, workers).get(metric).value();
        if (Double.isNaN(accuracy)) {
            return data;
        }
        String least = Numbers.fixed(KEPT_SHARE * accuracy, 3);
        notes.add(Remark.note("With no --expect, " + data.underTest().name() + " must keep a " + metric.name() + " of "
                + least + ", nine tenths of what it reaches as recorded."));
        return data.with("expect." + metric.name() + ".atLeast=" + least);
    }

    /** A recognizer may refuse a lesser device, and that must not cost the other limits. */
    private boolean ran(String title, LimitSearch search, Workers workers) {
        try {
            search.run(workers);
            return true;
        } catch (BadInputException e) {
            if (!RecordedStresses.LESSER_DEVICES.contains(title)) {
                throw e;
            }
            notes.add(new Remark(Remark.Kind.SKIPPED, title, String.valueOf(e.getMessage())));
            return false;
        }
    }

    public Outcome run(String command, Workers workers) {
        List<List<String>> rows = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        ObjectNode limits = Json.object();
        searches.entrySet().removeIf(each -> !ran(each.getKey(), each.getValue(), workers));
        searches.forEach((title, search) -> {
            ObjectNode found = search.toJson();
            found.remove("format");
            limits.set(title, found);
            rows.add(List.of(title, found.path("key").asText(), search.verdict()));
            figures.add(search.curve(title, search.decisive()));
        });
        if (postures != null) {
            postures.run(workers);
            limits.set("posture", postures.toJson());
            rows.add(List.of("posture", PostureSurvey.KEY, postures.verdict()));
            figures.add(postures.curve("posture"));
        }
        figures.add(
                0,
                new Figure.Table(
                        "Limits",
                        "Where the expectations of " + testbed.name() + " stop holding.",
                        List.of("Trouble", "Key", testbed instanceof RecordedTestbed ? "The system" : "The scenario"),
                        rows));
        SystemUnderTest recognizer = testbed.underTest();
        ObjectNode details = Json.object().put("recognizer", recognizer.name()).set("limits", limits);
        return new Outcome(
                recognizer.name() + " on " + testbed.name(),
                testbed.seed(),
                recognizer.summary(),
                command,
                Findings.showing(figures, details)
                        .with(notes)
                        .with(searches.values().stream()
                                .flatMap(each -> each.remarks().stream())
                                .toList()));
    }

    /** A test with no activity gets some at its end. There is none for a head, for tracking, or for a limb that has no such activity. */
    private static Optional<Scenario> withActivity(Scenario scenario) {
        Setup test = scenario.test();
        if (!test.script().usedActivities().isEmpty()) {
            return Optional.of(scenario);
        }
        if (test.head() != null
                || scenario.tracksTargets()
                || !test.activities().containsKey(ACTIVITY)) {
            return Optional.empty();
        }
        if (test.task().kind() == Task.Kind.GESTURES) {
            return Optional.of(scenario.with("test.task.activities." + ACTIVITY + "=" + ACTIVITY_S));
        }
        ArrayNode steps = (ArrayNode) Json.tree(test.task().script());
        steps.addObject().put("do", ACTIVITY).put("forS", ACTIVITY_S);
        return Optional.of(scenario.with("test.task.script=" + steps));
    }

    private static List<Stress> stresses(Setup test) {
        String effort = Numbers.plain(test.task().effort());
        return List.of(
                Stress.of(
                        "noise",
                        "test.noise.snrDb",
                        Numbers.plain(test.noise().snrDb()),
                        Numbers.plain(test.noise().snrDb() - 24),
                        "1"),
                Stress.of("hum", "test.noise.mains.amplitudeUv", "0", "160", "5"),
                Stress.of("shift", "test.shift.aroundMm", "0", "32", "2"),
                Stress.of("fatigue", "test.physiology.fatigue.slowing", "0", "0.4", "0.05"),
                Stress.of(
                        "effort",
                        "test.task.effort",
                        effort,
                        Numbers.plain(test.task().effort() / 5),
                        Numbers.plain(test.task().effort() / 10)),
                Stress.of("days", "test.day", Integer.toString(test.day()), Integer.toString(test.day() + 4), "1"),
                Stress.lostChannels(test.electrodes().count()));
    }
}
