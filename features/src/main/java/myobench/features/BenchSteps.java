package myobench.features;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.documents.Keys;
import myobench.documents.Numbers;
import myobench.hardware.bench.Bench;
import myobench.scenarios.Experiment;
import myobench.scenarios.Runner;
import myobench.scenarios.bench.BenchReplay;
import myobench.scenarios.bench.BenchValidation;

/** The steps that put hardware into the loop. */
final class BenchSteps {
    private static final String FAULTS = "faults.";
    private static final String HAS = "^the bench has (?:an? )?([^\"]+) of ";

    private BenchSteps() {}

    static List<Step> all() {
        return List.of(
                new Step("^the \"([^\"]+)\" bench$", "Given the \"emulated-cyton\" bench", (plan, words) -> {
                    String source = source(plan, words.get(0));
                    plan.test(now -> new BenchValidation(Bench.load(source, now.benchSettings()), BenchSteps::note));
                }),
                new Step(
                        "^it is replayed through the \"([^\"]+)\" bench(?: at " + Words.QUANTITY
                                + " of its size|, (scaled to fit))?$",
                        "And it is replayed through the \"emulated-bitalino\" bench at 50 % of its size",
                        BenchSteps::replay),
                new Step(HAS + Words.QUANTITY + "$", "And the bench has a clock error of 500 ppm", (plan, words) -> {
                    String key = key(words.get(0));
                    plan.setOnBench(key, Numbers.rounded(Words.number(words.get(1), words.get(2), key), 15));
                }),
                new Step(
                        HAS + "\"(.*)\"$",
                        "And the bench has an amplifier port of \"COM4\"",
                        (plan, words) -> plan.setOnBench(key(words.get(0)), words.get(1))),
                new Step(
                        "^inputs? ([\\d, and]+) of the bench (?:is|are) (dead|swapped)$",
                        "And inputs 1 and 2 of the bench are swapped",
                        (plan, words) -> plan.setOnBench(
                                FAULTS + words.get(1) + "Inputs",
                                "[" + words.get(0).replace(" and ", ", ") + "]")),
                new Step(
                        "^the amplifier is measured(?: again)?$",
                        "When the amplifier is measured",
                        (plan, words) -> plan.run()));
    }

    private static void replay(Plan plan, List<String> words) {
        String source = source(plan, words.get(0));
        double stated = words.get(1).isEmpty() ? 1 : Words.number(words.get(1), words.get(2), "scale");
        Double scale = words.get(3).isEmpty() ? stated : null;
        plan.wrap((now, chosen) -> {
            Experiment inner = chosen instanceof BenchReplay earlier ? earlier.runner() : chosen;
            if (!(inner instanceof Runner runner)) {
                throw new BadInputException("only a scenario can be replayed");
            }
            return new BenchReplay(runner, Bench.load(source, now.benchSettings()), scale, BenchSteps::note);
        });
    }

    /** A feature has no terminal of its own, but a person may have to play a file. */
    private static void note(String text) {
        System.err.println("myobench: " + text);
    }

    /** A built-in name, or a file beside the feature. */
    private static String source(Plan plan, String typed) {
        String source = typed.contains(".") ? plan.file(typed).toString() : typed;
        Bench.load(source);
        return source;
    }

    /** A fault goes by its own name. */
    private static String key(String words) {
        Map<String, String> keys = Keys.of(Bench.class, "").stream()
                .map(Keys.Description::key)
                .filter(key -> !key.contains("[]") && !key.contains("NAME"))
                .collect(Collectors.toMap(key -> key.replace(FAULTS, ""), key -> key));
        return Objects.requireNonNull(keys.get(Words.key(words, new TreeSet<>(keys.keySet()), "bench key")));
    }
}
