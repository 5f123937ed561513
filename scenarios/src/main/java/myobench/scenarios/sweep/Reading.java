package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.documents.Json;
import myobench.reports.Outcome;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Workers;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.metrics.Metrics;
import myobench.simulator.Store;

/** What one run of a scenario measured, and whether it met its expectations. */
public record Reading(List<Measurement> measurements, boolean passed) {
    /** Runs a scenario, reusing what {@code store} holds from others like it. */
    public static Reading take(Scenario scenario, Store store, Workers workers) {
        Outcome outcome = new Runner(scenario, store).measure(workers);
        return new Reading(outcome.measurements(), outcome.passed());
    }

    public static Reading of(JsonNode json) {
        return new Reading(Metrics.read(json), json.path("passed").asBoolean());
    }

    public ObjectNode toJson() {
        return Json.object().put("passed", passed).set("measurements", Measurement.toJson(measurements));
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
                        seeds.stream().allMatch(Reading::passed));
    }
}
