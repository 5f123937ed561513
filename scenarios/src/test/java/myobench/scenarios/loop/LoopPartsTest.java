package myobench.scenarios.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.scoring.Observation;
import myobench.signals.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;

/** The parts of the loop, against closed forms and cases worked by hand. */
class LoopPartsTest {
    private static final Control.Targets TWO_BITS =
            new Control.Targets(1, 120, 40, 1, 10, Control.Targets.Selection.DWELL, 0, 0.1);

    /** The scores of a pointer that is at each of these places for one second, on its way to 120. */
    private static double[] reach(double... placesMm) {
        Reach reach = new Reach(TWO_BITS, Reach.Kind.DWELL, Vector2D.ZERO, 0, 0);
        for (int i = 0; i < placesMm.length; i++) {
            assertThat(reach.ends(new Vector2D(placesMm[i], 0), false, i + 1)).isEqualTo(i == placesMm.length - 1);
        }
        return reach.scores();
    }

    @Test
    void aReachThatOvershootsOnce() {
        // It enters for good after 4 s, and travels 160 + 40 mm.
        assertThat(reach(60, 120, 160, 120, 120))
                .containsExactly(new double[] {2.0 / 4, 1, 120.0 / 200, 1}, within(1e-12));
    }

    /** Each second is a place, followed by "v" while the button is down. The attempt must end with the last. */
    private static Map<String, Double> withButton(Reach.Kind kind, String... seconds) {
        Reach reach = new Reach(TWO_BITS, kind, Vector2D.ZERO, 0, 0);
        for (int i = 0; i < seconds.length; i++) {
            Vector2D place = new Vector2D(Double.parseDouble(seconds[i].replace("v", "")), 0);
            assertThat(reach.ends(place, seconds[i].endsWith("v"), i + 1)).isEqualTo(i == seconds.length - 1);
        }
        return reach.buttonCases("")
                .collect(Collectors.toMap(each -> each.metric().name(), Observation::value));
    }

    @Test
    void onlyAFreshClickInsideSelects() {
        // The first press is left over from the target before, and the second is made on the way.
        assertThat(withButton(Reach.Kind.CLICK, "0v", "30", "60v", "120v", "120", "120", "120v"))
                .isEqualTo(Map.of("strayClicksPerTarget", 1.0, "clickTimeS", 3.0));
    }

    @Test
    void aDragCountsOnlyIfItIsLetGoInTheTarget() {
        assertThat(withButton(Reach.Kind.DRAG, "0", "0v", "60v", "120v", "120v", "120"))
                .containsEntry("dragCompletionRate", 1.0);
        assertThat(withButton(Reach.Kind.DRAG, "0", "0v", "60v", "60")).containsEntry("dragCompletionRate", 0.0);
        assertThat(withButton(Reach.Kind.DRAG, "0", "60", "120", "120v", "120", "120", "120", "120", "120", "120"))
                .as("nothing was carried there")
                .containsEntry("dragCompletionRate", 0.0);
    }

    @Test
    void aPointerThatNeverMovesScoresNothing() {
        assertThat(reach(new double[10])).containsExactly(0, 0, 0, 0);
    }

    @Property(tries = 100, seed = "1")
    void blendedGesturesAddUpToTheDirection(
            @ForAll @IntRange(min = 3, max = 8) int count, @ForAll @IntRange(min = -360, max = 720) int degrees) {
        Compass compass = new Compass(
                IntStream.range(0, count).mapToObj(Integer::toString).toList());
        double[] weights = compass.blend(Math.toRadians(degrees));
        Vector2D sum = Vector2D.ZERO;
        for (int k = 0; k < count; k++) {
            assertThat(weights[k]).isGreaterThan(-1e-9);
            sum = sum.add(Screen.toward(Math.toRadians(compass.basesDeg().get(Integer.toString(k))), weights[k]));
        }
        assertThat(sum.distance(Screen.toward(Math.toRadians(degrees), 1))).isLessThan(1e-9);
    }

    @Test
    void nothingArrivesEarly() {
        Delay<String> delay = new Delay<>(0.5, "none");
        delay.send(1, "a");
        delay.send(1.25, "b");
        assertThat(delay.latest(1.49)).isEqualTo("none");
        assertThat(delay.arrivals(2)).containsExactly("a", "b");
        assertThat(delay.latest(3)).isEqualTo("b");
    }

    @Test
    void aHeldStickTurnsTheAircraftAsAFirstOrderLagDoes() {
        Axis bank = new Axis(new Axis.Handling("bank", "right", "left", 6, 6, 1), 0, new Seed(1));
        double[] anglesDeg = IntStream.range(0, 2000)
                .mapToDouble(i -> bank.fly("left", 0.001))
                .toArray();
        assertThat(anglesDeg[1999]).isCloseTo(-6 * (2 - 0.4 * (1 - Math.exp(-2 / 0.4))), within(0.01));
    }
}
