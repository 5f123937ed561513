package myobench.hardware.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import javax.sound.sampled.TargetDataLine;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.capture.Amplifiers;
import myobench.hardware.emulator.Faults;
import myobench.hardware.link.DeviceException;
import myobench.hardware.stimulus.Output;
import myobench.hardware.stimulus.SoundOutput;
import myobench.signals.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class SoundTest {
    private static final AmplifierSettings INPUT =
            AmplifierSettings.of("sound", "MYOBENCH loop", "rateHz=8000", "uvPerCount=" + 2e6 / Short.MAX_VALUE);

    @Test
    @Timeout(120)
    void voltsComeBackThroughJavaSoundOnTheirOwnSideAndTheLinesAreClosed() {
        double[] volts = new Random(1).doubles(3000, -2, 2).toArray();
        try (Output output = new SoundOutput(LoopbackCard.NAME, 8000, 2);
                Amplifier amplifier = Amplifiers.connect(INPUT, "1-2", Faults.NONE)) {
            output.load(new double[][] {volts});
            output.play();
            while (LoopbackCard.bytesInCable() < 4 * volts.length) {
                LockSupport.parkNanos(1_000_000);
            }
            Block heard = amplifier.start(volts.length).readAll();
            assertThat(heard.channel(0))
                    .containsExactly(DoubleStream.of(volts).map(v -> 1e6 * v).toArray(), within(31.0));
            assertThat(heard.channel(1)).containsOnly(0);
            assertThat(LoopbackCard.OPEN_LINES).hasValue(2);
        }
        assertThat(LoopbackCard.OPEN_LINES).hasValue(0);
    }

    @Test
    void theDefaultInputIsTheSystemsChoiceForRecordingAndNotThePlaybackMixer() {
        // The property by which Java Sound is told the default input. It keeps the test off any real card, too.
        String property = TargetDataLine.class.getName();
        System.setProperty(property, LoopbackCard.class.getName() + "#" + LoopbackCard.NAME);
        try (TargetDataLine line = SoundCards.input("Default", 8000, 2)) {
            assertThat(line.isOpen()).isTrue();
            assertThat(LoopbackCard.OPEN_LINES).hasValue(1);
        } finally {
            System.clearProperty(property);
        }
    }

    @Test
    void aCardIsListedAndOneThatIsMissingOrTooSmallIsADeviceFailure() {
        assertThat(SoundCards.list()).contains(new SoundCards.Card(LoopbackCard.NAME, "A cable", true, true));
        assertThatThrownBy(() -> Amplifiers.connect(INPUT.at("myobench absent"), "", Faults.NONE))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("no such sound device");
        assertThatThrownBy(() -> Amplifiers.connect(INPUT, "4", Faults.NONE))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("cannot record 4 channels at 8000 Hz");
    }
}
