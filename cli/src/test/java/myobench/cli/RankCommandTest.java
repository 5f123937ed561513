package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankCommandTest {
    @TempDir
    Path folder;

    @Test
    void eachRecognizerScoresAsInEvaluateAndTheQuickerLeadsOnLatency() throws IOException {
        Path manifest = Bursts.write(folder);
        JsonNode ranking = Invocation.json("rank", manifest, "--recognizers", "hmm,LDA", "--by", "latencyMs")
                .get("ranking");
        // The long form of hmm waits for 768 ms of signal after the moment that it decides on.
        assertThat(ranking.findValuesAsText("recognizer")).containsExactly("lda", "hmm");
        assertThat(ranking.findValuesAsText("overlapsFirst")).containsExactly("true", "false");
        assertThat(ranking).allSatisfy(entry -> {
            assertThat(entry.get("measurements"))
                    .isEqualTo(Invocation.json(
                                    "evaluate",
                                    "--data",
                                    manifest,
                                    "--recognizer",
                                    entry.get("recognizer").asText())
                            .get("measurements"));
            assertThat(entry.get("trainingS").asDouble()).isPositive();
            assertThat(entry.get("decisionMs").asDouble()).isPositive();
        });
    }

    @Test
    @Tag("slow")
    void theMoreAccurateLeadsOnSimulatedTrials() {
        Path out = folder.resolve("out");
        JsonNode ranking = Invocation.json(
                        "rank",
                        "armband",
                        "--recognizers",
                        "lda,hmm",
                        "--set",
                        "subjects=1",
                        "--set",
                        "task.repetitions=2",
                        "--out",
                        out)
                .get("ranking");
        assertThat(ranking.at("/0/measurements/windowAccuracy/value").asDouble())
                .isGreaterThan(
                        ranking.at("/1/measurements/windowAccuracy/value").asDouble());
        assertThat(out.resolve("index.html")).content().contains("Ranking", "Confusion of trials");
    }

    @Test
    void whatNoRecognizerCanTakeIsRefused() throws IOException {
        Path manifest = Bursts.write(folder);
        Invocation.of("rank", manifest, "--labels", "rest").assertRefused("at least two labels");
        Invocation.of("rank", manifest, "--recognizers", "lda,hnm").assertRefused("did you mean hmm?");
        Invocation.of("rank", manifest, "--set", "noise.snrDb=3").assertRefused("unknown key noise");
    }
}
