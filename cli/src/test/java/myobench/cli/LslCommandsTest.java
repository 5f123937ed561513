package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import myobench.scenarios.Cohort;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Role;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import myobench.simulator.RecordingPlan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Lab Streaming Layer through the real liblsl, with a program in C at the other end. */
@Tag("slow")
@Timeout(300)
class LslCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aClientReceivesASimulatedPersonAndWhatTheyDo() throws Exception {
        try (LslSandbox sandbox = new LslSandbox(folder)) {
            LslSandbox.Program client = sandbox.peer("receive", "Person", 7000);
            LslSandbox.Program server = sandbox.myobench(
                    "serve", "armband", "--set=subjects=1", "--lsl=Person", "--seconds=7", "--speed=7", "--json");
            RecordingPlan plan = Cohort.of(Scenario.load("armband", PluginRegistry.NONE, List.of("subjects=1")))
                    .first(Role.TEST);
            Block expected = plan.signal().readUpTo(7);
            assertThat(server.json().get("samples").asInt()).isEqualTo(7000);
            JsonNode got = client.json();
            assertThat(got.get("type").asText()).isEqualTo("EMG");
            assertThat(got.get("rateHz").asDouble()).isEqualTo(1000);
            assertThat(got.get("unit").asText()).isEqualTo("microvolts");
            assertThat(got.get("samples")).hasSize(7000);
            double startS = got.at("/samples/0/stamp").asDouble();
            for (int n = 0; n < expected.samples(); n++) {
                JsonNode sample = got.get("samples").get(n);
                assertThat(sample.get("stamp").asDouble() - startS).isCloseTo(n / 1000.0, within(1e-6));
                for (int c = 0; c < expected.channels(); c++) {
                    assertThat(sample.get("values").get(c).floatValue()).isEqualTo((float) expected.get(n, c));
                }
            }
            List<Segment> truth = plan.schedule().segments().stream()
                    .filter(each -> each.startS() < 7)
                    .toList();
            assertThat(got.get("markers")).hasSizeGreaterThan(1).hasSameSizeAs(truth);
            for (int i = 0; i < truth.size(); i++) {
                JsonNode marker = got.get("markers").get(i);
                assertThat(marker.get("label").asText()).isEqualTo(truth.get(i).label());
                assertThat(marker.get("stamp").asDouble() - startS)
                        .isCloseTo(truth.get(i).startS(), within(1e-6));
            }
        }
    }

    @Test
    void aCaptureHasMicrovoltsAndHoldsWhatWasLostOrNoNumber() throws Exception {
        List<String> rows = IntStream.range(0, 600)
                .mapToObj(n -> n >= 100 && n < 107 ? "" : n + "," + (n == 300 ? "nan" : -n))
                .toList();
        Path out = folder.resolve("capture.csv");
        try (LslSandbox sandbox = new LslSandbox(folder)) {
            sandbox.peer(
                    "send", "Bob's amplifier", Files.write(folder.resolve("rows.csv"), rows), 2, 500, "millivolts");
            LslSandbox.Program capture = sandbox.myobench(
                    "hil", "capture", "--device=lsl", "--port=Bob's amplifier", "--seconds=1", "--out", out, "--json");
            assertThat(capture.json().get("gaps")).hasToString("[{\"atSample\":100,\"samples\":7}]");
            assertThat(capture.notes()).contains("7 samples were lost", "missing samples in channel 2");
        }
        try (Source file = Recordings.open(out, null, "")) {
            assertThat(file.description()).isEqualTo(Description.of(List.of("m\u00FCscle 1", "m\u00FCscle 2"), "uV"));
            Block block = file.readAll();
            assertThat(block.channel(0))
                    .isEqualTo(IntStream.range(0, 500)
                            .mapToDouble(n -> 1000.0 * (n >= 100 && n < 107 ? 99 : n))
                            .toArray());
            assertThat(block.get(300, 1)).isEqualTo(-299_000);
        }
    }

    @Test
    void aModelHearsAStreamToItsEndAsItHearsTheFile() throws Exception {
        try (LslSandbox sandbox = new LslSandbox(folder)) {
            Path model = folder.resolve("model.json");
            Invocation.json("train", "--data", Bursts.write(folder), "--out", model);
            Path file = folder.resolve("arm.csv");
            sandbox.peer("send", "Arm", file, 3, Bursts.RATE_HZ, "");
            JsonNode heard = sandbox.myobench("recognize", "--model", model, "lsl://type=EMG", "--json")
                    .json();
            assertThat(heard.get("durationS").asDouble()).isEqualTo(Bursts.TRIALS * Bursts.TRIAL_S);
            assertThat(heard.get("commands"))
                    .hasSize(Bursts.TRIALS / 2)
                    .isEqualTo(Invocation.json("recognize", "--model", model, file, "--rate", Bursts.RATE_HZ)
                            .get("commands"));
        }
    }
}
