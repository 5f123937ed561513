package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitRecordsTest {
    @TempDir
    static Path good;

    @TempDir
    Path folder;

    @BeforeAll
    static void validateTheGoodUnit() {
        assertThat(validate("--record serial=A1 --fault gain=1.008 --out", good).status())
                .isZero();
    }

    @Test
    void aRecordHasItsSerialNumberDateGeneratorAndRawCapture() throws IOException {
        JsonNode result = result(good);
        assertThat(result.at("/record/serial").asText()).isEqualTo("A1");
        assertThat(result.path("date").asText()).matches("\\d{4}-\\d\\d-\\d\\d");
        assertThat(result.at("/benchSettings/wiring/0/ratio").asDouble()).isEqualTo(1000);
        for (String name : List.of("result.json", "index.html", "junit.xml")) {
            assertThat(Files.readString(good.resolve(name))).contains("33500B emulator");
        }
        Path capture = good.resolve(result.at("/captures/0/file").asText());
        JsonNode tone = Invocation.json("inspect", capture)
                .path("annotations")
                .valueStream()
                .filter(each -> each.path("text").asText().equals("11 Hz at 100 %"))
                .findFirst()
                .orElseThrow();
        try (Source source = Recordings.open(capture, null, "")) {
            int from = (int) Math.round(250 * tone.path("startS").asDouble());
            double[] samples = Arrays.copyOfRange(source.readAll().channel(0), from, from + 180);
            // A sine of 1000 uV, through the planted gain and the converter's (sin x / x)^3 at 11 Hz.
            assertThat(Math.sqrt(StatUtils.sumSq(samples) / samples.length))
                    .isCloseTo(1008 * 0.9905 / Math.sqrt(2), withinPercentage(1));
        }
    }

    @Test
    void noOtherUnitAndNoOtherCommandOverwritesARecord() throws IOException {
        String before = Files.readString(good.resolve("result.json"));
        validate("--record serial=B2 --out", good).assertRefused("record of unit A1");
        validate("--out", good).assertRefused("record of unit A1");
        Invocation.of("run", "armband", "--out", good).assertRefused("record of unit A1");
        Invocation.of("inspect", good.resolve("captures/output1.bdf"), "--out", good)
                .assertRefused("record of unit A1");
        validate("--record serial=A1 --known-good", good, "--out", good).assertRefused("is an input");
        assertThat(good.resolve("result.json")).hasContent(before);
    }

    @Test
    void aUnitThatIsMeasuredAgainKeepsItsEarlierRecordEvenIfTheBenchThenFails() {
        validate("--record serial=C3 --fault gain=1.1 --out", folder);
        Path earlier =
                folder.resolve("earlier/C3/" + result(folder).path("date").asText());
        assertThat(validate("--record serial=C3 --fault unplugAtS=1 --out", folder)
                        .status())
                .isEqualTo(Status.FAULT);
        assertThat(result(earlier).at("/measurements/gain/value").asDouble()).isCloseTo(1.1, within(0.005));
        assertThat(earlier.resolve("captures/output1.bdf")).isNotEmptyFile();
        assertThat(folder.resolve("result.json")).doesNotExist();
        validate("--known-good", earlier, "--out", folder).assertRefused("that unit failed");
    }

    @Test
    void recordsAreFiledByASafeFormOfTheSerialNumberAndByDay() throws IOException {
        validate("--record serial=../7 --records", folder);
        try (Stream<Path> days = Files.list(folder.resolve("_._7"))) {
            Path first = days.findFirst().orElseThrow();
            String date = result(first).path("date").asText();
            assertThat(first).hasFileName(date);
            assertThat(UnitRecord.newFolder(folder, "../7", date)).isEqualTo(first.resolveSibling(date + "_2"));
        }
        validate("--records", folder).assertRefused("add --record serial=");
        validate("--record serial=1 --records", folder, "--out", folder).assertRefused("leave --out out");
    }

    @Test
    void aUnitWithinItsLimitsFailsWhereItDiffersFromTheGoodOneAndNowhereElse() {
        String unit = "--fault gain=0.992 --fault noiseUv=0.5 --fault clockErrorPpm=150 --fault seed=2 ";
        assertThat(validate(unit + "--known-good", good, "--out", folder).status())
                .isEqualTo(Status.EXPECTATION_FAILED);
        assertThat(result(folder)
                        .path("expectations")
                        .valueStream()
                        .filter(each -> !each.path("passed").asBoolean())
                        .map(each -> each.path("measurement").asText()))
                .containsExactly("gainVsKnownGood", "noiseUvVsKnownGood");
        assertThat(result(folder).at("/measurements/gainVsKnownGood/value").asDouble())
                .isCloseTo(-0.016, within(0.001));
        Invocation lenient = validate(
                unit + "--margin gain=0.02 --margin noiseUv=0.5 --bench-set levelUv=900 --known-good",
                good,
                "--out",
                folder);
        assertThat(lenient.status()).isZero();
        assertThat(lenient.out()).contains("a bench that differs in: levelUv");
        validate("--margin gian=1 --known-good", good, "--out", folder).assertRefused("gain");
    }

    private static Invocation validate(String flags, Object... more) {
        return Invocation.of(Stream.of(
                        Stream.of("hil", "validate", "--bench", "emulated-cyton"),
                        Stream.of("--bench-set", "wiring=[{input: 1, output: 1, ratio: 1000}]"),
                        Stream.of(flags.split(" ")),
                        Stream.of(more))
                .<Object>flatMap(words -> words)
                .toArray());
    }

    private static JsonNode result(Path record) {
        return Json.read(record.resolve("result.json"), "result");
    }
}
