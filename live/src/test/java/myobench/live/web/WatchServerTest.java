package myobench.live.web;

import static myobench.live.Signals.chunk;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.live.Signals;
import myobench.live.feed.Chunk;
import myobench.live.watch.Watch;
import myobench.signals.Description;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import myobench.signals.stream.ListenAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The test plays the device: each sample's value is its number. */
@Timeout(120)
class WatchServerTest {
    private final BlockingQueue<Optional<Chunk>> device = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    private Watch watch;
    private WatchServer server;
    private FutureTask<Void> running;
    private String host;
    private int sent;

    @BeforeEach
    void start() {
        Stream<Chunk> chunks =
                Stream.generate(this::take).takeWhile(Optional::isPresent).map(Optional::get);
        watch = new Watch(
                Signals.feed(1000, Description.of(List.of("a"), ""), List.of(), chunks.iterator()),
                Optional.empty(),
                folder);
        server = new WatchServer(watch, ListenAddress.parse("0"));
        host = URI.create(server.address()).getAuthority();
        running = new FutureTask<>(() -> {
            watch.run(1, () -> false);
            return null;
        });
        new Thread(running).start();
    }

    @AfterEach
    void stop() throws Exception {
        end();
        server.close();
    }

    private Optional<Chunk> take() {
        try {
            return device.take();
        } catch (InterruptedException e) {
            return Optional.empty();
        }
    }

    /** Returns once the watch has taken the samples in. */
    private void send(int samples) throws InterruptedException {
        device.add(Optional.of(chunk(sent, sent + samples, false, n -> n)));
        device.add(Optional.of(chunk(0, 0, false, n -> n)));
        sent += samples;
        while (!device.isEmpty()) {
            Thread.sleep(1);
        }
    }

    private void end() throws Exception {
        device.add(Optional.empty());
        running.get();
    }

    private Socket open(String text) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(1024);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort()));
        socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private String ask(String request, String... headers) throws IOException {
        String lines = headers.length == 0 ? "Host: " + host : String.join("\r\n", headers);
        try (Socket socket = open(request + " HTTP/1.1\r\n" + lines + "\r\nConnection: close\r\n\r\n")) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private JsonNode json(String request) throws IOException {
        String reply = ask(request);
        assertThat(reply).startsWith("HTTP/1.1 200");
        return Json.parse(reply.split("\r\n\r\n", 2)[1]).orElseThrow();
    }

    private static double[] read(JsonNode recording) {
        try (Source file = Recordings.open(Path.of(recording.get("file").asText()), null, "")) {
            return file.readAll().values();
        }
    }

    @Test
    void aPauseFreezesThePictureWhileTheRecordingGoesOn() throws Exception {
        send(100);
        json("POST /record");
        send(101);
        assertThat(json("POST /pause").at("/channels/0/peakToPeak").asInt()).isEqualTo(200);
        json("POST /record");
        send(99);
        JsonNode status = json("POST /stop-recording");
        assertThat(status.get("samples").asInt()).isEqualTo(300);
        assertThat(status.at("/channels/0/peakToPeak").asInt()).isEqualTo(200);
        assertThat(json("POST /resume").at("/channels/0/peakToPeak").asInt()).isEqualTo(299);
        send(100);
        assertThat(json("GET /status").get("recordings")).hasSize(1);
        assertThat(read(status.at("/recordings/0")))
                .isEqualTo(chunk(100, 300, false, n -> n).block().values());
    }

    @Test
    void tabsThatStallOrCloseCostNoSampleAndHoldUpNoOther() throws Exception {
        json("POST /record");
        send(5000);
        String picture = "GET /traces?width=4096&spanS=4 HTTP/1.1\r\nHost: " + host + "\r\n\r\n";
        List<Socket> stalled = new ArrayList<>(List.of(open("GET /sta"), open(picture.repeat(200))));
        for (int i = 0; i < 20; i++) {
            stalled.add(open(picture));
            open(picture).close();
            send(500);
        }
        end();
        JsonNode status = json("GET /status");
        assertThat(status.get("state").asText()).isEqualTo("ended");
        assertThat(read(status.at("/recordings/0")))
                .isEqualTo(chunk(0, 15_000, false, n -> n).block().values());
        for (Socket socket : stalled) {
            socket.close();
        }
    }

    @Test
    void otherWebPagesCanNeitherActNorRead() throws IOException {
        String own = "Host: " + host;
        for (String request : List.of("POST /pause", "POST /record", "GET /status", "GET /traces")) {
            assertThat(List.of(
                            ask(request, own, "Origin: http://other.test"),
                            ask(request, own, "Origin: null"),
                            ask(request, own, "Origin: http://127.0.0.1"),
                            ask(request, own, "Sec-Fetch-Site: cross-site"),
                            ask(request, own, "Sec-Fetch-Site: same-site"),
                            ask(request, "Host: other.test", "Origin: http://other.test"),
                            ask(request, "Host: 127.0.0.1.other.test"),
                            ask(request, "Accept: */*")))
                    .allSatisfy(reply -> assertThat(reply).startsWith("HTTP/1.1 403"));
        }
        assertThat(ask("GET /record")).startsWith("HTTP/1.1 405");
        assertThat(watch.isPaused()).isFalse();
        assertThat(folder).isEmptyDirectory();

        assertThat(ask("GET /", own, "Sec-Fetch-Site: cross-site"))
                .as("a link to the page")
                .startsWith("HTTP/1.1 200")
                .contains("frame-ancestors 'none'");
        assertThat(ask("POST /pause", "Host: localhost:8000", "Origin: http://localhost:8000"))
                .as("the page itself, through a tunnel")
                .startsWith("HTTP/1.1 200");
        assertThat(watch.isPaused()).isTrue();
    }

    @Test
    void itServesThePagesOwnFilesOnLoopbackAndRefusesBadNumbers() throws IOException {
        assertThat(server.address()).startsWith("http://127.0.0.1:");
        assertThat(ask("HEAD /uplot.js")).startsWith("HTTP/1.1 200").contains("text/javascript");
        assertThat(ask("GET /uplot.css")).contains(".uplot");
        assertThat(ask("GET /traces")).as("before the first sample").contains("\"columns\":0");
        assertThat(json("GET /spectrum").get("amplitudes")).isEmpty();
        for (String path : List.of("/Views.class", "/../web/main.js", "/none.js")) {
            assertThat(ask("GET " + path)).startsWith("HTTP/1.1 404");
        }
        for (String query : List.of("traces?width=0", "traces?first=2", "traces?spanS=NaN", "spectrum?channel")) {
            assertThat(ask("GET /" + query)).startsWith("HTTP/1.1 400").contains("expected a number from");
        }
    }
}
