package myobench.live.view;

import static myobench.live.Signals.chunk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import myobench.signals.Annotation;
import myobench.signals.Layout;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TracesTest {
    private static final double NOW = Double.POSITIVE_INFINITY;

    private static double peak(Traces traces) {
        return IntStream.range(0, traces.extremes().length)
                .mapToDouble(i -> Math.abs(traces.extremes()[i]))
                .max()
                .orElseThrow();
    }

    /** The ring holds 334 samples, so most of these signals have wrapped around it. */
    @Property(tries = 200, seed = "1")
    void eachColumnOfARampHasItsFirstAndLastSample(
            @ForAll @IntRange(max = 1500) int samples,
            @ForAll @IntRange(min = 1, max = 40) int spanS,
            @ForAll @IntRange(min = 1, max = 400) int width) {
        History history = new History(new Layout(10, 1));
        history.append(chunk(0, samples, false, n -> (double) n * n));
        Traces traces = Traces.of(history, new Traces.View(NOW, spanS, width, 0, 1, 0, 0));
        int step = traces.step();
        int first = (int) traces.first();
        int end = first + traces.columns() * step;
        assertThat(traces.columns()).isLessThanOrEqualTo(width);
        assertThat(samples - end).isBetween(0, step - 1);
        assertThat(end - first).isGreaterThan(Math.min(samples, Math.min(300, 10 * spanS)) - 2 * step);
        double mean = IntStream.range(first, end).map(n -> n * n).average().orElse(0);
        for (int column = 0, n = first; column < traces.columns(); column++, n += step) {
            assertThat(traces.extremes()[2 * column] + mean).isCloseTo(n * n, within(0.1));
            assertThat(traces.extremes()[2 * column + 1] + mean).isCloseTo(Math.pow(n + step - 1, 2), within(0.1));
        }
    }

    @Test
    void aSingleSpikeAndASingleLostSampleSurviveThinning() {
        History history = new History(new Layout(2000, 1));
        history.append(chunk(0, 30_000, false, n -> n == 12_345 ? -500 : 0));
        history.append(chunk(0, 1, true, n -> 0));
        history.append(chunk(0, 29_999, false, n -> 0));
        Traces traces = Traces.of(history, new Traces.View(NOW, 30, 100, 0, 1, 0, 0));
        assertThat(traces.extremes()[2 * (12_345 / 600)]).isCloseTo(-500, within(0.1f));
        assertThat(traces.gaps()).containsExactly(new Annotation(15, 0.0005, "lost"));
    }

    @Test
    void theFiltersTakeOutHumAndDriftAndLeaveTheRest() {
        History history = new History(new Layout(2000, 1));
        history.append(chunk(
                0,
                8000,
                false,
                n -> 9000 + 0.2 * n + 300 * Math.sin(Math.PI * n / 20) + 10 * Math.sin(Math.PI * n / 4)));
        assertThat(peak(Traces.of(history, new Traces.View(NOW, 1, 500, 0, 1, 20, 50))))
                .isCloseTo(10, within(0.6));
        assertThat(peak(Traces.of(history, new Traces.View(NOW, 1, 500, 0, 1, 20, 60))))
                .isGreaterThan(250);
    }

    @Test
    void aFrozenHistoryStaysAndCanBeZoomedInto() {
        History history = new History(new Layout(100, 1));
        history.append(chunk(0, 1000, false, n -> n == 499 ? 5 : 0));
        History frozen = history.frozen();
        history.append(chunk(0, 9000, false, n -> 1));
        Traces traces = Traces.of(frozen, new Traces.View(5, 0.05, 500, 0, 1, 0, 0));
        assertThat(traces.first()).isEqualTo(495);
        assertThat(traces.extremes()).containsExactly(-1, -1, -1, -1, -1, -1, -1, -1, 4, 4);
        assertThat(Traces.of(history, new Traces.View(5, 0.05, 500, 0, 1, 0, 0)).columns())
                .isZero();
    }
}
