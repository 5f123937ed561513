package myobench.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import myobench.system.Decision;
import org.junit.jupiter.api.Test;

/** Decisions come every 50 ms, and a command takes a lead of four. */
class OnceRuleTest {
    /** Each part is a count, a label and maybe a level. Gives each command with the number of its decision, from 1. */
    private static List<String> commands(String... parts) {
        List<String> commands = new ArrayList<>();
        OnceRule rule = new OnceRule(4, each -> commands.add(each.label() + " at " + Math.round(20 * each.timeS())));
        int number = 0;
        for (String part : parts) {
            String[] words = part.split(" ", -1);
            double level = words.length > 2 ? Double.parseDouble(words[2]) : Double.NaN;
            for (int i = 0; i < Integer.parseInt(words[0]); i++) {
                double timeS = ++number / 20.0;
                rule.accept(new Decision(timeS, timeS - 0.25, timeS, words[1]).measured(level, Set.of("unlikely")));
            }
        }
        return commands;
    }

    @Test
    void aContractionGetsOneCommandWhateverIsDecidedLater() {
        assertThat(commands("10 rest 0", "10 grip 1", "20 open 1", "10 rest 0", "20 rest 0", "5 open 1"))
                .containsExactly("grip at 14", "rest at 45", "open at 74");
    }

    @Test
    void aGestureAtTheLevelOfRestIsNoCommand() {
        assertThat(commands("100 grip 0.3")).isEmpty();
    }

    @Test
    void aGestureThatTheAmplitudesSpeakAgainstMustWait() {
        assertThat(commands("10 unlikely 1", "10 grip 1")).containsExactly("grip at 14");
        assertThat(commands("30 unlikely 1")).containsExactly("unlikely at 20");
    }

    @Test
    void votesOnTheWayUpLapse() {
        assertThat(commands("3 weak 0.8", "1 weak 1.5", "10 strong 2")).containsExactly("strong at 8");
    }

    @Test
    void doubtDelaysACommandUntilTheMemoryIsFull() {
        assertThat(commands(
                        "2 a 1", "2 b 1", "2 a 1", "2 b 1", "2 a 1", "2 b 1", "2 a 1", "2 b 1", "2 a 1", "1 b 1",
                        "1 a 1"))
                .containsExactly("a at 20");
    }

    @Test
    void aHoldThatPassesForRestIsNotReleased() {
        assertThat(commands("10 grip 1.5", "15 rest 1.1", "10 grip 1.5")).containsExactly("grip at 4");
    }

    @Test
    void aSecondWithoutAGestureReleasesHoweverLoudItIs() {
        assertThat(commands("10 grip 1.5", "30 rest 1.1")).containsExactly("grip at 4", "rest at 30");
    }

    @Test
    void theWayBackIsNoCommand() {
        assertThat(commands("10 grip 3", "5 rest 0", "6 open 1", "20 rest 0"))
                .containsExactly("grip at 4", "rest at 15");
    }

    @Test
    void aTenseRestBecomesTheBaseline() {
        assertThat(commands("300 rest 0.8", "20 open 0.9", "10 grip 2")).containsExactly("grip at 324");
    }

    @Test
    void withoutLevelsItGoesByTheLabels() {
        assertThat(commands("3 (none)", "6 grip", "4 rest", "6 open", "5 rest", "4 grip"))
                .containsExactly("grip at 7", "rest at 24", "grip at 28");
    }
}
