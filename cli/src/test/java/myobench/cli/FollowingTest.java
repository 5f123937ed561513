package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.scoring.units.Agreement;
import myobench.signals.Block;
import myobench.signals.format.Recordings;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two trials of one simulated subject: a steady one, and one whose effort rises and falls. */
@Tag("slow")
class FollowingTest {
    private static final String STEM = "subject1-day1-test";
    private static final double RATE_HZ = 4096;

    @TempDir
    Path folder;

    @Test
    void unitsKeepTheirIdsAndAreRecruitedWhereTheTruthHasThem() throws IOException {
        Path steady = folder.resolve("steady");
        Path ramps = folder.resolve("ramps");
        Invocation.json("simulate", "array", "--out", steady);
        Invocation.json(
                "simulate", "array", "--set", "task.profile=trapezoid", "--set", "task.durationS=16", "--out", ramps);
        JsonNode truth = Json.read(ramps.resolve(STEM + ".truth.json"), "truth");
        double[] force = UnitWorkTest.numbers(truth.at("/muscles/0/force"));
        double stepS = truth.path("forceStepS").asDouble();
        DoubleUnaryOperator forceAt = timeS -> force[(int) Math.min(force.length - 1, timeS / stepS)];
        JsonNode first = Invocation.json(
                "decompose", steady.resolve(STEM + ".csv"), "--rate", RATE_HZ, "--out", folder.resolve("first"));
        JsonNode second = Invocation.json(
                "decompose",
                withForce(ramps.resolve(STEM + ".csv"), forceAt),
                "--rate",
                RATE_HZ,
                "--force",
                9,
                "--follow",
                folder.resolve("first/result.json"));

        JsonNode steadyTruth = Json.read(steady.resolve(STEM + ".truth.json"), "truth");
        Map<Integer, Integer> before = partners(first, steadyTruth);
        Map<Integer, Integer> after = partners(second, truth);
        after.keySet().retainAll(before.keySet());
        assertThat(after.size()).isGreaterThanOrEqualTo(4);
        assertThat(before).containsAllEntriesOf(after);
        DoubleStream.Builder errors = DoubleStream.builder();
        for (JsonNode unit : second.path("units")) {
            Integer partner = after.get(unit.path("id").asInt());
            if (partner != null) {
                double[] trueS = UnitWorkTest.numbers(byId(truth, partner).path("firingsS"));
                errors.add(Math.abs(unit.path("recruitmentThreshold").asDouble() - forceAt.applyAsDouble(trueS[0])));
                errors.add(Math.abs(unit.path("derecruitmentThreshold").asDouble()
                        - forceAt.applyAsDouble(trueS[trueS.length - 1])));
            }
        }
        double[] all = errors.build().toArray();
        assertThat(StatUtils.percentile(all, 50)).isCloseTo(0, within(0.005));
    }

    /** For each found unit's id, that of the other result's unit which has most of its firings, if one has. */
    static Map<Integer, Integer> partners(JsonNode found, JsonNode other) {
        Map<Integer, Integer> partners = new TreeMap<>();
        for (JsonNode unit : found.path("units")) {
            double[] firingsS = UnitWorkTest.numbers(unit.path("firingsS"));
            for (JsonNode candidate : other.path("units")) {
                if (Agreement.of(UnitWorkTest.numbers(candidate.path("firingsS")), firingsS, 0.001)
                                .precision()
                        > 0.6) {
                    partners.put(unit.path("id").asInt(), candidate.path("id").asInt());
                }
            }
        }
        return partners;
    }

    private static JsonNode byId(JsonNode result, int id) {
        return result.path("units")
                .valueStream()
                .filter(unit -> unit.path("id").asInt() == id)
                .findFirst()
                .orElseThrow();
    }

    private Path withForce(Path file, DoubleUnaryOperator forceAt) throws IOException {
        Block signal = Recordings.open(file, RATE_HZ, "").readAll();
        List<String> lines = IntStream.range(0, signal.samples())
                .mapToObj(t -> Arrays.stream(signal.slice(t, t + 1).values())
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", "", "," + forceAt.applyAsDouble(t / RATE_HZ))))
                .toList();
        return Files.write(folder.resolve("force.csv"), lines);
    }
}
