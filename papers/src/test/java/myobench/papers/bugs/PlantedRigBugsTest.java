package myobench.papers.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import myobench.simulator.Store;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plants one bug at a time in the scorer, the gate or the closed loop, and shows which bad case then gets through. */
@Tag("slow")
class PlantedRigBugsTest {
    private static final Store SIGNALS = new Store(50, true);

    @TempDir
    Path folder;

    record Bug(String file, String original, String replacement, String caughtBy) {}

    static List<Bug> bugs() {
        return List.of(
                new Bug("scoring/gestures/CommandScore.java", "&& each.wrong.isEmpty()", "", "chatter"),
                new Bug(
                        "scoring/gestures/CommandScore.java",
                        "aboutS, leadS, GroundTruth.GRACE_S",
                        "aboutS, leadS, 5",
                        "a command at rest"),
                new Bug("scoring/gestures/CommandScore.java", "1000 * (", "100 * (", "a late command"),
                new Bug(
                        "scoring/gestures/FaultScore.java",
                        "each.aboutS() <= fault.endS()",
                        "each.aboutS() <= fault.startS()",
                        "a command in a fault"),
                new Bug(
                        "scoring/Limit.java",
                        "value <= atMost + ROUNDING * Math.abs(atMost)",
                        "!(value > atMost)",
                        "silence"),
                new Bug("scenarios/gate/RegressionGate.java", "== now.seed()", "!= now.seed()", "slower subjects"),
                new Bug("scoring/Change.java", "new Limit(0 - slack, null)", "new Limit(null, slack)", "fewer units"),
                new Bug("scenarios/loop/Control.java", "delayMs / 1000", "0", "a delayed pointer"),
                new Bug("scenarios/loop/Reach.java", "selected ? 1 : 0", "1", "a delayed pointer"),
                new Bug(
                        "scenarios/loop/VirtualUser.java",
                        "subject(i + 1).test(),",
                        "subject(i + 1).train(),",
                        "a slipping band"));
    }

    @Test
    void withNoBugNoBadCasePasses() throws ReflectiveOperationException {
        assertThat(new Mutant(folder)
                        .ask(
                                BadCases.class,
                                bugs().stream().map(Bug::caughtBy).distinct().toList(),
                                SIGNALS))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void aBadCaseShows(Bug bug) throws Exception {
        Mutant mutant = Mutant.of(bug.file(), bug.original(), bug.replacement(), folder);
        assertThat(mutant.ask(BadCases.class, List.of(bug.caughtBy()), SIGNALS)).containsExactly(bug.caughtBy());
    }
}
