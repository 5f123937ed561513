package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags that change the keys of a bench. */
final class BenchChangeOptions {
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

    /** Each is {@code KEY=VALUE}. */
    List<String> settings() {
        return Stream.concat(assignments.stream(), faults.stream().map(fault -> "faults." + fault))
                .toList();
    }
}
