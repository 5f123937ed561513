package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.simulator.intent.Intent;
import org.junit.jupiter.api.Test;

class ClosedLoopSignalTest {
    private static final String JOLTS = "faults.motion={amplitudeUv: 500, perMin: 0}";

    /** The biceps works from 0.5 to 1.5 s. */
    private static final Intent USER = (timeS, shares) -> shares[0] = timeS > 0.495 && timeS < 1.495 ? 0.2 : 0;

    /** The first 3 s, at 2000 Hz, of a loop that might last a minute. */
    private static Block loop(int blockSamples, String... settings) {
        return Rig.take(settings).closedLoop(USER, 60, blockSamples).readUpTo(3);
    }

    @Test
    void aSlipWithNoTimeHappensAtOnce() {
        double[] slipped = loop(20, "shift.slip={aroundMm: 3, durationS: 0.1}").values();
        assertThat(slipped).containsExactly(loop(20, "shift.aroundMm=3").values(), within(0.01));
        assertThat(Rig.correlation(slipped, loop(20).values())).isLessThan(0.99);
    }

    @Test
    void aTimedFaultKeepsItsTime() {
        Block dropped = loop(20, "faults.droppedSamples={atS: 1, durationS: 0.1}");
        assertThat(dropped.slice(2000, 2200).channel(0)).containsOnly(dropped.get(1999, 0));
        assertThat(dropped.slice(0, 2000).values())
                .isEqualTo(loop(20).slice(0, 2000).values());
    }

    /** A jolt lasts 0.6 s, and the pass band rings a little longer. */
    @Test
    void theUsersMovementsJoltTheElectrodesForAnyBlockSize() {
        Block jolted = loop(20, JOLTS);
        assertThat(loop(777, JOLTS).values()).isEqualTo(jolted.values());
        double[] still = loop(20).values();
        Arrays.setAll(jolted.values(), i -> jolted.values()[i] - still[i]);
        double[] eachQuarterS = IntStream.range(0, 12)
                .mapToDouble(i -> Rig.rms(jolted.slice(500 * i, 500 * (i + 1)).values()))
                .toArray();
        assertThat(IntStream.range(0, 12).filter(i -> eachQuarterS[i] > 25)).containsExactly(2, 6);
        assertThat(eachQuarterS[0] + eachQuarterS[1]).isZero();
    }

    @Test
    void theUserAndTheLengthGoByTheRecordingsClock() {
        double[] latestS = new double[1];
        Block signal = Rig.take("faults.clockErrorPpm=-100000")
                .closedLoop((timeS, shares) -> latestS[0] = timeS, 2, 20)
                .readAll();
        assertThat(signal.samples()).isEqualTo(4000);
        assertThat(latestS[0]).isCloseTo(2, within(0.012));
    }
}
