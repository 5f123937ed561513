package myobench.features;

import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.scenarios.Library;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;

/** The steps that say what is tested, and under which conditions. */
final class SetupSteps {
    /** An optional ending that puts a key under {@code test}. */
    static final String PHASE = "( during testing)?$";

    private SetupSteps() {}

    static List<Step> all() {
        return Stream.of(subjects(), RecordingSteps.all(), conditions(), ScriptSteps.all(), KeySteps.all())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Step> subjects() {
        return List.of(
                new Step("^the \"([^\"]+)\" scenario$", "Given the \"armband\" scenario", (plan, words) -> {
                    String source = Names.find(words.get(0), Library.NAMES)
                            .orElseGet(() -> plan.file(words.get(0)).toString());
                    Scenario.load(words.get(0).contains(".") ? source : words.get(0), plan.plugins(), List.of());
                    plan.reads(Library.files(source));
                    plan.test(now -> new Runner(Scenario.load(source, now.plugins(), now.settings()), now.store()));
                }),
                text("^the \"([^\"]+)\" recognizer$", "And the \"hmm\" recognizer", "system.recognizer"),
                new Step(
                        "^the saved model \"([^\"]+)\"$",
                        "And the saved model \"arm.json\"",
                        (plan, words) ->
                                plan.set("system.model", plan.file(words.get(0)).toString())),
                text("^the \"([^\"]+)\" decomposer$", "And the \"dvca\" decomposer", "decomposition.method"),
                text("^(\\d+) subjects?$", "And 5 subjects", "subjects"),
                text("^the seed (-?\\d+)$", "And the seed 42", "seed"),
                text("^(\\d+) repetitions? of each gesture$", "And 10 repetitions of each gesture", "task.repetitions"),
                text("^(\\d+) days? of recordings$", "And 3 days of recordings", "days"),
                text("^testing takes place on day (\\d+)$", "And testing takes place on day 2", "test.day"),
                new Step(
                        "^the system is tested(?: again)?$", "When the system is tested", (plan, words) -> plan.run()));
    }

    private static List<Step> conditions() {
        return List.of(
                quantity(
                        "^a signal-to-noise ratio of ",
                        "And a signal-to-noise ratio of 10 dB during testing",
                        "noise.snrDb"),
                quantity("^mains hum of ", "And mains hum of 50 uV", "noise.mains.amplitudeUv"),
                quantity("^an effort of ", "And an effort of 20 % during testing", "task.effort"),
                quantity("^a contraction of ", "And a contraction of 5 s", "task.durationS"),
                quantity("^motion artefacts of ", "And motion artefacts of 0.5 mV", "faults.motion.amplitudeUv"),
                quantity("^electrode pops of ", "And electrode pops of 5 mV", "faults.pops.amplitudeUv"),
                quantity(
                        "^fatigue slows conduction by ",
                        "And fatigue slows conduction by 25 % during testing",
                        "physiology.fatigue.slowing"),
                new Step(
                        "^the electrodes shift " + Words.QUANTITY + " (around|along) the limb after training$",
                        "And the electrodes shift 2 cm around the limb after training",
                        (plan, words) -> plan.set("test.shift." + words.get(2) + "Mm", words.get(0), words.get(1))),
                new Step(
                        "^(?:channel|electrode) (\\d+) lifts off for " + Words.QUANTITY + " at " + Words.QUANTITY
                                + PHASE,
                        "And electrode 4 lifts off for 2 s at 3 s during testing",
                        (plan, words) -> {
                            String key = phase(words.get(5)) + "faults.liftOff.";
                            plan.set(key + "channels", words.get(0));
                            plan.set(key + "durationS", words.get(1), words.get(2));
                            plan.set(key + "atS", words.get(3), words.get(4));
                        }),
                new Step(
                        "^channels? ([-\\d, and]+) (?:is|are) (dead|swapped|inverted)" + PHASE,
                        "And channels 2 and 3 are swapped during testing",
                        (plan, words) -> plan.set(
                                phase(words.get(2)) + "faults." + words.get(1),
                                "[" + words.get(0).replace(" and ", ", ") + "]")));
    }

    private static Step text(String expression, String example, String key) {
        return new Step(expression, example, (plan, words) -> plan.set(key, words.get(0)));
    }

    private static Step quantity(String start, String example, String key) {
        return new Step(
                start + Words.QUANTITY + PHASE,
                example,
                (plan, words) -> plan.set(phase(words.get(2)) + key, words.get(0), words.get(1)));
    }

    static String phase(String ending) {
        return ending.isEmpty() ? "" : "test.";
    }
}
