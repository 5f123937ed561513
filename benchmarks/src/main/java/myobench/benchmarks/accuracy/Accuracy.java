package myobench.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Renews the named tables of the manual, or all. A name also stands for those that begin with it and a hyphen. */
public final class Accuracy {
    private static final String REUSE = "--reuse";

    private Accuracy() {}

    /** Tables that share simulated people follow each other, and those that quote others come after them. */
    static Map<String, Function<Runs, Table>> tables() {
        Map<String, Function<Runs, Table>> all = new LinkedHashMap<>();
        all.put("physics-cylinder", runs -> PhysicsTables.cylinder());
        all.put("physics-array", PhysicsTables::array);
        all.put("twins-questions", TwinTables::questions);
        all.put("twins-distance", TwinTables::distance);
        all.put("twins-predicted", TwinTables::predicted);
        all.put("twins-beyond", TwinTables::beyond);
        all.put("population-questions", PopulationTables::questions);
        all.put("population-statistics", PopulationTables::statistics);
        all.put("population-changes", PopulationTables::changes);
        all.put("papers-hmm", PaperTables::hmm);
        all.put("papers-bayes", PaperTables::bayes);
        all.put("papers-mica", PaperTables::mica);
        all.put("validation", Summaries::validation);
        all.put("units-conditions", UnitTables::conditions);
        all.put("units-drift", UnitTables::drift);
        all.put("units-other", UnitTables::other);
        all.put("eeg-algorithms", EegTables::algorithms);
        all.put("eeg-svc", EegTables::svc);
        all.put("eeg-scenarios", EegTables::scenarios);
        all.put("recovery", RecoveryTable::of);
        all.put("postures", DailyLifeTables::postures);
        all.put("activities", DailyLifeTables::activities);
        all.put("commands-spotter", CommandTables::spotter);
        all.put("commands-threshold", CommandTables::threshold);
        all.put("commands-once", CommandTables::once);
        all.put("commands-real", CommandTables::real);
        all.put("commands-counts", CommandTables::counts);
        all.put("recognizers", RecognizerTables::gestures);
        all.put("proportional", RecognizerTables::proportional);
        all.put("loop-tasks", LoopTables::tasks);
        all.put("loop-directions", LoopTables::directions);
        all.put("floors", FloorTable::of);
        all.put("readme-prediction", Summaries::prediction);
        all.put("readme-headlines", Summaries::headlines);
        return all;
    }

    /** Exits with 1 if a table could not be made, and with 2 for an unknown name. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Map<String, Function<Runs, Table>> all = tables();
        List<String> names = Stream.of(args).filter(arg -> !arg.equals(REUSE)).toList();
        for (String name : names) {
            if (all.keySet().stream().noneMatch(table -> covers(name, table))) {
                System.err.println("no table is named " + name + "; expected " + REUSE + ", or any of "
                        + String.join(", ", all.keySet()));
                System.exit(2);
            }
        }
        all.keySet().removeIf(table -> !names.isEmpty() && names.stream().noneMatch(name -> covers(name, table)));

        Path folder = Path.of("benchmarks", "target", "accuracy");
        List<Path> program = List.of(Path.of("cli", "target", "launcher", "myobench.jar"), UnitTables.GENERATOR);
        Runs runs = new Runs(
                new RunCache(folder.resolve("runs"), program, List.of(args).contains(REUSE)),
                folder.resolve("scratch"),
                System.getenv().getOrDefault("MYOBENCH_DATA", ""));
        Manual manual = new Manual(Path.of(""));
        boolean complete = true;
        for (Map.Entry<String, Function<Runs, Table>> each : all.entrySet()) {
            String name = each.getKey();
            try {
                Table table = each.getValue().apply(runs);
                System.out.println(name + ": " + (manual.write(name, table) ? "CHANGED" : "the same"));
                table.warnings().forEach(warning -> System.out.println("  " + warning));
            } catch (Runs.NoRealData e) {
                System.out.println(name + ": left as it is, since " + e.getMessage());
            } catch (RuntimeException e) {
                // The other tables are still worth having.
                System.out.println(name + ": FAILED");
                e.printStackTrace();
                complete = false;
            }
        }
        System.exit(complete ? 0 : 1);
    }

    private static boolean covers(String name, String table) {
        return table.equals(name) || table.startsWith(name + "-");
    }
}
