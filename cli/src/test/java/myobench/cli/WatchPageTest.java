package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The page of {@code watch} in a real browser. */
@Tag("slow")
@Timeout(300)
class WatchPageTest {
    private static final String NAME = "<img src=x onerror=alert(1)>";

    /** How many pixels have the colour of the first channel's trace. */
    private static final String PAINTED = """
            (() => {
              const canvas = $('#traces canvas');
              const bytes = canvas.getContext('2d').getImageData(0, 60, canvas.width, 150).data;
              return new Uint32Array(bytes.buffer).filter((pixel) => pixel === 0xfff5c36c).length;
            })()""";

    @TempDir
    Path folder;

    @Test
    void showsTheSignalAndTheModelAndObeysOnlyItsOwnButtons() throws Exception {
        Path model = folder.resolve("model.json");
        Path manifest = Bursts.write(folder);
        Files.writeString(manifest, Files.readString(manifest).replace("left", "<b>left</b>"));
        Invocation.json("train", "--data", manifest, "--out", model);
        List<String> rows = new ArrayList<>(List.of(NAME + ",second,third"));
        for (int pass = 0; pass < 8; pass++) {
            Files.readAllLines(folder.resolve("arm.csv")).forEach(row -> rows.add(row.replaceFirst("[^,]*$", "0")));
        }
        Path file = Files.write(folder.resolve("long.csv"), rows);
        Path saved = folder.resolve("saved");

        try (Chromium browser = new Chromium(Files.createTempDirectory(Path.of("target"), "chromium"));
                Background watch = Background.of(
                        "watch", file, "--rate", 200, "--speed", 2, "--model", model, "--folder", saved)) {
            browser.open(watch.address());
            browser.await("$('#commands').textContent.includes('<b>left</b>')");
            assertThat(browser.value("$('#rows .name').textContent").asText()).isEqualTo(NAME);
            assertThat(browser.value("$('img, b') === null").asBoolean()).isTrue();
            assertThat(browser.value("$('#rows').lastChild.lastChild.textContent")
                            .asText())
                    .isEqualTo("flat");
            browser.await(PAINTED + " > 500");
            browser.await("$('#rows').children[1].click() ?? $('#selected').textContent.includes('second')");

            browser.value("$('#record').click()");
            browser.await("$('#recordings').textContent.includes('.csv')");
            browser.value("$('#record').click()");
            browser.await("$('#record').textContent === 'Record'");
            browser.value("$('#pause').click()");
            browser.await("$('#state').textContent === 'paused'");
            assertThat(browser.errors()).isEmpty();

            HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            other.createContext("/", exchange -> {
                exchange.getResponseHeaders().set("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, -1);
                exchange.close();
            });
            other.start();
            browser.open("http://127.0.0.1:" + other.getAddress().getPort() + "/");
            for (String action : List.of("resume", "record")) {
                browser.value(
                        "fetch('" + watch.address() + action + "', {method: 'POST', mode: 'no-cors'}).catch(() => 0)");
            }
            other.stop(0);
            browser.open(watch.address());
            browser.await("$('#state').textContent === 'paused'");
        }
        Path[] files;
        try (Stream<Path> listed = Files.list(saved)) {
            files = listed.toArray(Path[]::new);
        }
        assertThat(files).hasSize(1);
        assertThat(Invocation.json("inspect", files[0]).at("/channels/1/name").asText())
                .isEqualTo("second");
    }
}
