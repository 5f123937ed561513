package myobench.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import myobench.documents.Names;

/** With a name, runs that benchmark; with none, lists those that make up a full run. */
public final class Benchmarks {
    /** Prints a line for each thing that it measures. */
    interface Benchmark {
        void run(Bench bench) throws IOException, InterruptedException;
    }

    private static final String FIGURES = "figures";

    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("synthesis", SynthesisBenchmark::run);
        all.put("muaps", SimulateBenchmark::muaps);
        all.put("grid", SimulateBenchmark::grid);
        all.put("threads", SimulateBenchmark::threads);
        all.put("scaling", SimulateBenchmark::scaling);
        all.put("population", PopulationBenchmark::run);
        all.put("decompose", DecomposeBenchmark::scaling);
        all.put("units", DecomposeBenchmark::otherGenerator);
        all.put("decision", HarnessBenchmark::decision);
        all.put("recognizers", RecognizerBenchmark::recognizers);
        all.put("hudgins", RecognizerBenchmark::hudgins);
        all.put("hour", HarnessBenchmark::hour);
        all.put("workday", HarnessBenchmark::workday);
        all.put("csv", FileBenchmark::csv);
        all.put("large", FileBenchmark::large);
        all.put("twins", bench -> TwinsBenchmark.run());
        all.put("sweep", HarnessBenchmark::sweep);
        all.put("python", HarnessBenchmark::python);
        all.put("eeg", EegBenchmark::run);
        all.put("decoders", HardwareBenchmark::decoders);
        all.put("capture", HardwareBenchmark::capture);
        all.put("watch", WatchBenchmark::run);
        if (args.length == 0) {
            all.keySet().forEach(System.out::println);
            return;
        }
        all.put(FIGURES, bench -> ValidationFigures.write(Path.of("docs", FIGURES)));
        try (Bench bench = new Bench()) {
            Objects.requireNonNull(all.get(Names.require("benchmark", args[0], all.keySet())))
                    .run(bench);
        }
    }
}
