package myobench.system.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Decision;
import myobench.system.Trial;
import org.junit.jupiter.api.Test;

class LevelMeterTest {
    private static final Layout LAYOUT = new Layout(1000, 2);

    /** A second of 250 Hz with these amplitudes. */
    private static Trial trial(String label, double first, double second) {
        Block block = Block.zeros(1000, 2);
        Arrays.setAll(block.values(), i -> (i % 2 == 0 ? first : second) * (i / 2 % 4 < 2 ? 1 : -1));
        Draws draws = new Seed(1).draws();
        Arrays.setAll(block.values(), i -> block.values()[i] + 0.01 * draws.normal());
        return new Trial(label, block);
    }

    private static double level(List<Trial> training, double first, double second) {
        return last(training, first, second).level();
    }

    private static Decision last(List<Trial> training, double first, double second) {
        Model model = Model.train(Arm.settings("lda", "command: once"), LAYOUT, training, 1, "test");
        List<Decision> decisions = Arm.decode(model, trial("", first, second).samples());
        return decisions.get(decisions.size() - 1);
    }

    /** The weakest gesture's mean ratio to rest is 3, so a ratio of 9 is twice as far, but for the signature's floor. */
    @Test
    void restIsZeroAndTheWeakestGestureOne() {
        List<Trial> training = List.of(trial("rest", 1, 2), trial("weak", 5, 2), trial("strong", 1, 22));
        assertThat(level(training, 1, 2)).isCloseTo(0, within(0.01));
        assertThat(level(training, 5, 2)).isCloseTo(1, within(0.01));
        assertThat(level(training, 9, 18)).isCloseTo(2, within(0.05));
    }

    @Test
    void aPatternSpeaksAgainstOtherGesturesWhateverTheEffort() {
        List<Trial> training = List.of(trial("rest", 1, 1), trial("soft", 6, 2), trial("hard", 6, 18));
        assertThat(last(training, 18, 6).unlikely()).containsExactly("hard");
        assertThat(last(training, 2, 6).unlikely()).containsExactly("soft");
    }

    @Test
    void withoutRestTrialsTheWeakestGestureIsStillOne() {
        assertThat(level(List.of(trial("a", 5, 2), trial("b", 2, 9)), 5, 2)).isCloseTo(1, within(0.01));
    }

    @Test
    void gesturesAsLoudAsRestGiveNoLevel() {
        assertThat(level(List.of(trial("rest", 2, 2), trial("a", 3, 1), trial("b", 1, 3)), 3, 1))
                .isNaN();
    }
}
