package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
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

    long failures() {
        return expectations.stream().filter(each -> !each.passed()).count();
    }
}
