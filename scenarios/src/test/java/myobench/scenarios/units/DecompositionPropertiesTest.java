package myobench.scenarios.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.MotorUnit;
import myobench.system.math.Waves;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 8, shrinking = ShrinkingMode.OFF)
class DecompositionPropertiesTest {
    /** Each method on a recording that suits it. */
    enum Case {
        PUBLISHED("dvca-published"),
        BRIEF("dvca"),
        LONG("dvca"),
        GRID("grid");

        private final String method;

        Case(String method) {
            this.method = method;
        }

        /** Its last tenth of a second is quiet. */
        Scene scene(long seed) {
            if (this == LONG || this == GRID) {
                Scene scene = new Scene(seed, 4, this == GRID ? 2 : 1, 2.5, 3);
                return scene.unit(scene.train(10, 0, 2.4), 100, 0.9, 3.5, -1, 0)
                        .unit(scene.train(13, 0, 2.4), 60, 1.5, 5, -1, this == GRID ? 1 : 0);
            }
            return new Scene(seed, 3, 1, 0.33, 3)
                    .unit(new double[] {0.02, 0.0812, 0.1409, 0.2015}, 100, 0.9, 3.5, -1, 0)
                    .unit(new double[] {0.04, 0.0834, 0.1275, 0.1707}, 60, 1.5, 5, -1, 0);
        }
    }

    @Property(seed = "1")
    void scalingTheInputScalesTheAmplitudesAlone(@ForAll Case kind, @ForAll @IntRange(min = -9, max = 9) int decades) {
        Scene scene = kind.scene(decades);
        double gain = Math.pow(10, decades);
        Block scaled =
                new Block(scene.block().channels(), Waves.scaled(scene.block().values(), gain));
        assertSame(scene.decompose(kind.method), scene.decompose(kind.method, scaled), gain, 0);
    }

    @Property(seed = "2")
    void delayingTheInputDelaysTheFirings(@ForAll Case kind, @ForAll @IntRange(min = 1, max = 150) int samples) {
        Scene scene = kind.scene(samples);
        Block block = scene.block();
        int cut = block.samples() - samples;
        Block delayed = Block.join(block.channels(), List.of(block.slice(cut, block.samples()), block.slice(0, cut)));
        assertSame(scene.decompose(kind.method), scene.decompose(kind.method, delayed), 1, samples / Scene.RATE_HZ);
    }

    @Property(seed = "3")
    void theResidualNeverGrowsAndIsWhatTheHistorySays(@ForAll Case kind, @ForAll long seed) {
        Decomposition result = kind.scene(seed).decompose(kind.method);
        double[] shares = result.residualShares();
        assertThat(DoubleStream.of(shares).boxed())
                .hasSizeGreaterThan(1)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(Waves.energy(result.excerpt().residual())
                        / Waves.energy(result.excerpt().signal()))
                .isCloseTo(shares[shares.length - 1], withinPercentage(2));
    }

    @Property(tries = 2, seed = "4")
    void accuracyAndConfidenceFallAsNoiseIsAdded(@ForAll long seed) {
        Scene[] scenes = DoubleStream.of(2, 22, 90)
                .mapToObj(noise -> new Scene(seed, 4, 1, 3, noise).crowd(3))
                .toArray(Scene[]::new);
        Decomposition[] results =
                Arrays.stream(scenes).map(scene -> scene.decompose("dvca")).toArray(Decomposition[]::new);
        assertThat(IntStream.range(0, 3).mapToObj(i -> scenes[i].agreement(results[i])))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .startsWith(1.0)
                .endsWith(0.0);
        assertThat(confidence(results[1])).isStrictlyBetween(confidence(results[2]), confidence(results[0]));
    }

    @Property(tries = 2, seed = "5")
    void accuracyFallsAsUnitsAreAdded(@ForAll long seed) {
        double[] agreements = IntStream.of(2, 12, 40)
                .mapToObj(units -> new Scene(seed, 2, 1, 3, 3).crowd(units))
                .mapToDouble(scene -> scene.agreement(scene.decompose("dvca")))
                .toArray();
        assertThat(agreements[1]).isStrictlyBetween(agreements[2], agreements[0]);
    }

    private static double confidence(Decomposition result) {
        return result.units().stream().mapToDouble(MotorUnit::confidence).sum();
    }

    private static void assertSame(Decomposition before, Decomposition after, double gain, double delayS) {
        assertThat(after.units()).hasSize(2).hasSameSizeAs(before.units());
        for (int i = 0; i < 2; i++) {
            MotorUnit unit = before.units().get(i);
            assertThat(after.units().get(i).amplitudeUv()).isCloseTo(gain * unit.amplitudeUv(), withinPercentage(3));
            assertThat(after.units().get(i).firingsS())
                    .containsExactly(
                            DoubleStream.of(unit.firingsS())
                                    .map(timeS -> timeS + delayS)
                                    .toArray(),
                            within(0.00025));
        }
    }
}
