package myobench.scenarios.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.MotorUnit;
import myobench.system.decomposer.Travel.Direction;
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
        assertThat(unit.amplitudeUv()).isCloseTo(100, within(3.0));
        assertThat(unit.coupling()).containsExactly(new double[] {0.5, 0.5, 0.5, 0.5, 1, 1, 1, 1}, within(0.04));
        // The potential's energy is e sqrt(pi) / 8 times its amplitude squared and its width in samples.
        double power = 5 * Math.E * Math.sqrt(Math.PI) / 8 * 1e4 * 1.5 * 2.048 * 39 / (8 * 4 * 2048);
        assertThat(unit.varianceExplained()).isCloseTo(power / (power + 4), within(0.01));
    }

    @Test
    void unitsMayStartAndStop() {
        Scene scene = new Scene(3, 4, 1, 6, 4);
        scene.unit(scene.train(12, 0, 3), 100, 1, 3.5, -1, 0).unit(scene.train(10, 3.5, 6), 70, 1.5, 5, -1, 0);
        assertAllFound(
                scene, scene.unit(scene.train(9, 0, 6), 50, 0.7, 4.2, -1, 0).decompose("dvca"), 3);
    }

    @Test
    @Tag("slow")
    void unitsLearntInPiecesOfALongRecordingAreFollowedThroughAllOfIt() {
        Scene scene = new Scene(10, 2, 1, 45, 3);
        scene.unit(scene.train(9, 0, 45), 100, 1, 3.5, -1, 0).unit(scene.train(12, 35, 45), 70, 1.5, 5, -1, 0);

        assertAllFound(scene, scene.decompose("dvca"), 2);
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
        assertThat(result.signal().warnings()).anyMatch(warning -> warning.contains("channel 7"));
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
