package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The floors that each recognizer must hold on real people. */
class RealRecognizersTest {
    private static JsonNode evaluate(String recognizer, String set, String... flags) {
        List<Object> fixed =
                List.of("evaluate", "--recognizer", recognizer, "--data", Invocation.realData(set + "/manifest.csv"));
        return Invocation.json(Stream.concat(fixed.stream(), Stream.of(flags)).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hierarchical-bayes", "mica", "llgmn", "r-llgmn"})
    @Tag("slow")
    void eachPapersRecognizerGetsMostTrials(String recognizer) {
        assertThat(evaluate(recognizer, "gestures").get("trialAccuracy").asDouble())
                .isGreaterThanOrEqualTo(0.80);
    }

    @Test
    @Tag("slow")
    void covarianceMakesFarFewerErrorsThanTheBaseline() {
        JsonNode result = evaluate("covariance", "gestures");
        assertThat(1 - result.get("windowAccuracy").asDouble()).isLessThan(0.7 * (1 - 0.848));
        assertThat(result.get("notes")).noneMatch(note -> note.asText().contains("unlike"));
    }

    @Test
    @Tag("slow")
    void aTurnedBandIsNoticedAndUndone() {
        assertThat(evaluate("covariance", "shift").get("notes"))
                .filteredOn(note -> note.asText().contains("unlike anything in training"))
                .hasSize(6);
        assertThat(evaluate("covariance", "shift", "--ring")
                        .get("windowAccuracy")
                        .asDouble())
                .isGreaterThanOrEqualTo(0.93);
    }
}
