package myobench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.papers.SubjectTrials;
import myobench.papers.eeg.AlgorithmStudy;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Manifest;
import myobench.system.Settings;
import myobench.system.model.Model;

/** The set-up of Trejo and others: one process serves 64 channels at 1000 Hz, and another runs every algorithm. */
final class EegBenchmark {
    private static final String HEAP = "-Xmx256m";

    private EegBenchmark() {}

    /** The time includes the client's start. The forearms add four channels, which the fusion needs. */
    static void run(Bench bench) throws IOException, InterruptedException {
        bench.myobenchS(
                1,
                HEAP,
                "simulate eeg-typing --set amplifier.rateHz=1000 --set task.repetitions=4"
                        + " --set test.task.repetitions=15 --format bdf --out @eeg");
        List<String> models = train(bench);
        ProcessBuilder builder = new ProcessBuilder(
                        "./myobench",
                        "serve",
                        bench.file("eeg/subject1-day1-test.bdf").toString(),
                        "--listen",
                        "0",
                        "--speed",
                        "0",
                        "--json")
                .redirectOutput(bench.file("served.json").toFile());
        builder.environment().put("JAVA_OPTS", HEAP);
        Process server = builder.start();
        try (BufferedReader notes = server.errorReader(StandardCharsets.UTF_8)) {
            String note = String.valueOf(notes.readLine());
            Matcher address = Pattern.compile("tcp://\\S+").matcher(note);
            if (!address.find()) {
                throw new IOException("the server did not start: " + note);
            }
            double seconds =
                    bench.myobenchS(1, HEAP, "recognize --json " + String.join(" ", models) + " " + address.group());
            server.waitFor();
            JsonNode client = Json.read(bench.file("served.json"), "result")
                    .get("clients")
                    .get(0);
            if (client.get("missedSamples").asLong() > 0
                    || !client.get("complete").asBoolean()) {
                throw new IOException("the client did not get the whole signal: " + client);
            }
            double signalS = client.get("samples").asLong() / 1000.0;
            Bench.atLeast(
                    "64 channels of EEG over TCP, " + models.size() + " algorithms, 256 MB",
                    signalS / seconds,
                    "x",
                    20,
                    Numbers.rounded(signalS, 3) + " s of signal in " + Bench.text(seconds));
        } finally {
            server.destroy();
        }
    }

    /** Saves a model of each algorithm, and returns the flags that name them. */
    private static List<String> train(Bench bench) throws IOException {
        Scenario scenario = Scenario.load("eeg-typing");
        List<Settings> all = new ArrayList<>(List.of(scenario.systemWith("eeg-fusion")));
        AlgorithmStudy.ALGORITHMS.forEach(
                algorithm -> all.add(scenario.with(algorithm.keys()).system()));
        SubjectTrials subject = SubjectTrials.read(Manifest.read(bench.file("eeg/manifest.csv")), "1");
        List<String> flags = new ArrayList<>();
        for (Settings settings : all) {
            String name = "model" + flags.size() + ".json";
            Files.writeString(
                    bench.file(name),
                    Json.text(Model.train(settings, subject.layout(), subject.train(), 1, name)
                            .toJson()));
            flags.add("--model @" + name);
        }
        return flags;
    }
}
