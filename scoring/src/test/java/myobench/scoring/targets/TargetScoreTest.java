package myobench.scoring.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import myobench.scoring.Metric;
import myobench.scoring.metrics.TargetMetrics;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against closed forms. */
class TargetScoreTest {
    private static final DoubleUnaryOperator SINE = timeS -> Math.sin(Math.PI * timeS / 2);

    /** A minute, with each target's truth followed by its output. */
    private static TargetScore score(double stepS, DoubleUnaryOperator... series) {
        double[] timesS = IntStream.range(0, (int) Math.round(60 / stepS))
                .mapToDouble(i -> (i + 0.5) * stepS)
                .toArray();
        List<Block> sides = IntStream.range(0, 2)
                .mapToObj(side -> Block.beside(IntStream.range(0, series.length / 2)
                        .mapToObj(k -> new Block(
                                1,
                                Arrays.stream(timesS).map(series[2 * k + side]).toArray()))
                        .toList()))
                .toList();
        return TargetScore.of(
                "",
                List.of("a", "b").subList(0, series.length / 2),
                List.of(new TargetLog(timesS, sides.get(0), sides.get(1))));
    }

    private static double value(TargetScore score, String target, Metric metric) {
        return score.observations().during(target).summary(metric).value();
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.13", "0.05, -0.3", "0.002, 0.13", "0.1, 0"})
    void aLateSineHasItsLagAndTheErrorOfItsPhase(double stepS, double lagS) {
        TargetScore score = score(stepS, SINE, timeS -> SINE.applyAsDouble(timeS - lagS));

        double squares = 1 - Math.cos(Math.PI * lagS / 2);
        assertThat(value(score, "a", TargetMetrics.LAG)).isCloseTo(1000 * lagS, within(2.0));
        assertThat(value(score, "a", TargetMetrics.RMSE)).isCloseTo(Math.sqrt(squares), within(1e-9));
        assertThat(value(score, "a", TargetMetrics.R2)).isCloseTo(1 - 2 * squares, within(1e-9));
    }

    @Test
    void theMeanExplainsNothingAndTheWrongSignLess() {
        assertThat(value(score(0.05, SINE, timeS -> 0), "a", TargetMetrics.R2)).isCloseTo(0, within(1e-9));
        assertThat(value(score(0.05, SINE, timeS -> 0), "a", TargetMetrics.LAG)).isNaN();
        assertThat(value(score(0.05, SINE, SINE.andThen(value -> -value)), "a", TargetMetrics.R2))
                .isCloseTo(-3, within(1e-9));
    }

    @Test
    void spillAndActivityAtRestAreToldApart() {
        // For 20 s each: a moves, b moves, both rest. The sensor of b has an offset.
        TargetScore score = score(
                0.05,
                timeS -> timeS < 20 ? -2 : 0,
                timeS -> timeS < 20 ? -2 : timeS < 40 ? 0.5 : 0.1,
                timeS -> timeS > 20 && timeS < 40 ? 500 : 400,
                timeS -> timeS < 20 ? 400 : timeS < 40 ? 500 : 420);

        assertThat(value(score, "a", TargetMetrics.SPILL)).isCloseTo(0.25, within(1e-9));
        assertThat(value(score, "a", TargetMetrics.REST_ACTIVITY)).isCloseTo(0.05, within(1e-9));
        assertThat(value(score, "b", TargetMetrics.SPILL)).isZero();
        assertThat(value(score, "b", TargetMetrics.REST_ACTIVITY)).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aTargetThatNeverMovesEarnsNoScore() {
        TargetScore score = score(0.05, SINE, timeS -> 0, timeS -> 3, timeS -> 3);

        assertThat(score.unmoved()).containsExactly("b");
        assertThat(score.observations().summary(TargetMetrics.R2).value()).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1", "3", "100"})
    void aCursorInterpolatesAcrossBlocks(int blockSamples) {
        Queue<Block> blocks = new ArrayDeque<>();
        for (int from = 0; from < 10; from += blockSamples) {
            blocks.add(new Block(
                    1,
                    IntStream.range(from, Math.min(10, from + blockSamples))
                            .asDoubleStream()
                            .toArray()));
        }
        Source ramp = new Source() {
            @Override
            public Layout layout() {
                return new Layout(10, 1);
            }

            @Override
            public Block next() {
                return blocks.poll();
            }
        };

        try (TargetCursor cursor = new TargetCursor(ramp)) {
            assertThat(cursor.along(0, 50, 40).values())
                    .containsExactly(
                            IntStream.range(0, 50)
                                    .mapToDouble(n -> Math.min(9, n / 4.0))
                                    .toArray(),
                            within(1e-9));
        }
    }
}
