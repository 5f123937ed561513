package myobench.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The virtual user's tasks, as built in and under a delay or noise. */
final class LoopTables {
    private static final List<String> CHANGES =
            List.of("control.delayMs=200", "control.delayMs=500", "test.noise.snrDb=12");
    private static final List<String> POINTING =
            List.of("throughputBitsPerS", "completionRate", "pathEfficiency", "overshootsPerTarget");

    private LoopTables() {}

    static Table tasks(Runs runs) {
        Table table = new Table("Scenario | Measurement | As built in | `" + String.join("` | `", CHANGES) + "`");
        add(
                table,
                runs,
                "pointer",
                Stream.concat(POINTING.stream(), Stream.of("clickTimeS", "dragCompletionRate"))
                        .toList());
        add(table, runs, "wrist", POINTING);
        add(table, runs, "typing", List.of("digitTimeS", "strokesPerDigit"));
        add(table, runs, "flight", List.of("bankErrorDeg", "onCourseShare"));
        return table;
    }

    static Table directions(Runs runs) {
        Result own = runs.scenario("pointer");
        List<Result> seeds = runs.overSeeds("pointer");
        Function<String, List<String>> errors = network -> Stream.of("OneStepErrorDeg", "FiveStepErrorDeg")
                .map(steps -> own.text(network + steps, 1) + " | "
                        + Values.of(seeds, network + steps).meanAndRange(1))
                .toList();
        return new Table(
                        "Direction error in degrees, in `pointer` | One step | On seeds 1 to 5 | Five steps | On seeds 1 to 5")
                .row("`llgmn`", errors.apply("llgmn"))
                .row("`r-llgmn`", errors.apply("rLlgmn"));
    }

    private static void add(Table table, Runs runs, String name, List<String> measurements) {
        List<Result> columns = new ArrayList<>(List.of(runs.scenario(name)));
        CHANGES.forEach(change -> columns.add(runs.scenario(name, change)));
        for (String measurement : measurements) {
            table.row(
                    measurement.equals(measurements.get(0)) ? "`" + name + "`" : "",
                    "`" + measurement + "`",
                    columns.stream().map(column -> column.text(measurement, 2)).toList());
        }
    }
}
