package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small scenario in a temporary folder, and ways to run it and read its reports. */
abstract class SmallRuns {
    static final String BASE = """
            subjects: 1
            task: {labels: [wrist-flexion, wrist-extension], repetitions: 2, holdS: 1, restS: 1}
            body: {conductor: simple}
            electrodes: {channels: 4}
            noise: {snrDb: 20}
            """;
    static final String EASY = "expect: {windowAccuracy: {atLeast: 0.2}}\n";
    static final String FEATURE = "Feature: F\nBackground:\nGiven the \"base.yaml\" scenario\n";

    @TempDir
    Path folder;

    Path out;

    @BeforeEach
    void writeBase() throws IOException {
        out = folder.resolve("out");
        file("base.yaml", BASE);
    }

    Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    Invocation run(Object... arguments) {
        return Invocation.of(Stream.of(List.of("run", "--out", out), List.of(arguments))
                .flatMap(List::stream)
                .toArray());
    }

    JsonNode result() {
        return Json.read(out.resolve("result.json"), "result");
    }

    void assertSaidEverywhere(Invocation run, String text) {
        assertThat(run.out()).contains(text);
        Stream.of("index.html", "junit.xml", "result.json")
                .forEach(name -> assertThat(out.resolve(name)).content().contains(text));
    }

    /** The strict run fails with the same words. */
    void assertDoubt(String text, Object... arguments) {
        Invocation lenient = run(arguments);
        assertThat(lenient.status()).as(lenient.out() + lenient.err()).isZero();
        assertSaidEverywhere(lenient, text);
        Invocation strict =
                run(Stream.concat(Stream.of(arguments), Stream.of("--strict")).toArray());
        assertThat(strict.status()).isEqualTo(Status.EXPECTATION_FAILED);
        assertSaidEverywhere(strict, text);
        assertThat(result().path("passed").asBoolean()).isFalse();
        assertThat(out.resolve("junit.xml")).content().contains("<failure");
    }
}
