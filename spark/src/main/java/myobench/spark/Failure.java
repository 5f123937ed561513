package myobench.spark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import myobench.documents.BadInputException;
import myobench.documents.Json;

/** Carries a failure from an executor to the command line, with the message and exit code that it has without Spark. */
final class Failure {
    private Failure() {}

    static JsonNode toJson(RuntimeException failure) {
        return Json.object().put("error", failure.getMessage()).put("badInput", failure instanceof BadInputException);
    }

    /** Throws what {@link #toJson} wrote, if that is what this is. */
    static void throwIfAny(JsonNode answer) {
        if (answer.has("error")) {
            String message = answer.path("error").asText();
            throw answer.path("badInput").asBoolean()
                    ? new BadInputException(message)
                    : new UncheckedIOException(message, new IOException("on an executor"));
        }
    }

    /** Our own failure, if Spark has wrapped one, and otherwise the first line of Spark's. */
    static RuntimeException from(Exception thrown) {
        Throwable cause = thrown.getCause();
        if (cause instanceof BadInputException || cause instanceof UncheckedIOException) {
            return (RuntimeException) cause;
        }
        return new UncheckedIOException(
                "Spark failed: " + String.valueOf(thrown.getMessage()).split("\n", 2)[0], new IOException(thrown));
    }
}
