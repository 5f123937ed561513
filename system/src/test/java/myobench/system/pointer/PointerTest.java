package myobench.system.pointer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Trial;
import myobench.system.model.Model;
import myobench.system.recognizer.llgmn.Reading;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointerTest {
    private static final Map<String, Double> BASES = Map.of("e", 0.0, "n", 90.0, "w", 180.0, "s", 270.0);
    private static final Mechanics MECHANICS = new Mechanics(0.5, 2, 4);
    private static final Arm ARM = new Arm(new Layout(500, 7), 0);

    private final Draws draws = new Seed(1).draws();

    /** From rest, a force F moves the mass by {@code F / B (t - M / B (1 - exp(-B t / M)))}. */
    @Test
    void movesAsAMassInAViscousSpace() {
        Pointer pointer = new Pointer(BASES, MECHANICS);
        Reading reading = new Reading(Map.of("e", 3.0 / 7, "n", 4.0 / 7), 0.5, true, false);
        pointer.move(reading, 0.3);
        PointerState state = pointer.move(reading, 1);
        double distanceM = 1 - 0.25 * (1 - Math.exp(-4));
        assertThat(state.xM()).isCloseTo(0.6 * distanceM, within(1e-12));
        assertThat(state.yM()).isCloseTo(0.8 * distanceM, within(1e-12));
        assertThat(pointer.move(new Reading(reading.posteriors(), 0.01, false, false), 1.5)
                        .speedMps())
                .isCloseTo(state.speedMps() * Math.exp(-2), within(1e-12));
    }

    @Test
    void opposedDirectionsPushNowhere() {
        PointerState state =
                new Pointer(BASES, MECHANICS).move(new Reading(Map.of("e", 0.5, "w", 0.5), 1, true, false), 1);
        assertThat(state.driven()).isFalse();
        assertThat(state.speedMps()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"llgmn", "r-llgmn"})
    @Tag("slow")
    void goesBetweenBaseDirectionsAtTheSpeedOfTheEffortAndDrags(String network) {
        List<Trial> trials =
                new ArrayList<>(List.of(new Trial("rest", hold(0, 0, false)), new Trial("click", hold(0, 0, true))));
        for (String base : List.of("e", "n", "w", "s", "e", "n", "w", "s")) {
            trials.add(new Trial(base, hold(BASES.get(base) + draws.scatter(8), 1, false)));
        }
        Model model = ARM.train(network, network + ": {clickChannel: 7}", trials);

        PointerState strong = last(follow(model, hold(45, 1, false)));
        assertThat(strong.directionDeg()).isCloseTo(45, within(30.0));
        assertThat(last(follow(model, hold(45, 0.5, false))).speedMps() / strong.speedMps())
                .isCloseTo(0.5, within(0.1));
        assertThat(last(follow(model, hold(0, 0, false))).speedMps()).isZero();

        List<PointerState> drag =
                follow(model, Block.join(7, List.of(hold(0, 0, false), hold(90, 1, true), hold(0, 0, false))));
        assertThat(drag)
                .filteredOn(
                        state -> state.button() != PointerState.Button.UP && state.button() != PointerState.Button.HELD)
                .extracting(PointerState::button)
                .containsExactly(PointerState.Button.PRESSED, PointerState.Button.RELEASED);
        assertThat(last(drag).yM()).isGreaterThan(5 * Math.abs(last(drag).xM()));
    }

    @Test
    void takesOnlyTheTwoNetworks() {
        Model model = Arm.SMALL.train("lda", "", Arm.SMALL.trials(1, 1));
        assertThatThrownBy(() -> follow(model, Block.zeros(1, 4))).hasMessageContaining("llgmn or r-llgmn, found lda");
    }

    private Block hold(double angleDeg, double effort, boolean clicking) {
        Block block = ARM.hold(angleDeg, effort, 2, draws);
        for (int i = 6; i < block.values().length; i += 7) {
            block.values()[i] = (clicking ? 20 : 1) * draws.normal();
        }
        return block;
    }

    private static List<PointerState> follow(Model model, Block signal) {
        List<PointerState> states = new ArrayList<>();
        Pointer.start(model, BASES, MECHANICS, 1, states::add).accept(signal);
        return states;
    }

    private static PointerState last(List<PointerState> states) {
        return states.get(states.size() - 1);
    }
}
