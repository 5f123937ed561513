package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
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
import myobench.scenarios.Scenario;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.work.Workers;
import myobench.simulator.Setup;
import myobench.simulator.Store;
import myobench.simulator.intent.Task;
import org.jspecify.annotations.Nullable;

/** One recognizer's limits under each of the usual troubles, all of which strike after training. */
public final class Robustness {
    /** {@code setting} is a format for the value. */
    private record Stress(String title, Range range, String setting) {
        static Stress of(String title, String key, String from, String to, String step) {
            return new Stress(
                    title, new Range(key, new BigDecimal(from), new BigDecimal(to), new BigDecimal(step)), key + "=%s");
        }

        Scenario apply(Scenario base, int index) {
            String value = range.value(index).toPlainString();
            return setting.endsWith("-%s") && index == 0 ? base : base.with(setting.replace("%s", value));
        }
    }

    private static final String ACTIVITY = "mixed";
    private static final int ACTIVITY_S = 60;

    private final Scenario scenario;
    private final @Nullable PostureSurvey postures;
    private final Map<String, LimitSearch> searches = new LinkedHashMap<>();

    /** Recognizers that share a {@code store} share their subjects' MUAPs. */
    public Robustness(Scenario scenario, Store store, boolean strict) {
        if (!scenario.hasGestures()) {
            throw new BadInputException(
                    scenario.name() + ": has no gestures for a recognizer; use myobench limit on one of its keys");
        }
        this.scenario = scenario;
        for (Stress stress : stresses(scenario.test())) {
            searches.put(
                    stress.title(),
                    new LimitSearch(stress.range(), index -> stress.apply(scenario, index), store, strict));
        }
        withActivity(scenario).ifPresent(busy -> {
            Stress level = Stress.of("activity", "test.task.activityLevel", "0", "2", "0.125");
            searches.put(
                    level.title(), new LimitSearch(level.range(), index -> level.apply(busy, index), store, strict));
        });
        postures = scenario.test().head() == null ? new PostureSurvey(scenario, store, strict) : null;
    }

    public Outcome run(String command, Workers workers) {
        List<List<String>> rows = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        ObjectNode limits = Json.object();
        searches.forEach((title, search) -> {
            ObjectNode found = search.run(workers).toJson();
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
                        "Where the expectations of " + scenario.name() + " stop holding.",
                        List.of("Trouble", "Key", "The scenario"),
                        rows));
        SystemUnderTest recognizer = scenario.underTest();
        ObjectNode details = Json.object().put("recognizer", recognizer.name()).set("limits", limits);
        return new Outcome(
                recognizer.name() + " on " + scenario.name(),
                scenario.seed(),
                recognizer.summary(),
                command,
                Findings.showing(figures, details)
                        .with(searches.values().stream()
                                .flatMap(each -> each.remarks().stream())
                                .toList()));
    }

    /** A test with no activity gets some at its end. There is none for a head, or for a limb that has no such activity. */
    private static Optional<Scenario> withActivity(Scenario scenario) {
        Setup test = scenario.test();
        if (!test.script().usedActivities().isEmpty()) {
            return Optional.of(scenario);
        }
        if (test.head() != null || !test.activities().containsKey(ACTIVITY)) {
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
                new Stress(
                        "lost channels",
                        new Range(
                                "number in test.faults.dead",
                                BigDecimal.ZERO,
                                BigDecimal.valueOf(Math.max(1, test.electrodes().count() / 2)),
                                BigDecimal.ONE),
                        "test.faults.dead=1-%s"));
    }
}
