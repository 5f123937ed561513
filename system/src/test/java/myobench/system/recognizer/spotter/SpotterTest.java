package myobench.system.recognizer.spotter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Decision;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import myobench.system.model.Command;
import myobench.system.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Gestures are bursts of 0.4 s on a ring of eight. */
class SpotterTest {
    private static final Arm ARM = Arm.BAND;
    private static final Map<String, Integer> ANGLES_DEG = new TreeMap<>(Map.of("left", 0, "right", 120));
    private static final Model MODEL = train("");

    private final Draws draws = new Seed(2).draws();

    private static Model train(String keys) {
        Draws draws = new Seed(1).draws();
        List<Trial> trials = new ArrayList<>(List.of(new Trial("rest", ARM.hold(0, 0, 2, draws))));
        for (int i = 0; i < 6; i++) {
            ANGLES_DEG.forEach((label, angle) -> trials.add(new Trial(label, burst(angle, 0.4, draws))));
        }
        return ARM.train("spotter", keys, trials);
    }

    /** It begins after 0.8 s, and as much rest follows. */
    private static Block burst(double angleDeg, double durationS, Draws draws) {
        return Block.join(
                8,
                List.of(
                        ARM.hold(0, 0, 0.8, draws),
                        ARM.hold(angleDeg, draws.factor(0.1), durationS, draws),
                        ARM.hold(0, 0, 0.8, draws)));
    }

    private static List<Command> commands(Model model, Block... parts) {
        List<Command> commands = new ArrayList<>();
        Arm.decode(model, Block.join(8, List.of(parts))).forEach(model.commands(commands::add));
        return commands.stream().filter(each -> !each.label().equals("rest")).toList();
    }

    @ParameterizedTest
    @EnumSource(Settings.Commanding.class)
    void eachBurstGetsOneCommandHalfAWindowAfterItsPeak(Settings.Commanding layer) {
        List<Command> commands =
                commands(MODEL.commanding(layer), burst(0, 0.4, draws), burst(0, 0.4, draws), burst(120, 0.4, draws));
        assertThat(commands).extracting(Command::label).containsExactly("left", "left", "right");
        for (int i = 0; i < 3; i++) {
            assertThat(commands.get(i).aboutS()).isBetween(2 * i + 0.8, 2 * i + 1.2);
            assertThat(commands.get(i).timeS() - commands.get(i).aboutS()).isCloseTo(0.6, within(1e-9));
        }
    }

    @Test
    void aBurstOfOtherMusclesIsNoGestureUnlessTheThresholdIsLow() {
        Block strange = burst(240, 0.4, draws);
        assertThat(commands(MODEL, strange)).isEmpty();
        assertThat(commands(train("spotter: {threshold: 0}"), strange)).hasSize(1);
    }

    @Test
    void aLongContractionOfTheSameMusclesIsNoGesture() {
        assertThat(commands(MODEL, burst(0, 10, draws))).isEmpty();
    }

    @Test
    void activityAfterAGestureDoesNotKeepItHeld() {
        Block stream = Block.join(
                8, List.of(ARM.hold(0, 0, 1, draws), ARM.hold(0, 1, 0.4, draws), ARM.hold(240, 0.7, 6, draws)));
        List<Decision> decisions = Arm.decode(train("spotter: {threshold: 0.02}"), stream);
        assertThat(decisions).anyMatch(each -> each.label().equals("left"));
        assertThat(decisions)
                .filteredOn(each -> each.toS() > 5)
                .allMatch(each -> each.label().equals("rest"));
    }

    @Test
    void aChannelAndItsNegativeCorrelateAtMinusOne() {
        Frame frame = Frame.of(new Block(2, new double[] {3, -3, -3, 3}));
        assertThat(frame.moments()).isDeepEqualTo(new double[][] {{9, 9}, {-9, -9}});
        double[] features = new Span(List.of(frame, frame, frame)).features(1e-6);
        assertThat(features[features.length - 1]).isCloseTo(-1, within(1e-6));
    }

    /** One example has the weight 1 / (1 + ridge), and the kernel is 1/e at a squared distance of one width. */
    @Test
    void theScoreOfOneExampleFallsAsAGaussian() {
        Examples one = new Examples(10);
        one.add("a", List.of(new double[] {1, 1}));
        Likeness likeness = Likeness.fit(one, List.of(), 4);
        assertThat(likeness.scores(new double[] {1, 1})[0]).isCloseTo(1 / 1.1, within(1e-12));
        assertThat(likeness.scores(new double[] {1, 3})[0]).isCloseTo(1 / 1.1 / Math.E, within(1e-12));
    }
}
