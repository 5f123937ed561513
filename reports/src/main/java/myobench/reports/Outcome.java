package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;

/** What one scenario or evaluation found, and what was expected of it. {@code command} reproduces it. */
public record Outcome(
        String name, long seed, String description, String command, Findings findings, List<Expectation> expectations) {
    /** With no expectations. */
    public Outcome(String name, long seed, String description, String command, Findings findings) {
        this(name, seed, description, command, findings, List.of());
    }

    public List<Measurement> measurements() {
        return findings.measurements();
    }

    public List<Figure> figures() {
        return findings.figures();
    }

    public ObjectNode details() {
        return findings.details();
    }

    /** Whether no expectation failed. */
    public boolean passed() {
        return expectations.stream().allMatch(Expectation::passed);
    }

    public Measurement measurement(Metric metric) {
        return Measurement.find(metric, measurements());
    }

    /** With further expectations, and their measurements; and with further figures ahead of its own. */
    public Outcome with(List<Expectation> checks, List<Figure> first) {
        List<Measurement> all = new ArrayList<>(measurements());
        checks.stream()
                .map(Expectation::measurement)
                .filter(each -> all.stream().noneMatch(known -> known.name().equals(each.name())))
                .forEachOrdered(all::add);
        return new Outcome(
                name,
                seed,
                description,
                command,
                new Findings(
                        all,
                        findings.observations(),
                        Stream.concat(first.stream(), figures().stream()).toList(),
                        details()),
                Stream.concat(expectations.stream(), checks.stream()).toList());
    }

    /** The details come last, and never replace one of the other fields. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("name", name)
                .put("passed", passed())
                .put("seed", seed)
                .put("command", command);
        json.set("measurements", Measurement.toJson(measurements()));
        json.putArray("expectations")
                .addAll(expectations.stream().map(Expectation::toJson).toList());
        details().properties().forEach(field -> json.putIfAbsent(field.getKey(), field.getValue()));
        return json;
    }

    /** The measurements that could not be taken, each with the reason, as the details give them under this name. */
    public Map<String, String> skipped() {
        Map<String, String> reasons = new LinkedHashMap<>();
        details()
                .path("skipped")
                .properties()
                .forEach(each -> reasons.put(each.getKey(), each.getValue().asText()));
        expectations.forEach(each -> reasons.remove(each.measurement().name()));
        return reasons;
    }

    long failures() {
        return expectations.stream().filter(each -> !each.passed()).count();
    }
}
