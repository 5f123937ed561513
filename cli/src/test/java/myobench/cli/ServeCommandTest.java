package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServeCommandTest {
    @TempDir
    Path folder;

    /** The command in the background, on a free port. */
    private record Server(String address, FutureTask<Integer> status) {
        static Server of(Object... arguments) throws InterruptedException {
            StringWriter err = new StringWriter();
            String[] words = Stream.concat(Stream.of("serve", "--listen", 0, "--speed", 0), Stream.of(arguments))
                    .map(Object::toString)
                    .toArray(String[]::new);
            FutureTask<Integer> status =
                    new FutureTask<>(() -> Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), words));
            new Thread(status).start();
            while (!err.toString().contains("connected") && !status.isDone()) {
                Thread.sleep(5);
            }
            Matcher address = Pattern.compile("tcp://\\S+").matcher(err.toString());
            assertThat(address.find()).as(err.toString()).isTrue();
            return new Server(address.group(), status);
        }
    }

    @Test
    void modelsSideBySideHearAStreamAsEachHearsTheFile() throws Exception {
        Path manifest = Bursts.write(folder);
        Path file = folder.resolve("arm.csv");
        List<Path> models = List.of(folder.resolve("lda.json"), folder.resolve("covariance.json"));
        Invocation.json("train", "--recognizer", "lda", "--data", manifest, "--out", models.get(0));
        Invocation.json("train", "--recognizer", "covariance", "--data", manifest, "--out", models.get(1));
        Server server = Server.of(file, "--rate", Bursts.RATE_HZ);
        JsonNode both =
                Invocation.json("recognize", "--model", models.get(0), "--model", models.get(1), server.address());
        assertThat(server.status().get()).isZero();
        for (int i = 0; i < models.size(); i++) {
            JsonNode alone = Invocation.json("recognize", "--model", models.get(i), file, "--rate", Bursts.RATE_HZ);
            assertThat(both.get("models").get(i).get("commands"))
                    .hasSize(Bursts.TRIALS / 2)
                    .isEqualTo(alone.get("commands"));
        }
    }

    @Test
    void anAmplifierCanBeServed() throws Exception {
        Server server = Server.of("--device", "cyton", "--port", "emulated", "--seconds", 2);
        JsonNode channels = Invocation.json("inspect", server.address()).get("channels");
        assertThat(server.status().get()).isZero();
        assertThat(channels)
                .hasSize(8)
                .allSatisfy(
                        channel -> assertThat(channel.get("samples").asInt()).isEqualTo(500));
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
        Invocation.of("inspect", "tcp://127.0.0.1").assertRefused("expected an address such as");
    }
}
