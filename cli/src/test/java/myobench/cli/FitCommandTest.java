package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @TempDir
    Path folder;

    @Test
    void badArgumentsAreRefusedAndNothingIsWritten() throws IOException {
        Path manifest = Bursts.write(folder);
        Path out = folder.resolve("twins.yaml");
        Invocation.of("fit", manifest, "--out", out, "--effort", 50).assertRefused("expected a share from 0.05 to 1");
        Invocation.of("fit", manifest, "--out", manifest).assertRefused("expected a file that ends in .yaml or .json");
        Path rests = Files.write(
                folder.resolve("rests.csv"),
                Files.readAllLines(manifest).stream()
                        .filter(line -> !line.contains("left") && !line.contains("right"))
                        .toList());
        Invocation.of("fit", rests, "--out", out).assertRefused("rests.csv:2: this person has no gesture to fit");
        assertThat(out).doesNotExist();
    }

    @Test
    @Tag("slow")
    void twinsOfBurstsAreAsEasyToRecognize() throws IOException {
        Path out = folder.resolve("twins.yaml");
        Invocation fit = Invocation.of("fit", Bursts.write(folder), "--out", out);
        assertThat(fit.status()).as(fit.err()).isZero();
        assertThat(fit.out()).contains("least alike in", ", twin ");
        assertThat(fit.err()).contains("Fitting: 40 %", "Fitting: 100 %");
        assertThat(baseline(Invocation.json("compare", out, folder.resolve("manifest.csv")), 0))
                .isGreaterThan(0.95);
    }

    /** The four people are of Scheme and Englehart (2013). Only their trials at half effort are fitted. */
    @Test
    @Tag("slow")
    void twinsOfRealPeopleAnswerAsTheyDoAndPredictAChangeOfEffort() throws IOException {
        Path manifest = Invocation.realData("cuff/manifest.csv");
        Path out = folder.resolve("twins.yaml");
        JsonNode people =
                Invocation.json("fit", manifest, "--ring", "--out", out).get("people");
        assertThat(people.findValuesAsText("name")).containsExactly("s1", "s2", "s3", "s4");
        assertThat(Files.size(out)).isLessThan(1_000_000);
        JsonNode apart = Invocation.json("compare", out, manifest).get("pointsApart");
        // The targets are 4 and 10. With so few trials one simulation is partly luck, which these limits allow for.
        assertThat(apart.get("mean").asDouble()).isLessThanOrEqualTo(5);
        assertThat(apart.get("worst").asDouble()).isLessThanOrEqualTo(12);
        JsonNode efforts = Invocation.json(
                "compare",
                out,
                manifest.resolveSibling("efforts.csv"),
                "--set",
                "task.effort=0.3",
                "--set",
                "test.task.effort=0.7");
        assertThat(baseline(efforts, 0)).isCloseTo(baseline(efforts, 1), within(0.08));
    }

    private static double baseline(JsonNode comparison, int set) {
        return comparison
                .at("/sets/" + set + "/questions/accuracies/asRecorded/mean")
                .asDouble();
    }
}
