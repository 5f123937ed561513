package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import myobench.documents.Json;

/** One tab of a headless Chromium that can reach only 127.0.0.1, steered through the DevTools protocol. */
final class Chromium implements AutoCloseable {
    private static final long PATIENCE_NS = 60_000_000_000L;

    private final Process process;
    private final WebSocket socket;
    private final BlockingQueue<JsonNode> replies = new LinkedBlockingQueue<>();
    private final List<String> errors = new CopyOnWriteArrayList<>();
    private String session;
    private int calls;

    /** Skips the test where Chromium is not installed. */
    Chromium(Path profile) throws IOException, InterruptedException {
        Optional<Path> program = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent(), "chromium is not on the PATH");
        List<String> command = new ArrayList<>(List.of(
                program.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--window-size=1200,700",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Path port = profile.resolve("DevToolsActivePort");
        while (!Files.exists(port) || Files.readAllLines(port).size() < 2) {
            assertThat(process.isAlive()).as("Chromium runs").isTrue();
            Thread.sleep(20);
        }
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(port))), new Listener())
                .join();
        JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .get("sessionId")
                .asText();
        call("Runtime.enable", Map.of());
        call("Log.enable", Map.of());
    }

    void open(String address) throws InterruptedException {
        call("Page.navigate", Map.of("url", address));
        await("location.href === '" + address + "' && document.readyState === 'complete'");
    }

    /** The value of a JavaScript expression, in which {@code $} finds an element. */
    JsonNode value(String expression) throws InterruptedException {
        String script = "(($) => (" + expression + "))((selector) => document.querySelector(selector))";
        return call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true))
                .at("/result/value");
    }

    void await(String condition) throws InterruptedException {
        long startNs = System.nanoTime();
        while (!value(condition).asBoolean()) {
            assertThat(System.nanoTime() - startNs)
                    .as("%s, with %s", condition, errors)
                    .isLessThan(PATIENCE_NS);
            Thread.sleep(100);
        }
    }

    /** What the page threw, logged or failed to load. */
    List<String> errors() {
        return errors;
    }

    /** Ends its helper processes too. */
    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        socket.abort();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws InterruptedException {
        ObjectNode message = Json.object().put("id", ++calls).put("method", method);
        message.set("params", Json.tree(parameters));
        if (session != null) {
            message.put("sessionId", session);
        }
        socket.sendText(message.toString(), true).join();
        return replies.take().path("result");
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                JsonNode message = Json.parse(text.toString()).orElseThrow();
                text.setLength(0);
                if (message.has("id")) {
                    replies.add(message);
                } else if (message.path("method").asText().matches(".*\\.(exceptionThrown|consoleAPICalled)")
                        || message.at("/params/entry/level").asText().equals("error")) {
                    errors.add(message.toString());
                }
            }
            from.request(1);
            return null;
        }
    }
}
