package myobench.plugins;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import myobench.documents.Json;

/** One running program, which answers each line of JSON with one line of JSON that has the same id. */
final class Program {
    private static final int QUOTED = 100;

    private final Line line;
    private long id;
    private String asked = "";
    private String answered = "";

    Program(Line line) {
        this.line = line;
    }

    /** Sends one request, and returns its reply. */
    JsonNode ask(String type, Map<String, Object> fields) {
        Map<String, Object> request = new LinkedHashMap<>();
        request.put("id", ++id);
        request.put("type", type);
        request.putAll(fields);
        asked = type;
        answered = line.exchange(type, request);
        JsonNode reply = Json.parse(answered)
                .filter(JsonNode::isObject)
                .orElseThrow(() -> nonsense("one JSON object on a line; print anything else to stderr"));
        if (!reply.path("id").isIntegralNumber() || reply.path("id").asLong() != id) {
            throw nonsense("one reply to each request, with its \"id\": " + id);
        }
        return reply;
    }

    /** Ends the program over its last reply. */
    PluginException nonsense(String expected) {
        String shown = answered.length() > QUOTED ? answered.substring(0, QUOTED) + "..." : answered;
        return line.failure("answered " + asked + " with '" + shown + "'; expected " + expected);
    }

    void close() {
        line.close();
    }
}
