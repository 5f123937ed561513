package myobench.scenarios.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.decomposer.Artefact;
import myobench.system.decomposer.Decomposers;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Grids;
import myobench.system.decomposer.MotorUnit;
import myobench.system.decomposer.Travel.Direction;
import myobench.system.math.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real recordings bring, one thing at a time. */
class DecomposersTest {
    @ParameterizedTest
    @CsvSource({"-1, TOWARD_LAST", "8, TOWARD_FIRST", "3.4, BOTH_WAYS"})
    void velocityAndDirectionAreFoundWhereverTheEndPlateLies(double endPlateRow, Direction direction) {
        Scene scene = new Scene(1, 8, 1, 3, 4);
        scene.unit(scene.train(10, 0, 3), 100, 1, 3.5, endPlateRow, 0)
                .unit(scene.train(13, 0, 3), 60, 1.4, 5, endPlateRow, 0);
        Decomposition result = scene.decompose("dvca");
        assertAllFound(scene, result, 2);
        assertThat(result.units()).extracting(MotorUnit::direction).containsOnly(direction);
        assertThat(scene.score(result).pairs())
                .allSatisfy(pair -> assertThat(pair.velocityError()).isLessThan(0.05));
    }

    @Test
    void aUnitIsDescribedAsItWasMade() {
        Scene scene = new Scene(2, 4, 2, 4, 2);
        double[] firingsS = new double[39];
        Arrays.setAll(firingsS, f -> 0.1 * (f + 1) + (f % 2 == 0 ? 0 : 0.01003));
        MotorUnit unit = scene.unit(firingsS, 100, 1.5, 4, -1, 1)
                .decompose("dvca")
                .units()
                .get(0);
        assertThat(unit.firingRateHz()).isCloseTo(10, within(0.01));
        assertThat(unit.intervalCv()).isCloseTo(0.1, within(0.005));
        // Samples that straddle the peaks lose up to 2.6 % of them.
        assertThat(unit.amplitudeUv()).isCloseTo(100, within(5.0));
        assertThat(unit.coupling()).containsExactly(new double[] {0.5, 0.5, 0.5, 0.5, 1, 1, 1, 1}, within(0.04));
        // The potential's energy is e sqrt(pi) / 8 times its amplitude squared and its width in samples.
        double power = 5 * Math.E * Math.sqrt(Math.PI) / 8 * 1e4 * 1.5 * 2.048 * 39 / (8 * 4 * 2048);
        assertThat(unit.varianceExplained()).isCloseTo(power / (power + 4), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.015, true", "0.025, false"})
    void aTrainWithIntervalsBelow20MsIsFlagged(double intervalS, boolean flagged) {
        Scene scene = new Scene(18, 2, 1, 4, 2);
        double[] firingsS = scene.train(10, 0, 4);
        firingsS[10] = firingsS[9] + intervalS;
        firingsS[20] = firingsS[19] + intervalS;

        assertThat(scene.unit(firingsS, 100, 1, 4, -1, 0).decompose("dvca").units())
                .map(MotorUnit::impossibleIntervals)
                .containsExactly(flagged);
    }

    @Test
    void unitsMayStartAndStop() {
        Scene scene = new Scene(3, 4, 1, 6, 4);
        scene.unit(scene.train(12, 0, 3), 100, 1, 3.5, -1, 0).unit(scene.train(10, 3.5, 6), 70, 1.5, 5, -1, 0);
        assertAllFound(
                scene, scene.unit(scene.train(9, 0, 6), 50, 0.7, 4.2, -1, 0).decompose("dvca"), 3);
    }

    /** One window, and two. */
    @ParameterizedTest
    @ValueSource(doubles = {39.9, 40})
    @Tag("slow")
    void unitsThatComeAndGoAreFollowedThroughALongRecording(double durationS) {
        Scene scene = new Scene(10, 2, 1, durationS, 3);
        scene.unit(scene.train(9, 0, durationS), 100, 1, 3.5, -1, 0)
                .unit(scene.train(12, 19.2, durationS), 70, 1.5, 5, -1, 0)
                .unit(scene.train(10, 0, 20.8), 50, 0.7, 4.2, -1, 0);
        Decomposition result = scene.decompose("dvca");

        assertAllFound(scene, result, 3);
        assertThat(scene.score(result).pairs())
                .allMatch(pair -> pair.firings().missed() + pair.firings().extra() <= 2);
    }

    @Test
    @Tag("slow")
    void unitsAreFoundAgainAfterAWindowWithoutSignal() {
        Scene scene = new Scene(11, 2, 1, 60, 3);
        scene.unit(Vectors.join(scene.train(9, 0, 19), scene.train(9, 41, 60)), 100, 1, 3.5, -1, 0);
        Arrays.fill(scene.block().values(), 2 * 19 * 2048, 2 * 41 * 2048, 0);

        assertAllFound(scene, scene.decompose("dvca"), 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dvca", "grid"})
    void popsAreBlankedAndNamedAndCostNoUnit(String method) {
        Scene scene = new Scene(12, 4, 2, 4, 3).crowd(4).pop(2, 0.8, 2000).pop(6, 3, -1500);
        IntStream.range(0, 8).forEach(c -> scene.pop(c, 2, 1200 + 100 * c));
        Decomposition result = scene.decompose(method);

        assertAllFound(scene, result, 4);
        assertThat(result.artefacts())
                .map(Artefact::channels)
                .containsExactly(List.of(3), List.of(1, 2, 3, 4, 5, 6, 7, 8), List.of(7));
        assertThat(result.artefacts().stream().mapToDouble(Artefact::startS).toArray())
                .containsExactly(new double[] {0.8, 2, 3}, within(0.005));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("blanked 3 artefacts at 0.80 s (channel 3)"));
    }

    /** On the last row a potential comes up to 2 ms later at the end than at the start, which is more than its width. */
    @ParameterizedTest
    @ValueSource(strings = {"dvca", "grid"})
    @Tag("slow")
    void potentialsThatSlowDownAreFollowed(String method) {
        Scene scene = new Scene(13, 12, 1, 8, 3).slowing(0.05).crowd(4);

        assertAllFound(scene, scene.decompose(method), 4);
    }

    @ParameterizedTest
    @CsvSource({"dvca, 0.102, 0, every 102 ms is too exact", "grid, 0.102, 0, too exact", "dvca, 0.5, 0.05, too slow"})
    void aPeriodicSourceIsNoUnit(String method, double intervalS, double jitter, String warning) {
        Scene scene = new Scene(14, 4, 1, 20 * Math.max(0.15, intervalS), 3);
        double[] timesS = IntStream.range(1, (int) (scene.block().samples() / Scene.RATE_HZ / intervalS))
                .mapToDouble(i -> intervalS * (i + jitter * Math.sin(i * i)))
                .toArray();
        Decomposition result = scene.unit(timesS, 100, 1, 4, -1, 0).decompose(method);

        assertThat(result.units()).isEmpty();
        assertThat(result.warnings()).anyMatch(text -> text.contains(warning));
    }

    @Test
    void anEmptyResultSaysWhy() {
        Scene scene = new Scene(15, 4, 1, 3, 3);
        assertThat(scene.decompose("dvca").warnings())
                .singleElement(STRING)
                .contains("no unit was found", "may be noise", "3 s hold few firings");
        for (int twin = 0; twin < 3; twin++) {
            scene.unit(scene.train(7 + 2 * twin, 0, 3), 100, 1, 4, -1, 0);
        }
        assertThat(scene.decompose("dvca").warnings()).singleElement(STRING).contains("too irregular for one unit");
    }

    /** Given as two grids of 8 x 2, and as one of 8 x 4. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void twoGridsAreDecomposedEachByItself(int columns) {
        Scene first = new Scene(16, 8, 2, 2.5, 3).crowd(2);
        Scene second = new Scene(17, 8, 2, 2.5, 3).crowd(3);
        Block both = Block.beside(List.of(first.block(), second.block()));
        Decomposition result = Grids.of("both", both, Scene.RATE_HZ, new Electrodes(8, columns, 5.0))
                .decompose(Decomposers.BUILT_IN.named("grid"), OptionalInt.empty());

        assertThat(result.units()).map(MotorUnit::id).containsExactly(1, 2, 3, 4, 5);
        assertThat(result.units()).map(MotorUnit::grid).containsExactly(1, 1, 2, 2, 2);
        assertThat(result.units()).allMatch(unit -> (unit.referenceChannel() > 16) == (unit.grid() == 2));
        assertThat(result.units()).allMatch(unit -> unit.coupling()[unit.referenceChannel() - 1] > 0.999);
        assertThat(first.agreement(result)).isGreaterThan(0.95);
        assertThat(second.agreement(result)).isGreaterThan(0.95);
    }

    @Test
    void oneChannelGivesUnitsButNoVelocity() {
        Scene scene = new Scene(4, 1, 1, 6, 1.5).crowd(3);
        Decomposition result = scene.decompose("dvca");
        assertAllFound(scene, result, 3);
        assertThat(result.units()).extracting(MotorUnit::conductionVelocityMps).containsOnlyNulls();
    }

    @ParameterizedTest
    @ValueSource(doubles = {50.1, 59.9})
    void humLargerThanThePotentialsIsRemoved(double hz) {
        Scene scene = new Scene(5, 4, 1, 4, 3).crowd(3);
        for (int c = 0; c < 4; c++) {
            double phase = c;
            double turn = 2 * Math.PI * hz / Scene.RATE_HZ;
            scene.add(c, t -> 5000 + 150 * Math.sin(turn * t + phase) + 30 * Math.sin(3 * turn * t));
        }
        assertAllFound(scene, scene.decompose("dvca"), 3);
    }

    @Test
    void aPoorContactAndADeadChannelDoNoHarm() {
        Draws draws = new Seed(6).draws();
        Scene scene = new Scene(6, 8, 1, 3, 3)
                .crowd(3)
                .add(2, t -> 500 * draws.normal())
                .add(6, t -> Double.NaN);
        Decomposition result = scene.decompose("dvca");
        assertAllFound(scene, result, 3);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("channel 7"));
        assertThat(result.units()).extracting(MotorUnit::referenceChannel).doesNotContain(3, 7);
    }

    @ParameterizedTest
    @CsvSource({"dvca, 1, 0.3", "dvca, 4, 0.3", "dvca, 1, 5", "dvca, 4, 1.2", "dvca-published, 3, 0.3", "grid, 12, 3"})
    void noiseAloneGivesNoUnits(String method, int channels, double durationS) {
        Scene scene = new Scene(7, channels, 1, durationS, 10);
        assertThat(scene.decompose(method).units()).isEmpty();
        double[] coloured = scene.block().values();
        for (int i = channels; i < coloured.length; i++) {
            coloured[i] += 0.8 * coloured[i - channels];
        }
        assertThat(scene.decompose(method).units()).isEmpty();
    }

    @Test
    void aSignalWithoutNoiseIsNoTrouble() {
        Scene scene = new Scene(8, 4, 1, 3, 0).crowd(2);
        assertAllFound(scene, scene.decompose("dvca"), 2);
    }

    @Test
    void theGridMethodFindsMoreUnitsThanThereAreChannelsWithAnyNumberOfThreads() {
        Scene scene = new Scene(9, 3, 3, 6, 2).crowd(10);
        Decomposition result = scene.decompose("grid");
        assertAllFound(scene, result, 10);
        Block block = scene.block();
        ForkJoinPool single = new ForkJoinPool(1);
        Decomposition alone =
                single.submit(() -> scene.decompose("grid", block)).join();
        single.shutdown();
        assertThat(alone.units()).usingRecursiveComparison().isEqualTo(result.units());
    }

    private static void assertAllFound(Scene scene, Decomposition result, int units) {
        assertThat(result.units()).hasSize(units);
        assertThat(scene.agreement(result)).isGreaterThan(0.95);
    }
}
