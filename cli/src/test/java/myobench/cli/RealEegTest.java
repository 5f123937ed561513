package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three people of the EEG Motor Movement/Imagery set of Schalk and others. */
class RealEegTest {
    private static double balanced(Path manifest, String labels) {
        return Invocation.json(
                        "evaluate",
                        "--recognizer",
                        "eeg-csp",
                        "--data",
                        manifest,
                        "--protocol",
                        "leave-day-out",
                        "--labels",
                        labels)
                .get("balancedTrialAccuracy")
                .asDouble();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"left,right | 0.83", "rest,move=left+right | 0.85"})
    @Tag("slow")
    void spatialPatternsAreAsGoodAsTheReference(String labels, double reference) {
        assertThat(balanced(Invocation.realData("eeg/manifest.csv"), labels)).isGreaterThanOrEqualTo(reference);
    }

    /** Over 270 trials, the balanced share of a guess has a standard deviation of 0.03. */
    @Test
    @Tag("slow")
    void shuffledLabelsScoreChance(@TempDir Path folder) throws IOException {
        Path manifest = Invocation.realData("eeg/manifest.csv").toAbsolutePath();
        List<String> lines = new ArrayList<>(Files.readAllLines(manifest));
        List<String> labels = new ArrayList<>(
                lines.stream().skip(1).map(line -> line.split(",", 3)[1]).toList());
        Collections.shuffle(labels, new Random(1));
        for (int i = 1; i < lines.size(); i++) {
            String[] cells = lines.get(i).split(",", 3);
            lines.set(i, manifest.resolveSibling(cells[0]) + "," + labels.get(i - 1) + "," + cells[2]);
        }
        assertThat(balanced(Files.write(folder.resolve("shuffled.csv"), lines), "rest,left,right"))
                .isBetween(0.24, 0.43);
    }
}
