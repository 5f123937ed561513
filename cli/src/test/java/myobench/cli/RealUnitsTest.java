package myobench.cli;

import static myobench.cli.UnitCommandsTest.value;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import myobench.scoring.units.Agreement;
import myobench.signals.Block;
import myobench.signals.format.Recordings;
import myobench.system.decomposer.Decomposers;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Grids;
import myobench.system.decomposer.MotorUnit;
import myobench.system.decomposer.Travel.Direction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recordings that our simulator did not make, with the same defaults for all. */
class RealUnitsTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void theExperimentOfThePaperFromAnotherGenerator() throws IOException {
        List<JsonNode> pairs = new ArrayList<>();
        for (int trial = 0; trial < 5; trial++) {
            JsonNode score = score("synthetic/two-units-" + trial, ".csv", "--rate", 8000);
            assertThat(value(score, "foundUnits")).isEqualTo(2);
            score.path("pairs").forEach(pairs::add);
        }
        assertThat(StatUtils.sum(column(pairs, "agreement")) / 10).isGreaterThanOrEqualTo(0.85);
        assertThat(StatUtils.percentile(column(pairs, "waveshapeError"), 50)).isLessThanOrEqualTo(0.015);
    }

    @Test
    @Tag("slow")
    void mcGillsNeedleRecording() throws IOException {
        assertThat(score("needle/R00108", ".hea").path("pairs"))
                .filteredOn(pair -> pair.path("agreement").asDouble() >= 0.8)
                .hasSizeGreaterThanOrEqualTo(7);
    }

    @Test
    @Tag("slow")
    void aGridGivesUnitsBeyondTheLinearLimitOf13() throws IOException {
        JsonNode score = score("synthetic/grid", ".npy", "--rate", 2048, "--grid", "13x5", "--spacing-mm", 8);
        assertThat(value(score, "accurateUnits")).isGreaterThanOrEqualTo(24);
        assertThat(value(score, "inventedUnits")).isLessThanOrEqualTo(2);
    }

    @Test
    @Tag("slow")
    void bicepsUnitsTravelAwayFromTheEndPlateAndAreFoundInEachHalf() {
        Block whole = Recordings.open(Invocation.realData("array/biceps-2kg.mat"), 2048.0, "9-16")
                .readAll();
        int middle = whole.samples() / 2;
        List<MotorUnit> first = units(whole.slice(0, middle));
        List<MotorUnit> second = units(whole.slice(middle, whole.samples()));
        assertThat(units(whole))
                .filteredOn(unit -> unit.conductionVelocityMps() != null)
                .allSatisfy(unit -> {
                    assertThat(unit.conductionVelocityMps()).isBetween(3.0, 6.0);
                    assertThat(unit.direction()).isIn(Direction.TOWARD_FIRST, Direction.BOTH_WAYS);
                })
                .filteredOn(unit -> isAmong(unit, first, 0, middle) && isAmong(unit, second, middle, whole.samples()))
                .hasSizeGreaterThanOrEqualTo(2);
    }

    @Test
    @Tag("slow")
    void bicepsUnitsOfTheFirstHalfAreFollowedInTheSecond() {
        Path file = Invocation.realData("array/biceps-2kg.mat");
        JsonNode whole = Invocation.json("decompose", file, "--rate", 2048, "--channels", "9-16");
        double middleS = whole.path("durationS").asDouble() / 2;
        JsonNode first = Invocation.json(
                "decompose", file, "--rate", 2048, "--channels", "9-16", "--end-s", middleS, "--out", folder);
        JsonNode second = Invocation.json(
                "decompose",
                file,
                "--rate",
                2048,
                "--channels",
                "9-16",
                "--start-s",
                middleS,
                "--follow",
                folder.resolve("result.json"));

        Map<Integer, Integer> before = FollowingTest.partners(first, whole);
        Map<Integer, Integer> after = FollowingTest.partners(second, whole);
        after.keySet().retainAll(before.keySet());
        assertThat(after).hasSizeGreaterThanOrEqualTo(2);
        assertThat(before).containsAllEntriesOf(after);
    }

    private static boolean isAmong(MotorUnit unit, List<MotorUnit> part, int from, int to) {
        double[] within = Arrays.stream(unit.firingsS())
                .filter(timeS -> timeS >= from / 2048.0 && timeS < to / 2048.0)
                .map(timeS -> timeS - from / 2048.0)
                .toArray();
        return part.stream()
                .anyMatch(other -> Agreement.of(within, other.firingsS(), 0.001).rate() >= 0.5);
    }

    private static List<MotorUnit> units(Block block) {
        return Grids.of("biceps", block, 2048, Electrodes.line(8, 5.0))
                .decompose(Decomposers.BUILT_IN.named("dvca"), OptionalInt.empty())
                .units();
    }

    private static double[] column(List<JsonNode> pairs, String key) {
        return pairs.stream()
                .mapToDouble(pair -> pair.path(key).asDouble(Double.NaN))
                .toArray();
    }

    private JsonNode score(String stem, String extension, Object... flags) throws IOException {
        JsonNode found = Invocation.json(
                Stream.concat(Stream.of("decompose", Invocation.realData(stem + extension)), Stream.of(flags))
                        .toArray());
        Path file = Files.writeString(folder.resolve("found.json"), found.toString());
        return Invocation.json("score", "--truth", Invocation.realData(stem + ".truth.json"), "--found", file);
    }
}
