package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WatchCommandTest {
    @TempDir
    Path folder;

    private static Object[] words(Object... arguments) {
        return Stream.concat(Stream.of("watch", "--listen", 0, "--speed", 0), Stream.of(arguments))
                .toArray();
    }

    private static Object[] cyton(Object... arguments) {
        return words(Stream.concat(
                        Stream.of("--device", "cyton", "--port", "emulated", "--seconds", 3), Stream.of(arguments))
                .toArray());
    }

    private static String troubles(String... faults) {
        return Invocation.json(cyton(Stream.of(faults).map("--fault="::concat).toArray()))
                .at("/channels/0/troubles")
                .toString();
    }

    @Test
    void eachFaultOfAnEmulatedAmplifierGetsItsName() {
        assertThat(troubles()).isEqualTo("[]");
        assertThat(troubles("humUv=40")).isEqualTo("[\"hum\"]");
        assertThat(troubles("offsetUv=200000")).isEqualTo("[\"clipping\"]");
        assertThat(troubles("noiseUv=100", "clipUv=150")).isEqualTo("[\"clipping\"]");
        assertThat(troubles("offsetUv=500", "clipUv=100")).isEqualTo("[\"flat\"]");
        assertThat(troubles("droppedBytes=0.001")).isEqualTo("[\"losses\"]");
    }

    @Test
    void itRecordsAndCountsWhatCaptureDoes() {
        Path watched = folder.resolve("watched.bdf");
        Path captured = folder.resolve("captured.bdf");
        String[] faults = {"--fault=droppedBytes=0.001", "--fault=toneUv=300"};
        JsonNode watch = Invocation.json(cyton(faults[0], faults[1], "--out", watched));
        JsonNode capture = Invocation.json(
                "hil",
                "capture",
                "--device=cyton",
                "--port=emulated",
                "--seconds=3",
                faults[0],
                faults[1],
                "--out",
                captured);
        assertThat(watch.get("lostSamples").asInt())
                .isPositive()
                .isEqualTo(capture.get("lostSamples").asInt());
        assertThat(watch.get("gapCount").asInt()).isEqualTo(capture.get("gaps").size());
        JsonNode ours = Invocation.json("inspect", watched);
        JsonNode theirs = Invocation.json("inspect", captured);
        assertThat(ours.get("annotations")).isEqualTo(theirs.get("annotations"));
        assertThat(ours.at("/channels/7/samples").asInt()).isEqualTo(750);
        assertThat(ours.at("/channels/7/rms").asDouble())
                .isCloseTo(theirs.at("/channels/7/rms").asDouble(), withinPercentage(0.001));
    }

    @Test
    void aDeviceThatIsUnpluggedIsAFaultAndItsRecordingIsKept() {
        Path out = folder.resolve("kept.csv");
        Invocation run = Invocation.of(cyton("--fault", "unplugAtS=1", "--out", out));
        assertThat(run.status()).isEqualTo(Status.FAULT);
        assertThat(run.out()).contains("kept.csv, 1.0 s");
        assertThat(Invocation.json("inspect", out).at("/channels/0/samples").asInt())
                .isBetween(240, 260);
    }

    @Test
    void aModelOnAStreamGivesTheCommandsOfRecognize() throws Exception {
        Path model = folder.resolve("model.json");
        Invocation.json("train", "--data", Bursts.write(folder), "--out", model);
        Path file = folder.resolve("arm.csv");
        Background server = Background.of("serve", file, "--rate", Bursts.RATE_HZ, "--speed", 0);
        JsonNode watched = Invocation.json(words(server.address(), "--model", model));
        assertThat(server.status()).isZero();
        JsonNode expected = Invocation.json("recognize", "--model", model, file, "--rate", Bursts.RATE_HZ);
        assertThat(watched.at("/model/commands").findValues("timeS"))
                .hasSize(Bursts.TRIALS / 2)
                .isEqualTo(expected.get("commands").findValues("timeS"));
        Invocation.of(cyton("--model", model)).assertRefused("model expects 3 channels");
    }

    @Test
    void refusesWhatCannotWork() throws IOException {
        Bursts.write(folder);
        Path file = folder.resolve("arm.csv");
        Invocation.of(words()).assertRefused("give either a SOURCE");
        Invocation.of(words("my.board.yaml", "--port", "emulated")).assertRefused("give it as --device");
        Invocation.of(words(file)).assertRefused("give --rate");
        Invocation.of(words(file, "--rate", 200, "--out", file)).assertRefused("is an input");
        Invocation.of(words(file, "--out", "a.mat")).assertRefused("written as .bdf or .csv");
        Invocation.of(words(file, "--folder", file)).assertRefused("--folder needs a folder");
        Invocation.of(words(file, "--seconds", 0)).assertRefused("--seconds is 0");
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Invocation busy = Invocation.of("watch", file, "--rate", 200, "--listen", other.getLocalPort());
            assertThat(busy.status()).isEqualTo(Status.FAULT);
            assertThat(busy.err()).contains("choose another with --listen").hasLineCount(1);
        }
    }
}
