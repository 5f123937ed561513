package myobench.live.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;

/** The answer to one request. */
record Reply(int status, String type, byte[] body) {
    static Reply of(String type, byte[] body) {
        return new Reply(200, type, body);
    }

    static Reply json(JsonNode document) {
        return of("application/json", document.toString().getBytes(StandardCharsets.UTF_8));
    }

    static Reply refusal(int status, String why) {
        return new Reply(status, "text/plain; charset=utf-8", (why + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
