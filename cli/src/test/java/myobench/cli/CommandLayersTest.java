package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.SystemUnderTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The key {@code system.command} in each command, and the report's commands at other thresholds. */
class CommandLayersTest {
    @TempDir
    Path folder;

    private Path manifest;

    /** After the usual bursts comes one test contraction, labelled left, whose second half is right. */
    @BeforeEach
    void write() throws IOException {
        List<String> rows =
                new ArrayList<>(Files.readAllLines(Bursts.write(folder)).subList(0, 1 + Bursts.TRIALS / 2));
        List<String> samples = Files.readAllLines(folder.resolve("arm.csv"));
        int length = Bursts.TRIAL_S * Bursts.RATE_HZ;
        Files.write(
                folder.resolve("slip.csv"),
                Stream.of(12, 13, 15, 16)
                        .flatMap(trial -> samples.subList(trial * length, (trial + 1) * length).stream())
                        .toList());
        rows.addAll(List.of("slip.csv,rest,test,200,0,2", "slip.csv,left,test,200,2,6", "slip.csv,rest,test,200,6,8"));
        manifest = Files.write(folder.resolve("manifest.csv"), rows);
    }

    private Path train(String layer) {
        Path model = folder.resolve(layer + ".json");
        Invocation.json("train", "--data", manifest, "--set", "system.command=" + layer, "--out", model);
        return model;
    }

    private int wrong(Object... flags) {
        return Invocation.json(Stream.concat(Stream.of("evaluate", "--data", manifest), Stream.of(flags))
                        .toArray())
                .at("/commands/wrong")
                .asInt(-1);
    }

    @Test
    void aModelKeepsItsLayerUnlessTheUserChoosesAnother() {
        assertThat(wrong()).isEqualTo(1);
        assertThat(wrong("--set", "system.command=once")).isZero();
        assertThat(wrong("--model", train("once"))).isZero();
        assertThat(wrong("--model", train("once"), "--set", "system.command=hold"))
                .isEqualTo(1);
        assertThat(wrong("--model", train("hold"), "--set", "system.command=once"))
                .isZero();
        assertThat(Invocation.json("recognize", "--model", train("once"), folder.resolve("slip.csv"), "--rate", 200)
                        .get("commands")
                        .findValuesAsText("label"))
                .containsExactly("left");
    }

    @Test
    void aBuiltInScenarioDoesNotChangeASavedModel() {
        Node system = Documents.parse("built in", "command: once")
                .asBuiltIn()
                .overlay(Documents.settings(List.of("model=" + train("hold"))));
        assertThat(SystemUnderTest.read(system, PluginRegistry.NONE)
                        .toJson()
                        .get("command")
                        .asText())
                .isEqualTo("hold");
    }

    @Test
    void eachThresholdInTheReportIsWhatThatSettingGives() throws IOException {
        Path out = folder.resolve("out");
        Invocation.json("evaluate", "--recognizer", "spotter", "--data", Bursts.write(folder), "--out", out);
        String page = Files.readString(out.resolve("index.html"));
        assertThat(page).contains("Missed against false commands");
        String table =
                page.substring(page.indexOf("Commands at each threshold")).replaceAll("(<[^>]*>|\\s)+", " ");
        Set<Double> seen = new HashSet<>();
        for (String threshold : List.of("0.5", "0.9999")) {
            double missed = Invocation.json(
                            "evaluate",
                            "--recognizer",
                            "spotter",
                            "--data",
                            manifest,
                            "--set",
                            "system.rejectBelow=" + threshold)
                    .get("missedCommandShare")
                    .asDouble();
            seen.add(missed);
            assertThat(table).contains(" " + threshold + " " + Numbers.rounded(missed, 3) + " 0 /min");
        }
        assertThat(seen).hasSize(2);
    }
}
