package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Figure;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.simulator.Store;
import myobench.simulator.body.Posture;

/** Tests a scenario in every posture. Postures have no order, so there is no limit to search for. */
final class PostureSurvey {
    static final String KEY = "test.body.posture";

    private final Scenario scenario;
    private final Store store;
    private final boolean strict;
    private final Map<String, Reading> readings = new LinkedHashMap<>();

    PostureSurvey(Scenario scenario, Store store, boolean strict) {
        this.scenario = scenario;
        this.store = store;
        this.strict = strict;
    }

    void run(Workers workers) {
        try (Progress.Task progress = workers.progress().begin("Postures", Posture.values().length)) {
            for (Posture posture : Posture.values()) {
                Scenario held = scenario.with(KEY + "=" + Names.of(posture));
                readings.put(
                        Names.of(posture),
                        Reading.take(held, store, new Workers(workers.threads(), Progress.NONE))
                                .judged(strict));
                progress.step();
            }
        }
    }

    /** Such as "passes forward, down; fails overhead, across". */
    String verdict() {
        if (postures(true).isEmpty() || postures(false).isEmpty()) {
            return (postures(true).isEmpty() ? "fails" : "holds") + " in every posture";
        }
        return "passes " + String.join(", ", postures(true)) + "; fails " + String.join(", ", postures(false));
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("key", KEY)
                .put(
                        "holds",
                        postures(false).isEmpty()
                                ? "everywhere"
                                : postures(true).isEmpty() ? "nowhere" : "in-part")
                .put("verdict", verdict());
        json.set("passesIn", Json.tree(postures(true)));
        json.set("failsIn", Json.tree(postures(false)));
        ArrayNode listed = json.putArray("probes");
        readings.forEach(
                (posture, reading) -> listed.addObject().put("value", posture).setAll(reading.toJson()));
        return json;
    }

    /** Of the first measurement that fails in some posture, or else the first that has a limit. */
    Figure curve(String title) {
        List<Metric> judged = readings.values().iterator().next().measurements().stream()
                .map(Measurement::metric)
                .filter(each -> Names.find(
                                each.name(), scenario.heading().expect().keySet())
                        .isPresent())
                .toList();
        Metric metric = judged.stream()
                .filter(each -> readings.values().stream()
                        .anyMatch(
                                reading -> !reading.passed() && reading.failed().contains(each.name())))
                .findFirst()
                .orElse(judged.get(0));
        return new Figure.Curves(
                title,
                "The scenario " + verdict()
                        + ". With 95 % intervals; the dashed line is the limit of this measurement.",
                KEY,
                List.copyOf(readings.keySet()),
                List.of(new Figure.Curve(
                        scenario.underTest().name(),
                        IntStream.range(0, readings.size()).asDoubleStream().toArray(),
                        readings.values().stream()
                                .map(reading -> reading.get(metric))
                                .toList())),
                scenario.limit(metric.name()).orElse(null));
    }

    private List<String> postures(boolean passed) {
        return readings.entrySet().stream()
                .filter(each -> each.getValue().passed() == passed)
                .map(Map.Entry::getKey)
                .toList();
    }
}
