package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Documents;
import myobench.documents.Keys;
import myobench.signals.Segment;
import myobench.simulator.noise.TimedKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimedFaultsTest {
    private static final String[] FAULTY = {
        "noise.mains.amplitudeUv=5",
        "shift={alongMm: 1, slip: {aroundMm: 1, atS: 0.25}}",
        "faults={liftOff: {atS: 1.5, durationS: 9}, saturation: {atS: 1, durationS: 0.125}, dead: 1}",
        "faults.motion={amplitudeUv: 9, perMin: 0}"
    };

    @Test
    void episodesAreListedInOrderAndClippedWithoutTheStandingFaults() {
        assertThat(Rig.take(FAULTY).faults())
                .containsExactly(
                        new Segment("motion", 0, 0.6),
                        new Segment("slip", 0.25, 0.75),
                        new Segment("saturation", 1, 1.125),
                        new Segment("liftOff", 1.5, 2));
    }

    @Test
    void theTruthHasTrialsAndFaultsAheadOfTheBulk(@TempDir Path folder) throws IOException {
        JsonNode truth = Rig.truth(Rig.take(FAULTY), folder);
        assertThat(truth.fieldNames())
                .toIterable()
                .containsSubsequence("segments", "trials", "faults", "muscles", "units");
        assertThat(truth.get("trials")).hasToString("[{\"label\":\"biceps-alone\",\"startS\":0.0,\"endS\":2.0}]");
        assertThat(truth.get("faults"))
                .allMatch(fault -> fault.get("label").equals(fault.get("kind")))
                .filteredOn(fault -> fault.get("episode").asBoolean())
                .map(fault -> fault.get("label").asText())
                .containsExactlyInAnyOrder("motion", "slip", "saturation", "liftOff");
    }

    @Test
    void everyStartTimeIsRefusedFromTheEndOn() {
        assertThat(Keys.of(Setup.class, ""))
                .map(Keys.Description::key)
                .filteredOn(key -> key.endsWith(".atS"))
                .isNotEmpty()
                .allSatisfy(key -> {
                    TimedKey timed = new TimedKey(key, 2);
                    assertThat(Rig.setup("shift.slip.aroundMm=1", key + "=2").timedKeys())
                            .containsExactly(timed);
                    timed.requireWithin(2.001, "the recording");
                    assertThatThrownBy(() -> timed.requireWithin(2, "the recording"))
                            .hasMessageStartingWith(key + " is 2, but the recording lasts 2 s");
                });
    }

    @Test
    void aConflictWithTheBuiltInLimbIsBlamedOnTheUsersLine() {
        String muscles = IntStream.range(0, 10)
                .mapToObj(m -> "  m" + m + ": {angleDeg: 0, units: 1000}\n")
                .collect(Collectors.joining("", "muscles:\n", ""));
        assertThatThrownBy(() -> Setup.read(Documents.parse("mine.yaml", muscles)))
                .hasMessageStartingWith("mine.yaml:2: muscles have 12250 motor units");
        assertThatThrownBy(() -> Setup.read(Documents.parse(
                        "mine.yaml", "task:\n  effort: 0.1\n  holdS: 600\n  restS: 600\n  set: keypad")))
                .hasMessageStartingWith("mine.yaml:3: task.repetitions makes a recording of");
    }
}
