package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.Json;

/** What one scenario or evaluation found. {@code command} reproduces it, and {@code details} go to the JSON alone. */
public record Outcome(
        String name,
        long seed,
        String description,
        String command,
        List<Measurement> measurements,
        List<Expectation> expectations,
        List<Figure> figures,
        ObjectNode details) {
    public Outcome {
        measurements = List.copyOf(measurements);
        expectations = List.copyOf(expectations);
        figures = List.copyOf(figures);
    }

    /** Whether no expectation failed. */
    public boolean passed() {
        return expectations.stream().allMatch(Expectation::passed);
    }

    /** The measurement of this name, which must be there. */
    public Measurement measurement(String wanted) {
        return measurements.stream()
                .filter(each -> each.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow();
    }

    /** With further expectations, and their measurements; and with further figures ahead of its own. */
    public Outcome with(List<Expectation> checks, List<Figure> first) {
        List<Measurement> all = new ArrayList<>(measurements);
        checks.stream()
                .map(Expectation::measurement)
                .filter(each -> all.stream().noneMatch(known -> known.name().equals(each.name())))
                .forEachOrdered(all::add);
        return new Outcome(
                name,
                seed,
                description,
                command,
                all,
                Stream.concat(expectations.stream(), checks.stream()).toList(),
                Stream.concat(first.stream(), figures.stream()).toList(),
                details);
    }

    /** The details come last, and never replace one of the other fields. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("name", name)
                .put("passed", passed())
                .put("seed", seed)
                .put("command", command);
        json.set("measurements", Measurement.toJson(measurements));
        json.putArray("expectations")
                .addAll(expectations.stream().map(Expectation::toJson).toList());
        details.properties().forEach(field -> json.putIfAbsent(field.getKey(), field.getValue()));
        return json;
    }

    /** The measurements that could not be taken, each with the reason, as the details give them under this name. */
    public Map<String, String> skipped() {
        Map<String, String> reasons = new LinkedHashMap<>();
        details.path("skipped")
                .properties()
                .forEach(each -> reasons.put(each.getKey(), each.getValue().asText()));
        expectations.forEach(each -> reasons.remove(each.measurement().name()));
        return reasons;
    }

    long failures() {
        return expectations.stream().filter(each -> !each.passed()).count();
    }
}
