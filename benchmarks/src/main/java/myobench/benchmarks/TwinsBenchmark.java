package myobench.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Role;
import myobench.scenarios.twins.Twins;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;

/** The time that fitting twins to real people takes, and the size of their scenario. */
final class TwinsBenchmark {
    private TwinsBenchmark() {}

    static void run() {
        Path data = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""));
        if (!Files.exists(data.resolve("cuff/manifest.csv"))) {
            System.err.println("MYOBENCH_DATA does not name the folder of real recordings; twins are left out");
            return;
        }
        fit("cuff", Manifest.read(data.resolve("cuff/manifest.csv")));
        fit("shift", Manifest.read(data.resolve("shift/manifest.csv")).where(row -> row.role() == Role.TRAIN));
        fit("ring", Manifest.read(data.resolve("ring/manifest.csv")));
    }

    private static void fit(String name, Dataset people) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long startNs = system.getProcessCpuTime();
        Twins twins = Twins.fit(people, true, 0.5, 1, new Workers(2, Progress.NONE));
        int bytes = twins.yaml().getBytes(StandardCharsets.UTF_8).length;
        double cpuS = (system.getProcessCpuTime() - startNs) / 1e9;
        Bench.atMost(
                "fit " + name + ": CPU time a person", cpuS / twins.people().size(), "s", 30, "");
        Bench.atMost("  size of the scenario", bytes / 1e3, "kB", 1000, "");
    }
}
