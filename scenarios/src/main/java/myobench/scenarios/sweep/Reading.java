package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.DoubleStream;
import myobench.documents.Json;
import myobench.reports.Measurement;
import myobench.reports.Outcome;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.StoredResult;
import myobench.scenarios.units.UnitMetric;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** What one run of a scenario measured, and whether it met its expectations. */
public record Reading(List<Measurement> measurements, boolean passed) {
    /** Runs a scenario, reusing what {@code store} holds from others like it. */
    public static Reading take(Scenario scenario, Store store, Workers workers) {
        Outcome outcome = new Runner(scenario, store).run("", workers);
        return new Reading(outcome.measurements(), outcome.passed());
    }

    public static Reading of(JsonNode json) {
        return new Reading(StoredResult.measurements(json), json.path("passed").asBoolean());
    }

    public ObjectNode toJson() {
        return Json.object().put("passed", passed).set("measurements", Measurement.toJson(measurements));
    }

    /** One that this run did not make was not measured. */
    public Measurement get(String name) {
        return measurements.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(Measurement.of(name, name, "", Double.NaN, 0));
    }

    /**
     * The mean over seeds, but the worst of what is a worst case already. A mean's interval is the wider of the seeds'
     * own, pooled, and Student's over their values.
     */
    static Reading mean(List<Reading> seeds) {
        return seeds.size() == 1
                ? seeds.get(0)
                : new Reading(
                        seeds.get(0).measurements().stream()
                                .map(first -> meanOf(seeds.stream()
                                        .map(each -> each.get(first.name()))
                                        .toList()))
                                .toList(),
                        seeds.stream().allMatch(Reading::passed));
    }

    private static Measurement meanOf(List<Measurement> each) {
        int n = each.size();
        double[] values = each.stream().mapToDouble(Measurement::value).toArray();
        Measurement first = each.get(0);
        long count = each.stream().mapToLong(Measurement::count).sum();
        if (first.name().equals(UnitMetric.FEWEST_ACCURATE_UNITS.key())) {
            return Measurement.of(
                    first.name(),
                    first.title(),
                    first.unit(),
                    DoubleStream.of(values).min().orElseThrow(),
                    count);
        }
        double mean = StatUtils.mean(values);
        double between = new TDistribution(n - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(values) / n);
        double low = mean - wider(between, each.stream().mapToDouble(one -> one.value() - one.low()));
        double high = mean + wider(between, each.stream().mapToDouble(one -> one.high() - one.value()));
        boolean share = first.unit().isEmpty() && each.stream().allMatch(one -> one.high() <= 1);
        return new Measurement(
                first.name(),
                first.title(),
                first.unit(),
                mean,
                count,
                StatUtils.min(values) >= 0 ? Math.max(0, low) : low,
                share ? Math.min(1, high) : high);
    }

    private static double wider(double between, DoubleStream halves) {
        double[] own = halves.toArray();
        double pooled = Math.sqrt(StatUtils.sumSq(own)) / own.length;
        return pooled > between ? pooled : between;
    }
}
