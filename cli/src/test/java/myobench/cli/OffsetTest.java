package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An offset, which only {@code lda} leaves in its signal. */
class OffsetTest extends SmallRuns {
    private static final String OFFSET = "noise.perChannel.offsetUv=[2000,2000,2000,2000]";
    private static final String WARNING = "system.lda.highPassHz=20";

    private JsonNode result(String... settings) {
        Stream<Object> flags = Stream.of(settings).map(each -> "--set=" + each);
        return Invocation.json(Stream.concat(Stream.of("run", folder.resolve("base.yaml"), "--out", out), flags)
                        .toArray())
                .at("/scenarios/0");
    }

    @Test
    void itIsNamedUnlessTheFilterTakesItOut() {
        JsonNode plain = result(WARNING);
        JsonNode filtered = result(WARNING, "test." + OFFSET);
        JsonNode spoilt = result("test." + OFFSET);

        assertThat(filtered.at("/measurements/windowAccuracy/value").asDouble())
                .isGreaterThan(0.8)
                .isCloseTo(plain.at("/measurements/windowAccuracy/value").asDouble(), within(0.02));
        assertThat(spoilt.at("/measurements/windowAccuracy/value").asDouble()).isLessThan(0.6);
        assertThat(spoilt.get("remarks").toString()).contains("channel 1, 2, 3, 4", WARNING);
        assertThat(filtered.get("remarks").toString() + result().get("remarks")).doesNotContain(WARNING);
    }

    @Test
    void trainingWarnsTooAndASavedModelKeepsItsFilter() throws IOException {
        Path signals = folder.resolve("signals");
        Path manifest = signals.resolve("manifest.csv");
        Path model = folder.resolve("model.json");
        Invocation.json(
                "simulate",
                file("base.yaml", BASE),
                "--set",
                OFFSET,
                "--format",
                "npy",
                "--truth",
                "segments",
                "--out",
                signals);

        assertThat(Invocation.of("train", "--data", manifest, "--out", model).err())
                .contains(WARNING);
        assertThat(Invocation.of("train", "--data", manifest, "--out", model, "--set", WARNING)
                        .err())
                .doesNotContain(WARNING);
        assertThat(Invocation.json("evaluate", "--data", manifest, "--model", model)
                        .get("windowAccuracy")
                        .asDouble())
                .isGreaterThan(0.8);
    }
}
