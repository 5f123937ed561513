package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.cli.Main;
import myobench.documents.Json;
import myobench.scenarios.Cohort;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;

/** Runs scenarios and commands for the tables: in this JVM, without charts, and none twice. */
final class Runs {
    static final Workers WORKERS = new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    static final List<Integer> SEEDS = List.of(1, 2, 3, 4, 5);

    /** Enough for the bodies, signals and models of 20 subjects. */
    private static final int STORED = 256;

    private final RunCache cache;
    private final Path scratch;
    private final String realData;
    private String stored = "";
    private Store store = new Store(STORED, true);

    /** A table needs recordings that are not at hand. */
    static final class NoRealData extends RuntimeException {
        NoRealData(String file) {
            super("MYOBENCH_DATA names no folder with " + file);
        }
    }

    Runs(RunCache cache, Path scratch, String realData) throws IOException {
        this.cache = cache;
        this.scratch = Files.createDirectories(scratch);
        this.realData = realData;
    }

    /** As {@code myobench run NAME}, with a {@code --set} for each setting. */
    Result scenario(String name, String... settings) {
        return new Result(once("run " + name + " " + String.join(" ", settings), () -> {
            Scenario scenario = Scenario.load(name, settings);
            return new Runner(scenario, store(scenario)).measure(WORKERS).toJson();
        }));
    }

    Result seeded(String name, int seed, String... settings) {
        return scenario(
                name,
                Stream.concat(Stream.of("seed=" + seed), Stream.of(settings)).toArray(String[]::new));
    }

    List<Result> overSeeds(String name, String... settings) {
        return SEEDS.stream().map(seed -> seeded(name, seed, settings)).toList();
    }

    /** Runs a scenario as it is and with each change, seed by seed, so that each person is simulated only once. */
    void prepare(String name, List<String> settings, String... changes) {
        for (int seed : SEEDS) {
            seeded(name, seed, settings.toArray(String[]::new));
            for (String change : changes) {
                seeded(
                        name,
                        seed,
                        Stream.concat(settings.stream(), Stream.of(change)).toArray(String[]::new));
            }
        }
    }

    /** A scenario's trials, from the same store as its runs. */
    Dataset simulated(Scenario scenario) {
        return Cohort.of(scenario, store(scenario)).dataset();
    }

    /** As {@code myobench evaluate}, on the manifest of one of the real sets. */
    Result evaluate(String set, String flags) {
        Path manifest = real(set + "/manifest.csv");
        return new Result(
                once("evaluate " + set + " " + flags, () -> command("evaluate " + flags + " --data", manifest)));
    }

    JsonNode once(String key, RunCache.Work work) {
        return cache.get(key, work);
    }

    Path real(String file) {
        Path path = Path.of(realData, file);
        if (realData.isEmpty() || !Files.exists(path)) {
            throw new NoRealData(file);
        }
        return path;
    }

    Path scratch(String name) {
        return scratch.resolve(name);
    }

    /** The JSON of a command, which is not kept. Texts are split at spaces, and paths are not. */
    static JsonNode command(Object... parts) {
        String[] words = Stream.concat(Stream.of(parts), Stream.of("--json"))
                .flatMap(part -> part instanceof String text ? Stream.of(text.split(" +")) : Stream.of(part.toString()))
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        // With 1, a limit was missed, and the figures still stand.
        if (Main.run(new PrintWriter(out), new PrintWriter(err), words) > 1) {
            throw new IllegalStateException(String.join(" ", words) + ":\n" + err);
        }
        return Json.parse(out.toString()).orElseThrow();
    }

    /** Only the latest people are kept. */
    private Store store(Scenario scenario) {
        String people = scenario.name() + " " + scenario.seed();
        if (!people.equals(stored)) {
            stored = people;
            store = new Store(STORED, true);
        }
        return store;
    }
}
