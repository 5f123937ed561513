package myobench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.Json;

/** {@code watch} on a stream of 64 channels at 2 kHz, while it records, Chromium shows it, and another tab has stalled. */
final class WatchBenchmark {
    private static final String HEAP = "-Xmx256m";
    private static final int SIGNAL_S = 60;
    private static final int WARM_UP_S = 20;
    private static final int MEASURED_S = 30;

    private WatchBenchmark() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        bench.myobenchS(
                1,
                "",
                "simulate grid --set amplifier.rateHz=2000 --set task.durationS=" + SIGNAL_S
                        + " --format bdf --out @grid");
        List<Process> started = new ArrayList<>();
        try {
            String stream = start(bench, "serve @grid/subject1-day1-test.bdf --channels 1-64", started);
            URI page = URI.create(start(bench, "watch " + stream + " --out @copy.bdf", started));
            Process watch = started.get(1);
            started.add(browser(bench, page));
            try (Socket stalled = new Socket(page.getHost(), page.getPort())) {
                String request = "GET /traces HTTP/1.1\r\nHost: " + page.getAuthority() + "\r\n\r\n";
                stalled.getOutputStream().write(request.repeat(100).getBytes(StandardCharsets.US_ASCII));
                Thread.sleep(1000L * WARM_UP_S);
                measure(watch, page);
                started.get(0).waitFor();
                Bench.atMost(
                        "  ends after its sender, with 0.7 s for the last picture",
                        Bench.medianS(1, watch::waitFor),
                        "s",
                        2,
                        "");
            }
            JsonNode result = Json.read(bench.file("watch.json"), "result");
            long samples = result.at("/recordings/0/samples").asLong();
            Bench.atMost(
                    "  samples lost or not recorded",
                    result.get("lostSamples").asDouble() + 2000L * SIGNAL_S - samples,
                    "",
                    0,
                    samples + " recorded");
        } finally {
            for (Process process : started) {
                process.destroy();
                process.waitFor();
            }
        }
    }

    private static void measure(Process watch, URI page) throws IOException, InterruptedException {
        JsonNode before = status(page);
        Duration cpuBefore = watch.info().totalCpuDuration().orElseThrow();
        long startNs = System.nanoTime();
        Thread.sleep(1000L * MEASURED_S);
        JsonNode after = status(page);
        double seconds = (System.nanoTime() - startNs) / 1e9;
        double cpuS =
                watch.info().totalCpuDuration().orElseThrow().minus(cpuBefore).toMillis() / 1e3;
        double pictures = after.get("picturesDrawn").asDouble()
                - before.get("picturesDrawn").asDouble();
        Bench.atLeast("watch of 64 channels at 2 kHz: pictures in Chromium", pictures / seconds, "/s", 10, "");
        Bench.atMost("  cores that watch uses", cpuS / seconds, "", 0.5, "");
    }

    /** Starts a command on a free port, and returns the address that it names. */
    private static String start(Bench bench, String arguments, List<Process> started)
            throws IOException, InterruptedException {
        String command = arguments.split(" ", 2)[0];
        ProcessBuilder builder = new ProcessBuilder(bench.words("./myobench " + arguments + " --listen 0 --json"))
                .redirectOutput(bench.file(command + ".json").toFile())
                .redirectError(bench.file(command + ".txt").toFile());
        builder.environment().put("JAVA_OPTS", HEAP);
        Process process = builder.start();
        started.add(process);
        while (true) {
            String notes = Files.readString(bench.file(command + ".txt"));
            Matcher address = Pattern.compile(" at (\\w+://[^\\s;]+)[ ;]").matcher(notes);
            if (address.find()) {
                return address.group(1);
            } else if (!process.isAlive()) {
                throw new IOException(command + " did not start: " + notes);
            }
            Thread.sleep(50);
        }
    }

    private static Process browser(Bench bench, URI page) throws IOException {
        List<String> command = new ArrayList<>(bench.words("chromium --headless --disable-gpu --disable-quic"
                + " --no-first-run --disable-background-networking --disable-component-update --disable-sync"
                + " --no-proxy-server --remote-debugging-port=0 --window-size=1600,1000 --user-data-dir=@profile"));
        command.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(page.toString());
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static JsonNode status(URI page) throws IOException {
        try (InputStream in = page.resolve("status").toURL().openStream()) {
            return Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .orElseThrow();
        }
    }
}
