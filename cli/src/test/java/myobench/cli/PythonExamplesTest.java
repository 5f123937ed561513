package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two programs of the starter folder, wherever a built-in algorithm can stand. */
class PythonExamplesTest {
    @TempDir
    Path folder;

    private String nearest;

    @BeforeEach
    void prepare() {
        Python.orSkip();
        Invocation.json("init", folder);
        nearest = "--plugin=" + folder.resolve("nearest.plugin.yaml");
    }

    @Test
    @Tag("slow")
    void theRecognizerIsEvaluatedSavedAndUsed() throws IOException {
        Path manifest = Bursts.write(folder);
        Path model = folder.resolve("nearest.model.json");

        JsonNode scores = Invocation.json("evaluate", nearest, "--recognizer=nearest", "--data", manifest);
        Invocation.json("train", nearest, "--recognizer=nearest", "--data", manifest, "--out", model);
        JsonNode heard =
                Invocation.json("recognize", nearest, "--model", model, folder.resolve("arm.csv"), "--rate=200");

        assertThat(scores.path("windowAccuracy").asDouble()).isEqualTo(1);
        assertThat(String.join(" ", heard.path("commands").findValuesAsText("label")))
                .isEqualTo("left right ".repeat(Bursts.TRIALS / 4).strip());
    }

    @Test
    @Tag("slow")
    void theRecognizerIsSweptAndRunInAFeature() throws IOException {
        Files.writeString(folder.resolve("small.yaml"), """
                base: arm.yaml
                subjects: 1
                task: {labels: [wrist-flexion, wrist-extension], repetitions: 2, holdS: 1}
                """);
        Path feature = Files.writeString(folder.resolve("own.feature"), """
                Feature: My own
                  Scenario: It works
                    Given the "small.yaml" scenario
                    And the "nearest" recognizer
                    When the system is tested
                    Then the trial accuracy is at least 85 %
                """);

        Invocation.json("run", nearest, feature, "--out", folder.resolve("report"));
        JsonNode sweep = Invocation.json(
                "sweep",
                nearest,
                folder.resolve("small.yaml"),
                "--recognizers=nearest",
                "--vary=test.noise.snrDb=16,-30",
                "--out",
                folder.resolve("sweep"));

        assertThat(folder.resolve("report/index.html")).content().contains("nearest.plugin.yaml");
        assertThat(sweep.at("/points/0/measurements/windowAccuracy/value").asDouble())
                .isGreaterThan(0.85);
        assertThat(sweep.at("/points/1/measurements/windowAccuracy/value").asDouble())
                .isLessThan(0.5);
    }

    /** Two potentials that never overlap, 100 and 200 ms apart, pass electrodes 5 mm apart at 4 m/s. */
    @Test
    void theDecomposerFindsPlantedUnits() throws IOException {
        Draws draws = new Seed(1).draws();
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < 16_000; i++) {
            double timeMs = i / 4.0;
            rows.add(IntStream.range(0, 4)
                    .mapToObj(c -> Double.toString(100 * potential((timeMs % 100) - 23 - 1.25 * c)
                            - 250 * potential((timeMs % 200) - 71 - 1.25 * c)
                            + draws.normal()))
                    .collect(Collectors.joining(",")));
        }
        Path file = Files.write(folder.resolve("two.csv"), rows);

        JsonNode units = Invocation.json(
                        "decompose",
                        file,
                        "--rate=4000",
                        "--spacing-mm=5",
                        "--method=peaks",
                        "--plugin",
                        folder.resolve("peaks.plugin.yaml"))
                .path("units");

        assertThat(units).extracting(unit -> unit.path("firingsS").size()).containsExactly(20, 40);
        assertThat(units.at("/0/firingsS/3").asDouble()).isCloseTo(0.671, within(0.001));
        assertThat(units.at("/1/firingsS/3").asDouble()).isCloseTo(0.323, within(0.001));
        assertThat(units.at("/0/conductionVelocityMps").asDouble()).isCloseTo(4, within(0.1));
        assertThat(units.at("/0/amplitudeUv").asDouble()).isCloseTo(500 * Math.exp(-0.5), within(15.0));
    }

    private static double potential(double timeMs) {
        return timeMs * Math.exp(-timeMs * timeMs / 2);
    }
}
