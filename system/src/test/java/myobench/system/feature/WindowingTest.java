package myobench.system.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Decision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowingTest {
    private static final Layout LAYOUT = new Layout(100, 2);

    /** Sample n has the values 2n and 2n + 1. */
    private static final Block RAMP =
            new Block(2, IntStream.range(0, 40).asDoubleStream().toArray());

    @ParameterizedTest
    @CsvSource({"40, 30, 6", "30, 70, 3"})
    void windowsOverlapOrSkipAsTheirStepSays(int windowMs, int stepMs, int count) {
        List<double[]> windows = new ArrayList<>();
        WindowStream stream = new WindowStream(
                Windowing.of(LAYOUT, windowMs, stepMs),
                (window, number) -> windows.add(window.values().clone()));
        for (int at = 0; at < 20; at += 5) {
            stream.accept(RAMP.slice(at, at + 5));
        }
        assertThat(windows).hasSize(count);
        for (int n = 0; n < count; n++) {
            assertThat(windows.get(n))
                    .containsExactly(RAMP.slice(n * stepMs / 10, (n * stepMs + windowMs) / 10)
                            .values());
        }
    }

    @Test
    void aDecisionComesAtItsWindowsEndWithTheOddsOfItsScores() {
        List<Decision> decisions = new ArrayList<>();
        Windowing.of(LAYOUT, 40, 30)
                .start(List.of("a", "b"), window -> new double[] {900, 900 + Math.log(3)}, decisions::add)
                .accept(RAMP);
        Decision third = decisions.get(2);
        assertThat(List.of(third.timeS(), third.fromS(), third.toS())).containsExactly(0.1, 0.06, 0.1);
        assertThat(third.label()).isEqualTo("b");
        assertThat(third.confidence()).isCloseTo(0.75, within(1e-9));
    }
}
