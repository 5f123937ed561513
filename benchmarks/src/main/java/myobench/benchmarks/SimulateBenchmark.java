package myobench.benchmarks;

import java.io.IOException;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Role;
import myobench.simulator.RecordingPlan;

/** The whole of {@code simulate}, from the shell. */
final class SimulateBenchmark {
    private static final String GRID =
            "simulate grid --format npy --threads 1 --out @grid --set task.effort=0.5 --set task.durationS=";

    private SimulateBenchmark() {}

    /** In a JVM that has done nothing else, with the conductor's solution included. */
    static void muaps(Bench bench) throws IOException, InterruptedException {
        RecordingPlan take = Cohort.of(Scenario.load("grid")).first(Role.TEST);
        int samples = take.muapSamples();
        double seconds = Bench.medianS(
                1, () -> take.anatomy().units().subList(0, 100).forEach(unit -> take.muap(unit, samples)));
        Bench.atMost("Layered MUAPs of 100 units on a 13 x 5 grid", seconds, "s", 2, "");
        Bench.atMost(
                "simulate grid of one second",
                bench.myobenchS(3, "", "simulate grid --set task.durationS=1 --out @short"),
                "s",
                5,
                "");
    }

    static void grid(Bench bench) throws IOException, InterruptedException {
        double firstS = bench.myobenchS(3, "", GRID + 600);
        double numpyS = bench.pythonS(
                "synthesis.py", bench.file("grid/subject1-day1-test.truth.json"), 3, bench.file("numpy.npy"));
        double furtherS = bench.myobenchS(3, "", GRID + 1200) - firstS;
        Bench.atLeast(
                "simulate grid with its truth, ten further minutes",
                numpyS / furtherS,
                "x",
                1.5,
                Bench.text(furtherS) + "; NumPy with saving " + Bench.text(numpyS));
    }

    static void threads(Bench bench) throws IOException, InterruptedException {
        String command = "simulate armband --format npy --out @threads --set subjects=12 --threads ";
        double oneS = bench.myobenchS(1, "", command + 1);
        double twoS = bench.myobenchS(1, "", command + 2);
        Bench.atLeast(
                "Two threads over 12 subjects", oneS / twoS, "x", 1.7, Bench.text(oneS) + " and " + Bench.text(twoS));
    }

    /** Linear growth takes at most ten times as long for ten times the work; a tenth more is allowed for noise. */
    static void scaling(Bench bench) throws IOException, InterruptedException {
        double usualS = bench.myobenchS(1, "-Xmx512m", GRID + 360);
        double hourS = bench.myobenchS(1, "-Xmx512m", GRID + 3600);
        Bench.atMost(
                "An hour of the grid over six minutes, in a 512 MB heap",
                hourS / usualS,
                "x",
                11,
                Bench.text(usualS) + " and " + Bench.text(hourS));
        String ring =
                "simulate armband --format npy --threads 1 --out @ring --set subjects=1 --set electrodes.channels=";
        double fewS = bench.myobenchS(1, "", ring + 8);
        double manyS = bench.myobenchS(1, "", ring + 80);
        Bench.atMost("80 channels over 8", manyS / fewS, "x", 11, Bench.text(fewS) + " and " + Bench.text(manyS));
    }
}
