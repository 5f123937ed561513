package myobench.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.scenarios.Library;

/** Holds every limit of every built-in scenario against its own seed and seeds 1 to 5. */
final class FloorTable {
    private FloorTable() {}

    static Table of(Runs runs) {
        Table table = new Table(
                "Scenario | Lowest `cleanCommandShare` | Its floor | Limits of any kind that a seed reaches or misses");
        for (String name : Library.NAMES) {
            String[] settings = name.equals("limb-motions") ? new String[] {PaperTables.NO_STATES} : new String[0];
            List<Result> seeds = new ArrayList<>(runs.overSeeds(name, settings));
            seeds.add(runs.scenario(name, settings));
            List<String> reached = seeds.stream().flatMap(FloorTable::reached).toList();
            reached.forEach(limit -> table.warn("no room under a limit of " + name + ": " + limit));
            String floor = seeds.get(0).floor(CommandTables.CLEAN);
            table.row(
                    "`" + name + "`",
                    floor.isEmpty() ? "" : Values.of(seeds, CommandTables.CLEAN).min(),
                    floor,
                    String.join("; ", reached));
        }
        return table;
    }

    /** The limits that a run fails, and the floors that it only just meets. */
    static Stream<String> reached(Result run) {
        return run.json()
                .required("expectations")
                .valueStream()
                .filter(limit -> !limit.required("passed").asBoolean()
                        || limit.path("value").asDouble()
                                == limit.path("atLeast").asDouble(Double.NaN))
                .map(limit -> "seed " + run.json().required("seed")
                        + (limit.required("passed").asBoolean() ? " reaches `" : " **misses** `")
                        + limit.required("measurement").asText() + "` with "
                        + Numbers.rounded(limit.path("value").asDouble(Double.NaN), 3));
    }
}
