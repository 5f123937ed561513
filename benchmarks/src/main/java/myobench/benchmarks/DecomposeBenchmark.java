package myobench.benchmarks;

import java.io.IOException;

/** Decomposition as a user runs it, in a 2 GB heap. */
final class DecomposeBenchmark {
    private DecomposeBenchmark() {}

    static void scaling(Bench bench) throws IOException, InterruptedException {
        scaling(bench, "array", 10, "--rate 4096 --spacing-mm 5");
        double gridS = scaling(bench, "grid", 20, "--rate 2048 --spacing-mm 8 --grid 13x5");
        Bench.atMost("decompose 20 s of the grid", gridS, "s", 30, "");
    }

    /** Linear growth takes at most ten times as long for ten times the duration. Returns the shorter time. */
    private static double scaling(Bench bench, String scenario, int durationS, String flags)
            throws IOException, InterruptedException {
        double shortS = seconds(bench, scenario, durationS, flags);
        double middleS = seconds(bench, scenario, 3 * durationS, flags);
        double longS = seconds(bench, scenario, 10 * durationS, flags);
        Bench.atMost(
                "decompose " + 10 * durationS + " s of the " + scenario + " over " + durationS + " s",
                longS / shortS,
                "x",
                10,
                Bench.text(shortS) + ", " + Bench.text(middleS) + " for three times, and " + Bench.text(longS));
        return shortS;
    }

    private static double seconds(Bench bench, String scenario, int durationS, String flags)
            throws IOException, InterruptedException {
        bench.myobenchS(1, "", "simulate " + scenario + " --format npy --out @units --set task.durationS=" + durationS);
        return bench.myobenchS(1, "-Xmx2g", "decompose @units/subject1-day1-test.npy " + flags);
    }
}
