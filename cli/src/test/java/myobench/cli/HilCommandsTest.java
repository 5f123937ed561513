package myobench.cli;

import static myobench.cli.Invocation.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import myobench.hardware.bench.Bench;
import myobench.hardware.emulator.EmulatorServer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HilCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bdf", "csv"})
    void aCaptureCountsItsGapAndInspectShowsIt(String extension) {
        Path file = folder.resolve("arm." + extension);
        JsonNode capture = Invocation.json(words(
                "hil capture --device bitalino --port emulated --seconds 3 --channels 2,4 --fault silentAtS=0.9999"
                        + " --fault silentForS=0.25 --fault offsetUv=320 --out",
                file));
        assertThat(capture.path("samples").asInt()).isEqualTo(3000);
        assertThat(capture.path("lostSamples").asInt()).isEqualTo(250);
        assertThat(capture.path("gaps")).hasToString("[{\"atSample\":1000,\"samples\":250}]");

        JsonNode seen = Invocation.json("inspect", file);
        assertThat(seen.path("channels")).hasSize(2);
        assertThat(seen.at("/channels/1/name").asText()).startsWith("ch4");
        assertThat(seen.at("/channels/1/unit").asText()).isEqualTo("uV");
        assertThat(seen.at("/channels/1/samples").asInt()).isEqualTo(3000);
        assertThat(seen.at("/channels/1/mean").asDouble()).isCloseTo(320, within(1.0));
        assertThat(seen.at("/annotations/0/durationS").asDouble()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --device cyton                                    | both --device and --port
            --device cyton --port emulated --rate 1000        | --rate: rateHz is 1000; expected 250, 125
            --device cyton --port emulated --gain 5           | expected 1, 2, 4, 6, 8, 12 or 24
            --device bitalino --port emulated --channels 7    | expected 1 to 6
            --device bitalino --port emulated --seconds 0     | expected more than 0
            --device bitalino --port emulated --fault hum=1   | did you mean humUv?
            --device spikershield --port emulated --rate 5000 | expected 10050
            """)
    void wrongFlagsAreRefusedAndWriteNothing(String flags, String message) {
        Invocation.of(words("hil capture " + flags + " --out", folder.resolve("a.bdf")))
                .assertRefused(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMissingDeviceIsAFaultAndLeavesAnOlderCaptureAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "older");
        Invocation run =
                Invocation.of(words("hil capture --device cyton --out", file, "--port", folder.resolve("absent")));
        assertThat(run.status()).isEqualTo(Status.FAULT);
        assertThat(run.err().lines()).singleElement().asString().contains("; check");
        assertThat(file).hasContent("older");
    }

    @Test
    void aValidationReportsWhatFailedAndWhatWasSkipped() throws IOException {
        Path bench = Files.writeString(folder.resolve("bench.yaml"), """
                amplifier: {device: cyton, port: emulated}
                output: {kind: generator, address: emulated}
                wiring: [{input: 1, output: 1, ratio: 1000}]
                expect: {noiseUv: {atMost: 0.1}}
                """);
        Invocation run = Invocation.of("hil", "validate", "--bench", bench, "--out", folder);
        assertThat(run.status()).isEqualTo(Status.EXPECTATION_FAILED);
        assertThat(run.out()).containsPattern("noiseUv .* FAILED").contains("Skipped crosstalk");
        assertThat(folder.resolve("junit.xml")).content().contains("failures=\"1\"", "skipped=\"3\"");
        assertThat(folder.resolve("index.html")).content().contains(">Skipped<", "Frequency response");
    }

    @Test
    void aReplayThroughACytonWarnsOfItsBandAndLosesTheHighFrequencies() {
        JsonNode result = Invocation.json(words(
                        "hil replay array --bench emulated-cyton --set task.durationS=2 --set expect=null --set decomposition=null --scale fit --out",
                        folder))
                .at("/scenarios/0");
        assertThat(result.at("/warnings/0").asText()).contains("0 to 65 Hz");
        assertThat(result.at("/measurements/medianFrequencyHz/value").asDouble())
                .isLessThan(0.8
                        * result.at("/software/measurements/medianFrequencyHz/value")
                                .asDouble());
        assertThat(Invocation.json("inspect", folder.resolve("subject1-day1-test.npy"), "--rate", 4096)
                        .path("channels"))
                .hasSize(8);
    }

    @Test
    void aMeasurementThatSimulatesSignalsOfItsOwnIsNotPassedOffAsTheHardwares() {
        Invocation.of(words("hil replay limb-motions --bench emulated-cyton --out", folder))
                .assertRefused("cannot be replayed");
    }

    @Test
    void recognizeListensToAnAmplifier() throws IOException {
        Path data = Bursts.write(folder);
        Files.writeString(data, Files.readString(data).replace(",200,", ",100,").replaceAll("(?m)^.*,test,.*\n", ""));
        Path model = folder.resolve("model.json");
        Invocation.json("train", "--recognizer", "lda", "--data", data, "--out", model);
        String live = "recognize --device bitalino --port emulated --rate 100 --seconds 3 --model";
        assertThat(Invocation.json(words(live, model, "--channels", "1-3"))
                        .path("durationS")
                        .asDouble())
                .isEqualTo(3);
        Invocation.of(words(live, model)).assertRefused("v5.2 has 6");
    }

    @Test
    @Timeout(300)
    @EnabledOnOs(OS.LINUX)
    @Tag("slow")
    void aPortInUseIsBusyAndAKilledCaptureOpens() throws IOException, InterruptedException {
        Path file = folder.resolve("killed.bdf");
        try (EmulatorServer server =
                new EmulatorServer(Bench.load("emulated-cyton").emulator())) {
            Object[] capture = words("hil capture --device cyton --port", server.port(), "--out", file);
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()));
            Stream.of(capture).map(Object::toString).forEach(command::add);
            Process other = new ProcessBuilder(command).start();
            try {
                // The header and more than one record of half a second.
                while (file.toFile().length() < 8000) {
                    assertThat(other.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
                }
                Invocation second = Invocation.of(capture);
                assertThat(second.status()).isEqualTo(Status.FAULT);
                assertThat(second.err()).contains("busy");
            } finally {
                other.destroyForcibly().waitFor();
            }
        }
        assertThat(Invocation.json("inspect", file).at("/channels/7/samples").asInt())
                .isGreaterThanOrEqualTo(125);
    }
}
