package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.signals.filter.Cascade;
import myobench.simulator.muap.Mixer;
import myobench.simulator.muap.SpikeKernel;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynthesisTest {
    private static final int BATCH = Mixer.BATCH_SAMPLES;

    @ParameterizedTest
    @ValueSource(ints = {1, BATCH - 1, BATCH, BATCH + 1, 2 * BATCH + 1})
    void blocksOfAnySizeEqualTheDirectSumOfMuaps(int blockSamples) {
        CleanRecording recording = Rig.take().cleanRecording();
        Block made = recording
                .atTheSkin(recording.performance(), Observer.NONE, blockSamples)
                .readAll();

        assertThat(MathArrays.distanceInf(
                        made.values(), directSum(recording, made).values()))
                .isLessThan(0.01);
        assertThat(made.values()).isEqualTo(recording.atTheSkin().readAll().values());
    }

    @Test
    void onlyTheRecordingThatGivesThePowerIsKeptInASinglePass() {
        Setup brief = Rig.setup();
        Setup lengthy = Rig.setup("task.durationS=21");

        assertThat(kept(brief, brief, RecordingPlan.TRAINING)).isTrue();
        assertThat(kept(brief, brief, "test")).isFalse();
        assertThat(kept(brief, lengthy, RecordingPlan.TRAINING)).isFalse();
        assertThat(kept(lengthy, lengthy, RecordingPlan.TRAINING)).isFalse();
    }

    private static boolean kept(Setup reference, Setup setup, String name) {
        Subject subject = new Subject(reference, new Seed(1), new Store(10, false));
        return subject.replays(subject.take(setup, name).cleanRecording());
    }

    private static Block directSum(CleanRecording recording, Block like) {
        Block sum = Block.zeros(like.samples(), like.channels());
        double[] values = sum.values();
        var muaps = recording.muaps();
        int phases = muaps.phases();
        Observer adder = (unit, timeS) -> {
            int fine = (int) Math.round(timeS * recording.setup().rateHz() * phases);
            int phase = Math.floorMod(-fine, phases);
            int start = ((fine + phase) / phases - SpikeKernel.LEAD) * sum.channels();
            float[] muap = muaps.of(unit, 0)[phase];
            for (int i = Math.max(0, -start); i < muap.length && start + i < values.length; i++) {
                values[start + i] += muap[i];
            }
        };
        recording.observed(adder).readAll();
        return new Cascade(List.of(recording.afterpotential()), sum.channels()).filter(sum);
    }
}
