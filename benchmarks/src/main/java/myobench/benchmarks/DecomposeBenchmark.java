package myobench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import myobench.documents.Json;

/** Decomposition as a user runs it, in a 1 GB heap. Each time comes with the accuracy of the same run. */
final class DecomposeBenchmark {
    private static final String GRID = "--rate 2048 --spacing-mm 8 --grid 13x5";
    private static final String LINE = "--rate 2048 --spacing-mm 8";
    private static final String SIX_UNITS = "--rows 8 --columns 1 --units 6 ";
    private static final String NO_UNITS = "--units 0 --burst-ms 102";

    /** An agreement from which a unit is right, and a confidence above which it should be. */
    private static final double HIGH = 0.9;

    /** Flags for benchmarks/python/grid.py and for decompose, and how many units must be right on each seed. */
    private record Condition(String made, String flags, int least, int seeds) {}

    private static final List<Condition> CONDITIONS = List.of(
            new Condition("--seconds 10", GRID, 25, 2),
            new Condition("--seconds 20", GRID, 25, 2),
            new Condition("--seconds 45", GRID, 25, 2),
            new Condition("--seconds 300", GRID, 25, 1),
            new Condition("--pops 8", GRID, 25, 2),
            new Condition("--stretch 0.05", GRID, 20, 2),
            new Condition("--grids 2 --seconds 8", GRID, 50, 2),
            new Condition(NO_UNITS, GRID, 0, 2),
            new Condition(SIX_UNITS + "--seconds 10", LINE, 5, 2),
            new Condition(SIX_UNITS + "--seconds 300", LINE, 5, 2),
            new Condition(SIX_UNITS + "--pops 8", LINE, 5, 2),
            new Condition(SIX_UNITS + "--stretch 0.05", LINE, 4, 2),
            new Condition(SIX_UNITS + "--grids 2 --seconds 8", LINE + " --grid 8x1", 10, 2),
            new Condition("--rows 8 --columns 1 " + NO_UNITS, LINE, 0, 2));

    /** {@code sure} units have a high confidence. */
    private record Run(double seconds, int right, int invented, int sure, int sureButWrong) {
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

    static void robustness(Bench bench) throws IOException, InterruptedException {
        int sure = 0;
        int wrong = 0;
        for (Condition condition : CONDITIONS) {
            for (int seed = 1; seed <= condition.seeds; seed++) {
                String made = condition.made + " --seed " + seed;
                bench.printed("python3 benchmarks/python/grid.py @made " + made);
                Run run = run(bench, "made", condition.flags, condition.least > 0);
                Bench.atLeast(made, run.right, "", condition.least, run.text());
                Bench.atMost("    invented", run.invented, "", condition.least > 0 ? 1 : 0, "");
                sure += run.sure;
                wrong += run.sureButWrong;
            }
        }
        Bench.atMost("wrong at a confidence above 0.9", 100.0 * wrong / sure, "%", 5, wrong + " of " + sure);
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
        return run(bench, "units/subject1-day1-test", flags, true);
    }

    private static Run run(Bench bench, String stem, String flags, boolean hasUnits)
            throws IOException, InterruptedException {
        double seconds = bench.myobenchS(1, "-Xmx1g", "decompose @" + stem + ".npy --out @found " + flags);
        JsonNode units = Json.read(bench.file("found/result.json"), "result").path("units");
        Set<String> right = new HashSet<>();
        int invented = units.size();
        if (hasUnits && !units.isEmpty()) {
            JsonNode score = Json.parse(bench.printed(
                            "./myobench score --json --found @found/result.json --truth @" + stem + ".truth.json"))
                    .orElseThrow();
            invented = score.path("invented").size();
            score.path("pairs")
                    .valueStream()
                    .filter(pair -> pair.path("agreement").asDouble() >= HIGH)
                    .forEach(pair -> right.add(pair.path("foundUnit").asText()));
        }
        List<String> sure = units.valueStream()
                .filter(unit -> unit.path("confidence").asDouble() > HIGH)
                .map(unit -> unit.path("id").asText())
                .toList();
        int wrong = (int) sure.stream().filter(id -> !right.contains(id)).count();
        return new Run(seconds, right.size(), invented, sure.size(), wrong);
    }
}
