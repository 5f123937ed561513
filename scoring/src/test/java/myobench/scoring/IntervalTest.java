package myobench.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.scoring.metrics.GestureMetrics;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** People's accuracies are Beta(a, b), whose mean is a / (a + b). Each does 36 trials. The second kind is strongly skewed. */
    @ParameterizedTest
    @CsvSource({"3, 18, 2", "3, 4, 0.4", "5, 4, 0.4", "10, 4, 0.4", "20, 4, 0.4", "2, 3, 2"})
    void thePopulationsIntervalCoversItsMean(int subjects, double a, double b) {
        RandomGenerator random = new Well19937c(1);
        BetaDistribution people = new BetaDistribution(random, a, b);
        int runs = 1000;
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            List<Observation> trials = new ArrayList<>();
            for (int subject = 0; subject < subjects; subject++) {
                double accuracy = people.sample();
                for (int trial = 0; trial < 36; trial++) {
                    trials.add(Observation.of(
                            GestureMetrics.TRIAL_ACCURACY, "s" + subject, random.nextDouble() < accuracy));
                }
            }
            Interval interval = new Observations(trials)
                    .summary(GestureMetrics.TRIAL_ACCURACY)
                    .populationInterval();
            covered += interval.low() <= a / (a + b) && a / (a + b) <= interval.high() ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(runs * 9 / 10);
    }

    /** People's rates are log-normal, with a mean of 2 a minute and a spread 1.3 times that. Each is watched for 2 minutes. */
    @ParameterizedTest
    @ValueSource(ints = {3, 10})
    void thePopulationsIntervalCoversItsMeanRate(int subjects) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(1));
        int runs = 500;
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            Interval interval = Observations.of(IntStream.range(0, subjects)
                            .mapToObj(subject -> new Observation(
                                    GestureMetrics.FALSE_COMMANDS,
                                    "s" + subject,
                                    List.of(),
                                    random.nextPoisson(4 * Math.exp(random.nextGaussian(-0.5, 1))) / 2.0,
                                    2)))
                    .summary(GestureMetrics.FALSE_COMMANDS)
                    .populationInterval();
            covered += interval.low() <= 2 && 2 <= interval.high() ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(runs * 9 / 10);
    }
}
