package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import myobench.documents.Numbers;

/** What a scenario or a command found, as in its JSON. */
record Result(JsonNode json) {
    /** NaN if it could not be measured. */
    double value(String measurement) {
        return measurement(measurement).required("value").asDouble(Double.NaN);
    }

    String text(String measurement, int decimals) {
        double value = value(measurement);
        return Double.isNaN(value) ? "none" : Numbers.fixed(value, decimals);
    }

    Values bySubject(String measurement) {
        return Values.of(
                measurement(measurement).required("bySubject").valueStream().toList(), JsonNode::asDouble);
    }

    /** The lowest value that the scenario lets pass. */
    String floor(String measurement) {
        return json.required("expectations")
                .valueStream()
                .filter(limit -> limit.path("measurement").asText().equals(measurement))
                .map(limit -> Numbers.plain(limit.required("atLeast").asDouble()))
                .findFirst()
                .orElse("");
    }

    private JsonNode measurement(String name) {
        return json.required("measurements").required(name);
    }
}
