package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the program, in this JVM. */
record Invocation(int status, String out, String err) {
    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** The one document on stdout of a run that must succeed. */
    static JsonNode json(Object... arguments) {
        Invocation run =
                of(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        assertThat(run.status).as(run.err).isZero();
        try {
            JsonNode document = new ObjectMapper()
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(run.out);
            assertThat(document.path("format").asInt()).isEqualTo(1);
            return document;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The words of a line, and further arguments. */
    static Object[] words(String line, Object... more) {
        return Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray();
    }

    /** A file among the real recordings. Without them, the test is skipped. */
    static Path realData(String name) {
        Path file = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), name);
        assumeTrue(Files.exists(file), "MYOBENCH_DATA does not name the folder of real recordings");
        return file;
    }

    void assertRefused(String message) {
        assertThat(err).contains(message).doesNotContain("Exception");
        assertThat(err.lines()).hasSizeBetween(1, 2);
        assertThat(status).isEqualTo(Status.BAD_INPUT);
        assertThat(out).isEmpty();
    }
}
