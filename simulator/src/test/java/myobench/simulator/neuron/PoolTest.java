package myobench.simulator.neuron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.Seed;
import myobench.simulator.Rig;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoolTest {
    private static final double DURATION_S = 20;

    private record Run(Map<Integer, List<Double>> firings, double[] force, double slowing) {
        double[] intervals(int unit) {
            List<Double> times = firings.get(unit);
            return IntStream.range(1, times.size())
                    .mapToDouble(i -> times.get(i) - times.get(i - 1))
                    .toArray();
        }
    }

    private static Run run(double effort, String... settings) {
        Pool pool = new Pool(120, Rig.setup(settings).physiology(), new Seed(3), true);
        Map<Integer, List<Double>> firings = new TreeMap<>();
        double[] force = new double[(int) (DURATION_S / Pool.STEP_S)];
        for (int step = 0; step < force.length; step++) {
            pool.step(effort);
            force[step] = pool.force();
            for (int i = 0; i < pool.firings(); i++) {
                firings.computeIfAbsent(pool.firedUnit(i), first -> new ArrayList<>())
                        .add(pool.firedAtS(i));
            }
        }
        return new Run(firings, force, pool.slowing());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.2, 0.5, 0.9})
    void twitchesAddUpToTheEffort(double effort) {
        assertThat(StatUtils.mean(run(effort).force())).isCloseTo(effort, withinPercentage(10));
    }

    @Test
    void unitsJoinInOrderOfSizeAndFireFasterWithEffort() {
        Run low = run(0.05);
        Run high = run(0.4);
        assertThat(low.firings().keySet())
                .isEqualTo(IntStream.range(0, low.firings().size()).boxed().collect(Collectors.toSet()));
        assertThat(high.firings().size())
                .isGreaterThan(low.firings().size() + 20)
                .isLessThan(120);
        assertThat(high.firings().get(0).size())
                .isGreaterThan(low.firings().get(0).size() * 5 / 4);
        assertThat(run(0).firings()).isEmpty();
    }

    @Test
    void atAFifthOfMaximalForceUnitsFireAsPeoplesDo() {
        Run run = run(0.2);
        for (int unit : run.firings().keySet()) {
            double[] intervals = run.intervals(unit);
            assertThat(1 / StatUtils.mean(intervals)).isBetween(6.0, 25.0);
            assertThat(Math.sqrt(StatUtils.variance(intervals)) / StatUtils.mean(intervals))
                    .isBetween(0.1, 0.3);
        }
    }

    @Test
    void firingsShowNoTraceOfTheStep() {
        int[] counts = new int[10];
        run(0.3).firings().values().forEach(times -> times.forEach(timeS -> counts[(int) (timeS * 1000) % 10]++));
        double mean = Arrays.stream(counts).average().orElseThrow();
        assertThat(Arrays.stream(counts)
                        .mapToDouble(count -> Math.abs(count - mean) / Math.sqrt(mean))
                        .max()
                        .orElseThrow())
                .isLessThan(5);
    }

    @Test
    void synchronyMakesFiringsCoincide() {
        assertThat(coincidence(run(0.2, "physiology.synchrony=0"))).isCloseTo(1, within(0.1));
        assertThat(coincidence(run(0.2, "physiology.synchrony=0.3"))).isGreaterThan(1.3);
    }

    /** The variance over the mean of the number of firings in 4 ms, against that of independent units. */
    private static double coincidence(Run run) {
        double[] counts = new double[(int) (DURATION_S * 250) + 2];
        run.firings().values().forEach(times -> times.forEach(timeS -> counts[(int) (timeS * 250)]++));
        double independent = run.firings().values().stream()
                .mapToDouble(times -> times.size() / DURATION_S / 250)
                .map(p -> p * (1 - p))
                .sum();
        return StatUtils.variance(counts) / independent;
    }

    @Test
    void commonDriveMakesTheForceFluctuate() {
        assertThat(StatUtils.variance(run(0.2, "physiology.commonDrive=0.15").force()))
                .isGreaterThan(4
                        * StatUtils.variance(
                                run(0.2, "physiology.commonDrive=0").force()));
    }

    @Test
    void tremorShowsInTheForceAtItsFrequency() {
        double[] force =
                run(0.2, "physiology.tremor={depth: 0.3, frequencyHz: 5}").force();
        assertThat(Rig.tone(force, 5 * Pool.STEP_S)).isGreaterThan(8 * Rig.tone(force, 6 * Pool.STEP_S));
    }

    /** A quarter of the velocity, at 0.8 for each share, costs a fifth of the twitches' force. */
    @Test
    void fatigueWeakensTwitchesSoThatTheSameForceTakesMoreDrive() {
        String tired = "physiology.fatigue.slowing=0.25";
        assertThat(StatUtils.mean(run(1, tired).force()) / StatUtils.mean(run(1).force()))
                .isCloseTo(0.8, within(0.01));
        assertThat(StatUtils.mean(run(0.4, tired).force())).isCloseTo(0.4, withinPercentage(10));
        assertThat(run(0.4, tired).firings()).isEqualTo(run(0.5).firings());
    }

    @Test
    void fatigueApproachesItsLimitExponentially() {
        assertThat(run(0.5, "physiology.fatigue.slowingPerMin=0.9").slowing())
                .isCloseTo(0.5 * (1 - Math.exp(-0.9 * 0.5 / 3 / 0.5)), within(0.001));
    }
}
