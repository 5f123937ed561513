package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServeCommandTest {
    @TempDir
    Path folder;

    @Test
    void modelsSideBySideHearAStreamAsEachHearsTheFile() throws Exception {
        Path manifest = Bursts.write(folder);
        Path file = folder.resolve("arm.csv");
        List<Path> models = List.of(folder.resolve("lda.json"), folder.resolve("covariance.json"));
        Invocation.json("train", "--recognizer", "lda", "--data", manifest, "--out", models.get(0));
        Invocation.json("train", "--recognizer", "covariance", "--data", manifest, "--out", models.get(1));
        Background server = Background.of("serve", "--speed", 0, file, "--rate", Bursts.RATE_HZ);
        JsonNode both =
                Invocation.json("recognize", "--model", models.get(0), "--model", models.get(1), server.address());
        assertThat(server.status()).isZero();
        for (int i = 0; i < models.size(); i++) {
            JsonNode alone = Invocation.json("recognize", "--model", models.get(i), file, "--rate", Bursts.RATE_HZ);
            assertThat(both.get("models").get(i).get("commands"))
                    .hasSize(Bursts.TRIALS / 2)
                    .isEqualTo(alone.get("commands"));
        }
    }

    @Test
    void anAmplifierCanBeServed() throws Exception {
        Background server =
                Background.of("serve", "--speed", 0, "--device", "cyton", "--port", "emulated", "--seconds", 2);
        JsonNode channels = Invocation.json("inspect", server.address()).get("channels");
        assertThat(server.status()).isZero();
        assertThat(channels)
                .hasSize(8)
                .allSatisfy(
                        channel -> assertThat(channel.get("samples").asInt()).isEqualTo(500));
    }

    @Test
    void aStreamCanBeCapturedAndOneThatEndsTooSoonIsAFault() throws Exception {
        Path out = folder.resolve("copy.csv");
        for (int seconds : List.of(1, 3)) {
            Background server =
                    Background.of("serve", "--speed", 0, "--device", "cyton", "--port", "emulated", "--seconds", 2);
            Invocation capture =
                    Invocation.of("hil", "capture", "--device", server.address(), "--seconds", seconds, "--out", out);
            assertThat(server.status()).isZero();
            assertThat(capture.status()).isEqualTo(seconds == 1 ? Status.DONE : Status.FAULT);
            assertThat(capture.err()).contains(seconds == 1 ? "" : "copy.csv holds the first 2.0 s");
            assertThat(Invocation.json("inspect", out).at("/channels/7/samples").asInt())
                    .isEqualTo(250 * Math.min(seconds, 2));
        }
    }

    @Test
    void aPortInUseAndAServerThatGoesAwayAreFaults() throws Exception {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Invocation busy =
                    Invocation.of("serve", "array", "--set", "task.durationS=0.1", "--listen", other.getLocalPort());
            assertThat(busy.status()).isEqualTo(Status.FAULT);
            assertThat(busy.err())
                    .contains("cannot listen on port " + other.getLocalPort())
                    .hasLineCount(1);

            FutureTask<Invocation> client = new FutureTask<>(
                    () -> Invocation.of("convert", "tcp://127.0.0.1:" + other.getLocalPort(), folder.resolve("x.csv")));
            new Thread(client).start();
            other.accept().close();
            assertThat(client.get().status()).isEqualTo(Status.FAULT);
            assertThat(client.get().err()).contains("the server went away").hasLineCount(1);
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void refusesFlagsThatCannotWork() {
        Invocation.of("serve", "array", "--port", 7400).assertRefused("the TCP port is set with --listen");
        Invocation.of("serve", "array", "--listen", 70000).assertRefused("expected a port from 0 to 65535");
        Invocation.of("serve", "array", "--clients", 0).assertRefused("expected 1 to 32");
        Invocation.of("serve", "array", "--speed", -1).assertRefused("--speed is -1");
        Invocation.of("serve", "arm.csv", "--seed", 1).assertRefused("are for scenarios");
        Invocation.of("serve", "array", "--lsl", "a", "--listen", 0).assertRefused("either --listen or --lsl");
        Invocation.of("serve", "array", "--lsl", "a", "--clients", 2).assertRefused("LSL does not count");
        Invocation.of("serve", "array", "--lsl", "a", "--speed", 0).assertRefused("LSL does not wait");
        Invocation.of("serve", "array", "--lsl-type", "EEG").assertRefused("needs --lsl");
        Invocation.of("inspect", "tcp://127.0.0.1").assertRefused("expected an address such as");
    }
}
