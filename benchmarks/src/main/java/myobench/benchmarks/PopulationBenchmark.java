package myobench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import myobench.documents.Json;
import myobench.documents.Numbers;

/** {@code run armband} with many subjects, beside an earlier commit. Needs git, tar and GNU time. */
final class PopulationBenchmark {
    private static final String REFERENCE = "b3a846f";
    private static final int ROUNDS = 3;

    private record Run(double seconds, double peakGb, double accuracy) {
        String text() {
            return Bench.text(seconds) + ", " + Numbers.fixed(peakGb, 2) + " GB, window accuracy "
                    + Numbers.fixed(accuracy, 3);
        }
    }

    private PopulationBenchmark() {}

    /** The two take turns, so that a busy spell of the host slows both. */
    static void run(Bench bench) throws IOException, InterruptedException {
        Files.createDirectory(bench.file("reference"));
        bench.output(bench.words("git archive --output @reference.tar " + REFERENCE), "");
        bench.output(bench.words("tar -xf @reference.tar -C @reference"), "");
        bench.output(bench.words("@reference/myobench --version"), "");
        Run[] before = new Run[ROUNDS];
        Run[] now = new Run[ROUNDS];
        for (int i = 0; i < ROUNDS; i++) {
            before[i] = armband(bench, "@reference/myobench", 20);
            now[i] = armband(bench, "./myobench", 20);
        }
        Run twenty = median(now);
        Bench.atLeast(
                "20 subjects, against commit " + REFERENCE,
                median(before).seconds() / twenty.seconds(),
                "x",
                1.7,
                twenty.text() + "; there " + median(before).text());
        Run sixty = armband(bench, "./myobench", 60);
        Bench.atMost("Peak memory of 60 subjects over 20", sixty.peakGb() / twenty.peakGb(), "x", 1.25, sixty.text());
    }

    private static Run armband(Bench bench, String launcher, int subjects) throws IOException, InterruptedException {
        bench.output(
                bench.words("time --format %e,%M --output @time.txt " + launcher
                        + " run armband --out @report --set subjects=" + subjects),
                "");
        String[] used = Files.readString(bench.file("time.txt")).strip().split(",", -1);
        JsonNode result = Json.read(bench.file("report/result.json"), "result");
        return new Run(
                Double.parseDouble(used[0]),
                Double.parseDouble(used[1]) / (1 << 20),
                result.at("/scenarios/0/measurements/windowAccuracy/value").asDouble());
    }

    private static Run median(Run[] runs) {
        Arrays.sort(runs, Comparator.comparingDouble(Run::seconds));
        return runs[runs.length / 2];
    }
}
