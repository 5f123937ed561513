package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.hardware.bench.Bench;
import picocli.CommandLine.Option;

/** The flags of every command that takes a bench. */
final class BenchOptions {
    @Option(
            names = "--bench",
            required = true,
            paramLabel = "BENCH",
            description = "A bench file, or a built-in one such as emulated-bitalino. See myobench list benches.")
    String source = "";

    @Option(
            names = "--bench-set",
            paramLabel = "KEY=VALUE",
            description = "Change a key of the bench, such as levelUv=500. Repeatable. See myobench list bench-keys.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--fault",
            paramLabel = "KEY=VALUE",
            description = "Plant a fault in an emulated bench, such as gain=1.1. Repeatable.")
    List<String> faults = new ArrayList<>();

    Bench load() {
        return Bench.load(
                source,
                Stream.concat(assignments.stream(), faults.stream().map(fault -> "faults." + fault))
                        .toList());
    }
}
