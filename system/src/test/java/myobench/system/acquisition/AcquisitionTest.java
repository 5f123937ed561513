package myobench.system.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class AcquisitionTest {
    private static double gain(double frequencyHz) {
        double[] sine = new double[12_000];
        Arrays.setAll(sine, n -> 1000 + Math.sin(2 * Math.PI * frequencyHz * n / 6000));
        double[] output =
                new Acquisition(new Layout(6000, 1)).process(new Block(1, sine)).values();
        return Math.sqrt(2 * StatUtils.sumSq(output, 2000, 2000) / 2000);
    }

    @Test
    void bringsThePapersRateDownThrough32Taps() {
        assertThat(Decimator.taps(3)).hasSize(32);
        assertThat(Acquisition.output(new Layout(6000, 8))).isEqualTo(new Layout(2000, 8));
        assertThat(Acquisition.output(new Layout(2048, 8))).isEqualTo(new Layout(2048, 8));
    }

    @Test
    void anOffsetMakesNoStepAtTheStart() {
        double[] offsets = new double[600];
        Arrays.setAll(offsets, i -> i % 2 == 0 ? 1000 : -300);
        assertThat(new Acquisition(new Layout(6000, 2))
                        .process(new Block(2, offsets))
                        .values())
                .containsExactly(new double[200], within(1e-12));
    }

    @Test
    void theTapsAreSymmetricSoThatTheDelayIsConstant() {
        double[] taps = Decimator.taps(3);
        assertThat(taps[15]).isEqualTo(taps[16]);
        assertThat(taps[0]).isEqualTo(taps[31]);
    }

    @Test
    void passesEmgAndStopsDriftAndAliases() {
        assertThat(gain(100)).isCloseTo(1, within(0.02));
        assertThat(gain(20)).isCloseTo(Math.sqrt(0.5), within(0.01));
        assertThat(gain(500)).isCloseTo(Math.sqrt(0.5), within(0.01));
        assertThat(gain(2)).isLessThan(0.011);
        assertThat(gain(1850)).isLessThan(0.01);
    }
}
