package myobench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import myobench.documents.Json;

/** Decomposition as a user runs it, in a 1 GB heap. Each time comes with the accuracy of the same run. */
final class DecomposeBenchmark {
    private static final String GRID = "--rate 2048 --spacing-mm 8 --grid 13x5";

    private record Run(double seconds, int right, int invented) {
        String text() {
            return Bench.text(seconds) + ": " + right + " right, " + invented + " invented";
        }
    }

    private DecomposeBenchmark() {}

    static void scaling(Bench bench) throws IOException, InterruptedException {
        scaling(bench, "array", 10, "--rate 4096 --spacing-mm 5");
        Run grid = scaling(bench, "grid", 20, GRID);
        Bench.atMost("decompose 20 s of the grid", grid.seconds, "s", 12, grid.text());
    }

    static void otherGenerator(Bench bench) throws IOException, InterruptedException {
        bench.printed("python3 benchmarks/python/grid.py @made --seconds 20 --seed 1");
        Run run = run(bench, "made", GRID);
        Bench.atMost("decompose 20 s of a grid from grid.py", run.seconds, "s", 12, run.text());
    }

    /** Linear growth takes five times as long for five times the duration, give or take. Returns the shortest run. */
    private static Run scaling(Bench bench, String scenario, int durationS, String flags)
            throws IOException, InterruptedException {
        Run first = simulated(bench, scenario, durationS, flags);
        Run middle = simulated(bench, scenario, 60, flags);
        Run last = simulated(bench, scenario, 300, flags);
        Bench.atMost(
                "decompose 300 s of the " + scenario + " over 60 s",
                last.seconds / middle.seconds,
                "x",
                6,
                durationS + " s in " + first.text() + "; 60 s in " + middle.text() + "; 300 s in " + last.text());
        return first;
    }

    private static Run simulated(Bench bench, String scenario, int durationS, String flags)
            throws IOException, InterruptedException {
        bench.printed(
                "./myobench simulate " + scenario + " --format npy --out @units --set task.durationS=" + durationS);
        return run(bench, "units/subject1-day1-test", flags);
    }

    private static Run run(Bench bench, String stem, String flags) throws IOException, InterruptedException {
        double seconds = bench.myobenchS(1, "-Xmx1g", "decompose @" + stem + ".npy --out @found " + flags);
        JsonNode score = Json.parse(bench.printed(
                        "./myobench score --json --found @found/result.json --truth @" + stem + ".truth.json"))
                .orElseThrow();
        return new Run(
                seconds,
                score.at("/measurements/accurateUnits/value").asInt(),
                score.path("invented").size());
    }
}
