package myobench.scenarios.eeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RhythmsTest {
    /** The real trials already start half a second after their cues. */
    @Test
    @Tag("slow")
    void aClearMuRhythmDropsNoDeeperThanTheBestRealSubjects() {
        Path manifest = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), "eeg", "manifest.csv");
        assumeTrue(Files.exists(manifest), "MYOBENCH_DATA does not name the folder of real recordings");
        List<Rhythms> real = Dataset.group(Manifest.read(manifest).rows(), Row::subject).values().stream()
                .map(rows -> new Rhythms(rows, 0))
                .toList();
        Scenario scenario = Scenario.load(
                "eeg-rover",
                "head.movement=null",
                "task={repetitions: 40, holdS: 5, effort: 0.15}",
                "noise.mains={frequencyHz: 60, amplitudeUv: 2}",
                "amplifier.rateHz=160");
        Rhythms simulated = new Rhythms(Cohort.of(scenario).recordings().get(0).rows(), Rhythms.SETTLING_S);
        for (boolean laplacian : new boolean[] {true, false}) {
            double deepest = real.stream()
                    .mapToDouble(each -> each.drop(laplacian))
                    .max()
                    .orElseThrow();
            assertThat(simulated.drop(laplacian)).isBetween(0.1, deepest);
        }
    }
}
