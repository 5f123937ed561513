package myobench.cli;

import static myobench.cli.UnitCommandsTest.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import myobench.documents.Json;
import myobench.scenarios.units.GridLayout;
import myobench.signals.format.ChannelSelection;
import myobench.system.decomposer.Wiring;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows a decomposition: layouts, force, following, export and the hybrid test. */
class UnitWorkTest {
    /** Where channels 1 to 7 lie: down the first column and up the second, whose first place is empty. */
    private static final int[] ROWS = {0, 1, 2, 3, 3, 2, 1};

    @TempDir
    Path folder;

    /** A unit of 4 m/s fires throughout, and a smaller one of 3 m/s from 1 to 2 s. Channel 8 is a force of 10 a second. */
    private Path recording(String name, long seed, double... amplitudes) throws IOException {
        Random random = new Random(seed);
        double[][] rows = new double[6000][8];
        for (int unit = 0; unit < 2; unit++) {
            for (double ms : firingsMs(unit, seed)) {
                for (int t = (int) (2 * ms) - 20; t < 2 * ms + 40; t++) {
                    for (int c = 0; c < ROWS.length; c++) {
                        double x = (t / 2.0 - ms - 5.0 * ROWS[c] / (4 - unit)) / (1 + 0.4 * unit);
                        rows[t][c] += amplitudes[unit] * (c / 4 == unit ? 1 : 0.4) * x * Math.exp(0.5 - x * x / 2) / 2;
                    }
                }
            }
        }
        StringBuilder text = new StringBuilder();
        for (int t = 0; t < rows.length; t++) {
            Arrays.stream(rows[t], 0, 7).forEach(value -> text.append((float) (value + random.nextGaussian()) + ","));
            text.append(t / 200.0).append("\n");
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private static double[] firingsMs(int unit, long seed) {
        return IntStream.rangeClosed(0, unit == 0 ? 28 : 20)
                .mapToDouble(
                        f -> (unit == 0 ? 80 + 100 * f : 1000 + 50 * f) + 7 * Math.sin((double) seed * f * (f - 20)))
                .toArray();
    }

    private JsonNode decompose(Path file, Object... flags) throws IOException {
        Path layout = Files.writeString(folder.resolve("layout.csv"), "1,\n2,7\n3,6\n4,5\n");
        Stream<Object> usual = Stream.of("decompose", file, "--rate", 2000, "--layout", layout, "--spacing-mm", 5);
        return Invocation.json(Stream.concat(usual, Stream.of(flags)).toArray());
    }

    @Test
    void unitsAreDescribedOnTheLayoutAndAgainstTheForceAndExported() throws IOException {
        JsonNode found =
                decompose(recording("a.csv", 1, 100, 60), "--force", 8, "--export", "openhdemg", "--out", folder);

        JsonNode small = found.at("/units/1");
        assertThat(found.path("units")).hasSize(2);
        assertThat(small.path("conductionVelocityMps").asDouble()).isCloseTo(3, within(0.15));
        assertThat(small.path("direction").asText()).isEqualTo("toward-last");
        assertThat(small.path("referenceChannel").asInt()).isBetween(5, 7);
        assertThat(StatUtils.max(numbers(small.at("/waveshapesUv/0")))).isCloseTo(0.4 * 30, within(1.5));
        assertThat(small.path("recruitmentThreshold").asDouble()).isCloseTo(10, within(0.05));
        assertThat(small.path("derecruitmentThreshold").asDouble()).isCloseTo(20, within(0.05));
        assertThat(small.at("/dischargeRatesHz/10").asDouble()).isCloseTo(20, within(1.0));
        assertThat(found.at("/units/0/recruitmentThreshold").isNull()).isTrue();

        Path export = folder.resolve("openhdemg.json");
        JsonNode saved;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(export))) {
            saved = Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .orElseThrow();
        }
        assertThat(saved).hasSize(13);
        Function<String, JsonNode> part =
                key -> Json.parse(saved.path(key).asText()).orElseThrow();
        assertThat(part.apply("REF_SIGNAL").at("/data/4000/0").asDouble()).isEqualTo(20);
        assertThat(part.apply("RAW_SIGNAL").path("data")).hasSize(6000).allMatch(row -> row.size() == 7);
        assertQuality(
                small,
                part.apply("IPTS")
                        .path("data")
                        .valueStream()
                        .mapToDouble(row -> row.get(1).asDouble())
                        .toArray(),
                numbers(part.apply("MUPULSES").get(1)));
        JsonNode score = Invocation.json("score", "--truth", folder.resolve("result.json"), "--found", export);
        assertThat(value(score, "firingAgreement")).isEqualTo(1);
    }

