package myobench.cli;

import static myobench.cli.Invocation.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.hardware.bench.BenchFile;
import myobench.hardware.bench.ControllerBench;
import myobench.hardware.emulator.EmulatorServer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A scenario through a generator into a finished device. */
class ControllerOnBenchTest {
    private static final String SCENARIO = """
            subjects: 1
            task: {labels: [wrist-flexion, wrist-extension], repetitions: 1, holdS: 1, restS: 1, effort: 0.4}
            electrodes: {layout: pairs, kind: wet, over: [flexor-carpi-radialis, extensor-carpi-radialis-brevis]}
            amplifier: {rateHz: 500}
            noise: {snrDb: 40}
            expect: {cleanCommandShare: {atLeast: 1}}
            """;

    @TempDir
    Path folder;

    @Test
    void theDelayOfTheDevicesOwnLinkIsPartOfItsLatency() throws IOException {
        double prompt = latencyMs(Invocation.json(replay("emulated-controller", "port: emulated")));
        double late =
                latencyMs(Invocation.json(replay("emulated-controller", "port: emulated", "--fault", "delayMs=200")));

        assertThat(late - prompt).isCloseTo(200, within(5.0));
    }

    @Test
    void exchangedLeadsFailAndAnUnpluggedDeviceIsAFault() throws IOException {
        assertThat(Invocation.of(replay("emulated-controller", "port: emulated", "--fault", "swappedInputs=[1,2]"))
                        .status())
                .isEqualTo(Status.EXPECTATION_FAILED);
        assertThat(Invocation.of(replay("emulated-controller", "port: emulated", "--fault", "unplugAtS=2"))
                        .status())
                .isEqualTo(Status.FAULT);
    }

    @Test
    void theEmulatedDeviceIsNeverPassedOffAsTheUsersOwn() throws IOException {
        Invocation.of(replay("emulated-controller", "command: [mine]")).assertRefused("must both be emulated");
    }

    @Test
    @Tag("slow")
    @EnabledOnOs(OS.LINUX)
    void commandsComeBackOverASerialPortInRealTime() throws IOException {
        ControllerBench bench = ControllerBench.of(BenchFile.read(ControllerBench.EMULATED, List.of()));
        try (EmulatorServer server = new EmulatorServer(bench.emulator())) {
            Path file = Files.writeString(folder.resolve("live.json"), Json.text(Json.tree(bench.servedBy(server))));
            JsonNode result = Invocation.json(
                    replay(file.toString(), "baud: 115200\nport: " + server.port(), "--set", "expect=null"));

            assertThat(result.at("/scenarios/0/emulated").asBoolean()).isFalse();
            assertThat(result.at("/scenarios/0/measurements/missedCommandShare/value")
                            .asDouble(1))
                    .isLessThan(1);
        }
    }

    private Object[] replay(String bench, String link, Object... more) throws IOException {
        Path controller = Files.writeString(
                folder.resolve("mine.controller.yaml"),
                "controller: mine\ncommands: {CMD 1: wrist-flexion, CMD 2: wrist-extension}\n" + link);
        Object[] usual = words(
                "hil replay",
                Files.writeString(folder.resolve("wrist.yaml"), SCENARIO),
                "--bench",
                bench,
                "--controller",
                controller,
                "--out",
                folder.resolve("report"));
        return Stream.concat(Stream.of(usual), Stream.of(more)).toArray();
    }

    private static double latencyMs(JsonNode result) {
        return result.at("/scenarios/0/measurements/latencyMs/value").asDouble(Double.NaN);
    }
}
