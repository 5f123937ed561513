package myobench.cli;

import static myobench.cli.Invocation.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.bench.Bench;
import myobench.hardware.capture.Amplifiers;
import myobench.hardware.emulator.EmulatorServer;
import myobench.hardware.emulator.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoardCommandsTest {
    private static final String BOARD = """
            format: 1
            board: my-board
            baud: 230400
            rateHz: 500
            channels: 2
            zeroCount: 8192
            uvPerCount: 1.2
            start: "START\\n"
            frame: {sync: C7 7C, counter: uint8, values: uint16be, end: "01"}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"uint16be, bdf", "uint16be, csv", "uint32le, bdf", "float32le, bdf", "float32le, csv"})
    void aBoardFileIsCapturedInMicrovoltsWithItsGap(String type, String extension) throws IOException {
        Path file = folder.resolve("arm." + extension);
        JsonNode capture = Invocation.json(words(
                "hil capture --port emulated --seconds 2 --fault offsetUv=320 --fault silentAtS=0.9999 --fault silentForS=0.2 --device",
                board(BOARD.replace("uint16be", type)),
                "--out",
                file));
        JsonNode seen = Invocation.json("inspect", file);

        assertThat(capture.path("gaps")).hasToString("[{\"atSample\":500,\"samples\":100}]");
        assertThat(seen.at("/channels/1/unit").asText()).isEqualTo("uV");
        assertThat(seen.at("/channels/1/samples").asInt()).isEqualTo(1000);
        assertThat(seen.at("/channels/1/mean").asDouble()).isCloseTo(320, within(1.0));
        assertThat(seen.at("/annotations/0/durationS").asDouble()).isEqualTo(0.2);
        assertThat(folder).isDirectoryNotContaining("glob:**part*");
    }

    @Test
    void aCaptureThatLostMostSamplesIsAFaultAndShowsTheBytes() {
        Invocation run = Invocation.of(words(
                "hil capture --device cyton --port emulated --seconds 3 --fault droppedBytes=0.03 --out",
                folder.resolve("a.csv")));

        assertThat(run.status()).isEqualTo(Status.FAULT);
        assertThat(run.err()).contains("of 750 samples were lost", "It sends");
    }

    @ParameterizedTest
    @CsvSource({
        "cyton, bdf, 8, accel_z, 1",
        "cyton, csv, 8, accel_z, 1",
        "bitalino, bdf, 6, O1, 0",
        "bitalino, csv, 6, O1, 0"
    })
    void auxiliaryChannelsFollowTheInputs(String device, String extension, int inputs, String third, double value) {
        Path file = folder.resolve("arm." + extension);
        Invocation.json(words("hil capture --port emulated --seconds 1 --aux --device", device, "--out", file));
        JsonNode channels = Invocation.json("inspect", file).path("channels");

        // The emulated Cyton lies flat. The BITalino's inputs are open, and so high, and its outputs are low.
        assertThat(channels.path(inputs + 2).path("name").asText()).startsWith(third);
        assertThat(channels.path(inputs + 2).path("mean").asDouble()).isCloseTo(value, within(1e-6));
        assertThat(channels.path(inputs).path("mean").asDouble()).isCloseTo(1 - value, within(1e-6));
    }

    @Test
    void aBenchFindsItsBoardFileBesideItAndMeasuresAPlantedGain() throws IOException {
        board(BOARD);
        Path bench = Files.writeString(folder.resolve("bench.yaml"), """
                amplifier: {device: my.board.yaml, port: emulated}
                output: {kind: generator, address: emulated}
                wiring: [{input: 2, output: 1, ratio: 1000}]
                faults: {gain: 1.01}
                """);
        JsonNode result = Invocation.json("hil", "validate", "--bench", bench, "--out", folder.resolve("report"));

        assertThat(result.at("/measurements/gain/value").asDouble()).isCloseTo(1.01, within(0.002));
    }

    @Test
    void aBenchThatAnEarlierEmulateWroteMayNameACytonsKeyOnAnotherDevice() {
        assertThat(Bench.load("emulated-bitalino", "amplifier.inputs=differential")
                        .amplifier()
                        .toJson()
                        .has("inputs"))
                .isFalse();
    }

    @Test
    void aBoardIsSeenAndCapturedOverTcp() throws IOException {
        Path board = board(BOARD);
        try (EmulatorServer server = new EmulatorServer(
                Bench.load(board.toString(), "faults.toneUv=500").emulator(), true)) {
            JsonNode seen =
                    Invocation.json("hil", "peek", "--port", server.port(), "--send", "START\\n", "--seconds", 0.5);
            JsonNode capture = Invocation.json(words(
                    "hil capture --seconds 0.2 --port",
                    server.port(),
                    "--device",
                    board,
                    "--out",
                    folder.resolve("a.csv")));

            assertThat(seen.path("bytesPerFrame").asInt()).isEqualTo(8);
            assertThat(seen.path("summary").toString()).contains("01 C7 7C ++");
            assertThat(capture.path("samples").asInt()).isEqualTo(100);
        }
    }

    @Test
    void progressIsOneLineThatIsWipedAtTheEnd() {
        StringWriter terminal = new StringWriter();
        Capture capture = Amplifiers.connect(AmplifierSettings.of("cyton", "emulated"), "", Faults.NONE)
                .start(500);
        try (CaptureProgress progress = new CaptureProgress(capture.layout(), 60.0, new PrintWriter(terminal))) {
            capture.readAll();
            progress.update(capture.samples(), capture.lostSamples());
        }

        assertThat(terminal.toString())
                .matches("Capturing 2.0 of 60 s: 500 samples, 0 lost\\. Ctrl-C ends it\\.\r {50,}\r");
    }

    private Path board(String keys) throws IOException {
        return Files.writeString(folder.resolve("my.board.yaml"), keys);
    }
}