    /** SIL and PNR as openhdemg computes them from the exported source. */
    private static void assertQuality(JsonNode unit, double[] source, double[] pulses) {
        double[] peaks = Arrays.stream(pulses).map(t -> source[(int) t]).toArray();
        double others = (StatUtils.sum(source) - StatUtils.sum(peaks)) / (source.length - peaks.length);
        double inside = Arrays.stream(peaks)
                .map(peak -> Math.pow(peak - StatUtils.mean(peaks), 2))
                .sum();
        double between =
                Arrays.stream(peaks).map(peak -> Math.pow(peak - others, 2)).sum();
        double[] noise = IntStream.range((int) pulses[0], (int) pulses[pulses.length - 1])
                .filter(t -> source[t] >= 0 && Arrays.stream(pulses).allMatch(pulse -> Math.abs(pulse - t) > 3))
                .mapToDouble(t -> source[t])
                .toArray();
        double ratio = StatUtils.sumSq(peaks) / peaks.length / (StatUtils.sumSq(noise) / noise.length);
        assertThat(unit.path("sil").asDouble()).isGreaterThan(0.9).isCloseTo(1 - inside / between, within(1e-4));
        assertThat(unit.path("pnrDb").asDouble()).isGreaterThan(25).isCloseTo(10 * Math.log10(ratio), within(0.01));
    }

    @Test
    void followedUnitsKeepTheirIdsAndALostOneIsNamed() throws IOException {
        decompose(recording("a.csv", 1, 100, 60), "--out", folder);
        JsonNode again = decompose(recording("b.csv", 2, 0, 60), "--follow", folder.resolve("result.json"));

        assertThat(again.path("units").findValuesAsText("id")).containsExactly("2");
        assertThat(again.at("/units/0/firingsS")).hasSize(21);
        assertThat(again.path("warnings").toString()).contains("not found again: 1");
        Invocation.of("decompose", folder.resolve("b.csv"), "--rate", 2000, "--follow", folder.resolve("result.json"))
                .assertRefused("gives 8 channels, but the units to follow have 7");
    }

    @Test
    @Tag("slow")
    void theHybridTestRecoversLargeUnitsAndNotThoseBelowTheNoise() throws IOException {
        JsonNode added = decompose(recording("a.csv", 1, 20, 12), "--hybrid").path("hybrid");

        assertThat(added.at("/0/recovered").asBoolean(true)).isFalse();
        assertThat(added.at("/5/recovered").asBoolean()).isTrue();
    }

    /** The first and the last row, as openhdemg's electrodes.py and MUedit draw them. */
    @ParameterizedTest
    @CsvSource({
        "GR08MM1305, 8, 0 25 26 51 52, 12 13 38 39 64",
        "hd04mm1305, 4, 52 51 26 25 0, 64 39 38 13 12",
        "GR10MM0808, 10, 8 16 24 32 40 48 56 64, 1 9 17 25 33 41 49 57",
        "GR10MM0804, 10, 32 24 16 8, 25 17 9 1",
        "HD10MM0804, 10, 1 9 17 25, 8 16 24 32"
    })
    void aMakersGridIsWiredAsDrawn(String name, double spacingMm, String first, String last) {
        Wiring wiring = GridLayout.of(name, null);
        int rows = wiring.electrodes().rows();
        IntFunction<String> row = r -> IntStream.range(0, wiring.electrodes().columns())
                .mapToObj(column -> "" + (wiring.channels()[column * rows + r] + 1))
                .collect(Collectors.joining(" "));

        assertThat(List.of(row.apply(0), row.apply(rows - 1))).containsExactly(first, last);
        assertThat(wiring.electrodes().spacingMm()).isEqualTo(spacingMm);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "My grid\r\n\r\n;3\r\n1;2\r\n;\r\n",
                "\t3.0\t\n1.0\t2.0\t\n",
                "NaN  3\n1  2",
                "\"\",\"3\"\n\n1, 2\n"
            })
    void aLayoutIsReadAsItWasSaved(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("layout.txt"), text);

        assertThat(GridLayout.of(file.toString(), null).channels()).containsExactly(Wiring.NONE, 0, 2, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1/2,3   | layout.txt:1: has "0"; expected a channel's number, counted from 1
            1,2/3,2   | layout.txt:2: names channel 2 again
            1 2/3     | spaces do not show which is empty
            1,2/3,9   | has 8 channels, but a grid of 2x2 has 9
            none      | has no row of channel numbers""")
    void aDoubtfulLayoutIsRefused(String text, String message) throws IOException {
        Path layout = Files.writeString(folder.resolve("layout.txt"), text.replace('/', '\n'));
        Path file = Files.writeString(folder.resolve("a.csv"), "1,2,3,4,5,6,7,8\n2,1,4,3,6,5,8,7\n3,3,3,1,1,1,9,9\n");

        Invocation.of("decompose", file, "--rate", 2000, "--layout", layout).assertRefused(message);
    }

    @Test
    void aRangeOfChannelsMayFall() {
        assertThat(ChannelSelection.parse("1,4-2", List.of("a", "b", "c", "d"), ""))
                .containsExactly(0, 3, 2, 1);
    }

    static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
