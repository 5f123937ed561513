package myobench.scenarios.realism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;

/** Signals whose statistics are known in closed form. */
class SignalStatisticsTest {
    private static final double RATE_HZ = 1024;

    /** Five seconds of three channels. */
    private record Formula(String name, List<DoubleUnaryOperator> channels) implements Recording {
        @Override
        public Source open() {
            Block block = Block.zeros(5 * (int) RATE_HZ, 3);
            Arrays.setAll(block.values(), i -> channels.get(i % 3).applyAsDouble(Math.floorDiv(i, 3) / RATE_HZ));
            Iterator<Block> once = List.of(block).iterator();
            return new Source() {
                @Override
                public Layout layout() {
                    return new Layout(RATE_HZ, 3);
                }

                @Override
                public Block next() {
                    return once.hasNext() ? once.next() : null;
                }
            };
        }
    }

    private static double sine(double frequencyHz, double timeS, double phase) {
        return Math.sin(2 * Math.PI * frequencyHz * timeS + phase);
    }

    private static Row row(String label, DoubleUnaryOperator... channels) {
        return new Row("row", new Formula(label, List.of(channels)), label, "", "", null, 0, 5);
    }

    /** Two active channels a sixth of a cycle apart, one of them on an offset, and a third that stays at rest. */
    private static Row fist(double size) {
        return row(
                "fist",
                t -> 500 + size * sine(100, t, 0),
                t -> size * sine(100, t, Math.PI / 3),
                t -> 5 * sine(100, t, 2 * Math.PI / 3));
    }

    private static SignalStatistics of(Row... rows) {
        return SignalStatistics.of(new Dataset("sines", List.of(rows)), new Workers(1, Progress.NONE));
    }

    @Test
    void sinesGiveTheirKnownValues() {
        DoubleUnaryOperator hum = t -> 3 * sine(60, t, 0) + 4 * sine(200, t, 0);
        SignalStatistics statistics = of(row("rest", hum, hum, hum), fist(40), fist(50), fist(60));
        Map<Statistic, Double> expected = Map.of(
                Statistic.MEDIAN_FREQUENCY, 100.0,
                Statistic.KURTOSIS, 1.5,
                Statistic.ACTIVE_OVER_REST, 10.0,
                Statistic.NEIGHBOUR_CORRELATION, 0.5,
                Statistic.REPETITION_CV, 0.2,
                Statistic.STRONGEST_OVER_WEAKEST, 10.0,
                Statistic.MAINS_SHARE, 9 / 25.0);
        expected.forEach(
                (statistic, value) -> assertThat(statistics.spread(statistic).median())
                        .as(statistic.key())
                        .isCloseTo(value, withinPercentage(0.1)));
        assertThat(statistics.spread(Statistic.KURTOSIS).count()).isEqualTo(6);
        assertThat(statistics.mainsHz()).isEqualTo(60);
    }

    @Test
    void whatNeedsRestIsNotMeasuredWithoutIt() {
        SignalStatistics statistics = of(fist(50));
        assertThat(statistics.spread(Statistic.KURTOSIS).count()).isEqualTo(3);
        assertThat(statistics.spread(Statistic.ACTIVE_OVER_REST).text()).isEqualTo("not measured");
        assertThatThrownBy(() -> of(row("rest", t -> t, t -> t, t -> t)))
                .hasMessageContaining("has no gesture to measure");
    }
}
