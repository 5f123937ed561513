package myobench.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.signals.Source;
import myobench.signals.format.Recordings;

/** Reading recordings. */
final class FileBenchmark {
    private static final int ROUNDS = 5;
    private static final long LARGE_BYTES = 2L << 30;
    private static final String SMALL_HEAP = "-Xmx256m";

    private FileBenchmark() {}

    static void csv(Bench bench) throws IOException, InterruptedException {
        bench.myobenchS(1, "", "simulate grid --set task.durationS=60 --out @grid");
        bench.myobenchS(1, "", "simulate armband --set subjects=1 --set test.task.repetitions=24 --out @arm");
        for (String name : List.of("arm", "grid")) {
            Path file = bench.file(name + "/subject1-day1-test.csv");
            double oursS = Bench.medianS(ROUNDS, () -> {
                try (Source source = Recordings.open(file, 1000.0, "")) {
                    source.forEach(block -> {});
                }
            });
            double numpyS = bench.pythonS("loadtxt.py", file, ROUNDS);
            Bench.atLeast(
                    "Reading " + (Files.size(file) >> 20) + " MB of CSV, " + name,
                    numpyS / oursS,
                    "x",
                    1,
                    Bench.text(oursS) + "; NumPy " + Bench.text(numpyS));
        }
    }

    /** One recording over and over, as text, which is the slowest to read. */
    static void large(Bench bench) throws IOException, InterruptedException {
        bench.myobenchS(1, "", "simulate armband --set subjects=1 --out @arm");
        bench.myobenchS(1, "", "train --recognizer lda --data @arm/manifest.csv --out @model.json");
        byte[] text = Files.readAllBytes(bench.file("arm/subject1-day1-test.csv"));
        long copies = LARGE_BYTES / 10 / text.length + 1;
        repeat(text, copies, bench.file("small.csv"));
        repeat(text, 10 * copies, bench.file("large.csv"));
        for (String command :
                List.of("inspect @IN.csv", "convert @IN.csv @IN.bdf", "recognize --model @model.json @IN.csv")) {
            double smallS = bench.myobenchS(1, SMALL_HEAP, command.replace("IN", "small") + " --rate 1000");
            double largeS = bench.myobenchS(1, SMALL_HEAP, command.replace("IN", "large") + " --rate 1000");
            Bench.atMost(
                    command.split(" ", 2)[0] + " of 2 GB over a tenth, in a 256 MB heap",
                    largeS / smallS,
                    "x",
                    11,
                    Bench.text(smallS) + " and " + Bench.text(largeS));
        }
    }

    private static void repeat(byte[] text, long copies, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long i = 0; i < copies; i++) {
                out.write(text);
            }
        }
    }
}
