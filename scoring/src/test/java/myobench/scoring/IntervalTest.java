package myobench.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import myobench.scoring.metrics.GestureMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    /** Newcombe, "Two-sided confidence intervals for the single proportion", has these two. */
    @ParameterizedTest
    @CsvSource({"81, 263, 0.2553, 0.3662", "0, 20, 0, 0.1611"})
    void sharesHaveWilsonsInterval(double right, int count, double low, double high) {
        Interval interval = Interval.wilson(right / count, count);
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {low, high}, within(5e-5));
    }

    @Test
    void noEventsStillLeaveRoomForARate() {
        // The chance of no event is exp(-rate * exposure), which must be 0.025 at the upper end.
        assertThat(Interval.poisson(0, 2).high()).isCloseTo(-Math.log(0.025) / 2, within(1e-6));
    }

    @Test
    void anIntervalStaysWithinWhatItsUnitCanBe() {
        Observations cases = Observations.of(
                DoubleStream.of(10, 900).mapToObj(ms -> Observation.of(GestureMetrics.LATENCY, "", ms)));
        assertThat(cases.summary(GestureMetrics.LATENCY).low()).isZero();
    }
}
