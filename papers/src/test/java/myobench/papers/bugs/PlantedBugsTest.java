package myobench.papers.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import myobench.simulator.Store;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plants one bug at a time in the system's source, and shows that a built-in scenario fails on it. The scenarios are
 * made smaller, and keep their own expectations.
 */
@Tag("slow")
class PlantedBugsTest {
    private static final List<String> ARMBAND = List.of("armband", "subjects=1");
    private static final List<String> HOLDING =
            with(ARMBAND, "system.command=hold", "expect.cleanCommandShare.atLeast=0.6");
    private static final List<String> JOYSTICK = List.of("joystick", "subjects=1", "task.repetitions=6");
    private static final List<String> WANDERING =
            with(JOYSTICK, "amplifier.highPassHz=0", "faults.wander.amplitudeUv=500");
    private static final List<String> PAPER = List.of(
            "dvca-paper", "subjects=3", "decomposition.method=dvca-published", "expect.waveshapeError.atMost=0.0297");
    private static final Store SIGNALS = new Store(200, true);

    @TempDir
    Path folder;

    record Bug(String name, String file, String original, String replacement, List<String> scenario, String caughtBy) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Bug> bugs() {
        return List.of(
                new Bug(
                        "two labels swapped",
                        "Decision.java",
                        "labels.get(k)",
                        "labels.get(k == 1 || k == 2 ? 3 - k : k)",
                        ARMBAND,
                        "windowAccuracy"),
                new Bug(
                        "a constant answer",
                        "Decision.java",
                        "toS, best,",
                        "toS, Segment.REST,",
                        ARMBAND,
                        "missedCommandShare"),
                new Bug(
                        "every window rejected",
                        "model/Rules.java",
                        "< rejectBelow",
                        ">= rejectBelow",
                        ARMBAND,
                        "windowAccuracy"),
                new Bug(
                        "channels off by one",
                        "model/Model.java",
                        "inner.accept(wiring.apply(block))",
                        "inner.accept(new Block(block.channels(), java.util.Arrays.copyOfRange(block.values(), 1, block.values().length + 1)))",
                        ARMBAND,
                        "windowAccuracy"),
                new Bug(
                        "a delayed command in hold",
                        "model/CommandRule.java",
                        "agreeing >= inARow",
                        "agreeing >= inARow + 8",
                        HOLDING,
                        "latencyMs"),
                new Bug(
                        "a command that repeats in hold",
                        "model/CommandRule.java",
                        "!candidate.equals(held) &&",
                        "",
                        HOLDING,
                        "cleanCommandShare"),
                new Bug(
                        "a delayed command in once",
                        "model/OnceRule.java",
                        "this.lead = lead;",
                        "this.lead = lead + 8;",
                        ARMBAND,
                        "latencyMs"),
                new Bug(
                        "a command that repeats in once",
                        "model/OnceRule.java",
                        "held = true;",
                        "",
                        JOYSTICK,
                        "repeatedCommandsPerGesture"),
                new Bug(
                        "a lost half in the discriminant",
                        "learning/Scatter.java",
                        "Vectors.dot(white, white) / 2",
                        "Vectors.dot(white, white)",
                        ARMBAND,
                        "windowAccuracy"),
                new Bug(
                        "windows that drift from their times",
                        "feature/WindowStream.java",
                        "(long) windowing.stepSamples()",
                        "(windowing.stepSamples() + 1L)",
                        ARMBAND,
                        "windowAccuracy"),
                new Bug(
                        "a filter's state reset for each block",
                        "acquisition/Acquisition.java",
                        "return filter.filter(",
                        "return new Cascade(usualFilter(TARGET_RATE_HZ), block.channels()).filter(",
                        WANDERING,
                        "falseCommandsPerMin"),
                new Bug(
                        "whitening in training only",
                        "recognizer/hmm/HmmDecoder.java",
                        "Vectors.times(classifier.whitening(), onset.compress(averages))",
                        "onset.compress(averages)",
                        JOYSTICK,
                        "trialAccuracy"),
                new Bug(
                        "the least likely model wins",
                        "recognizer/hmm/HmmDecoder.java",
                        "k -> trellises",
                        "k -> -trellises",
                        JOYSTICK,
                        "trialAccuracy"),
                new Bug(
                        "dVCA without its conduction step",
                        "decomposer/dvca/Periodic.java",
                        "period, delay, offsets",
                        "period, conduction, offsets",
                        PAPER,
                        "waveshapeError"),
                new Bug(
                        "dVCA without its waveshape step",
                        "decomposer/dvca/Periodic.java",
                        "return size > 0",
                        "return size < 0",
                        PAPER,
                        "waveshapeError"));
    }

    @Test
    void withNoBugEveryScenarioPasses() throws ReflectiveOperationException {
        Mutant sound = new Mutant(folder);

        for (List<String> scenario :
                bugs().stream().map(Bug::scenario).distinct().toList()) {
            assertThat(sound.failures(scenario, SIGNALS)).as("%s", scenario).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void aScenarioFailsOn(Bug bug) throws Exception {
        Mutant mutant = Mutant.of("system/" + bug.file(), bug.original(), bug.replacement(), folder);

        assertThat(mutant.failures(bug.scenario(), SIGNALS)).contains(bug.caughtBy());
    }

    private static List<String> with(List<String> scenario, String... settings) {
        List<String> words = new ArrayList<>(scenario);
        words.addAll(List.of(settings));
        return words;
    }
}
