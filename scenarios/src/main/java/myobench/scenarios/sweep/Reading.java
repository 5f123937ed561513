package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.documents.Json;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Workers;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.metrics.Metrics;
import myobench.simulator.Store;

/** What one run of a scenario measured, and whether it met its expectations.
 *
 * @param doubts what would fail a strict run
 * @param failed the measurements whose limits were missed, or else were marginal
 */
public record Reading(List<Measurement> measurements, boolean passed, List<String> doubts, List<String> failed) {
    /** With no doubt, and no failure named. */
    public Reading(List<Measurement> measurements, boolean passed) {
        this(measurements, passed, List.of(), List.of());
    }

    /** Under {@code strict}, a doubt is a failure. */
    public Reading judged(boolean strict) {
        return new Reading(measurements, passed && (!strict || doubts.isEmpty()), doubts, failed);
    }

    /** Runs a scenario, reusing what {@code store} holds from others like it. */
    public static Reading take(Scenario scenario, Store store, Workers workers) {
        return take(Testbed.of(scenario), store, workers);
    }

    static Reading take(Testbed testbed, Store store, Workers workers) {
        Outcome outcome = testbed.measure(store, workers);
        return new Reading(
                outcome.measurements(),
                outcome.passed(),
                outcome.remarks().stream()
                        .filter(Remark::doubt)
                        .map(Remark::line)
                        .toList(),
                outcome.expectations().stream()
                        .filter(each -> outcome.passed() ? each.marginal() : !each.passed())
                        .map(each -> each.measurement().name())
                        .toList());
    }

    public static Reading of(JsonNode json) {
        return new Reading(
                Metrics.read(json),
                json.path("passed").asBoolean(),
                json.path("doubts").valueStream().map(JsonNode::asText).toList(),
                json.path("failed").valueStream().map(JsonNode::asText).toList());
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("passed", passed)
                .<ObjectNode>set("doubts", Json.tree(doubts))
                .<ObjectNode>set("failed", Json.tree(failed))
                .set("measurements", Measurement.toJson(measurements));
    }

    /** One that this run did not make was not measured. */
    public Measurement get(Metric metric) {
        return Measurement.find(metric, measurements);
    }

    static Reading mean(List<Reading> seeds) {
        return seeds.size() == 1
                ? seeds.get(0)
                : new Reading(
                        seeds.get(0).measurements().stream()
                                .map(first -> Measurement.overSeeds(seeds.stream()
                                        .map(each -> each.get(first.metric()))
                                        .toList()))
                                .toList(),
                        seeds.stream().allMatch(Reading::passed),
                        seeds.stream()
                                .flatMap(each -> each.doubts.stream())
                                .distinct()
                                .toList(),
                        seeds.stream()
                                .flatMap(each -> each.failed.stream())
                                .distinct()
                                .toList());
    }
}
