package myobench.system.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import myobench.signals.Segment;
import myobench.system.Arm;
import myobench.system.Decision;
import myobench.system.Settings;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static void feed(String labels, Consumer<Decision> handler) {
        List<String> each = List.of(labels.split(" "));
        for (int t = 0; t < each.size(); t++) {
            handler.accept(new Decision(t, t - 1, t, each.get(t)));
        }
    }

    @Test
    void aCommandTakesSeveralInARowAndIsNotRepeated() {
        List<Command> commands = new ArrayList<>();
        feed("rest 1 1 2 1 1 1 1 rest 1 1 1 (none) (none) (none) rest rest rest", new CommandRule(3, commands::add));
        assertThat(commands).containsExactly(new Command(6, 6, "1", "key 1"), new Command(17, 17, "rest", "release"));
    }

    @Test
    void aGestureCommandsTheActionThatTheSettingsGiveIt() {
        Settings.Common common = Arm.settings("lda", "commands: {fist: click}").common();
        List<Command> commands = new ArrayList<>();
        feed("rest fist open", Rules.of(common, List.of("fist", "open")).commandRule(1, commands::add));
        assertThat(commands).extracting(Command::action).containsExactly("click", "open");
        assertThatThrownBy(() -> Rules.of(common, List.of("open"))).hasMessageContaining("names fist");
    }

    @Test
    void theVoteSmoothsOverASingleError() {
        List<String> labels = new ArrayList<>();
        feed(
                "a a b a b b c",
                new Rules(0, 3, Map.of(), Settings.Commanding.HOLD).before(decision -> labels.add(decision.label())));
        assertThat(labels).containsExactly("a", "a", "a", "a", "b", "b", "b");
    }

    @Test
    void anUnsureWindowIsRejected() {
        List<String> labels = new ArrayList<>();
        Consumer<Decision> rules =
                new Rules(0.8, 1, Map.of(), Settings.Commanding.HOLD).before(decision -> labels.add(decision.label()));
        rules.accept(Decision.likeliest(1, 0, 1, Map.of("a", 0.7, "b", 0.3)));
        rules.accept(Decision.likeliest(2, 1, 2, Map.of("a", 0.1, "b", 0.9)));
        assertThat(labels).containsExactly(Segment.UNDECIDED, "b");
    }

    @Test
    void aCalibrationLeavesAloneTheLabelsThatItDidNotShow() {
        Decision pooled = Blend.pool(
                Decision.likeliest(1, 0, 1, Map.of("a", 0.5, "b", 0.0, "c", 0.5)),
                Decision.likeliest(1, 0, 1, Map.of("a", 0.0, "b", 1.0)),
                List.of("a", "b"));
        assertThat(pooled.label()).isEqualTo("c");
        assertThat(pooled.confidence()).isEqualTo(0.5);
        assertThat(pooled.posteriors().get("b")).isCloseTo(0.3, within(1e-12));
    }
}
