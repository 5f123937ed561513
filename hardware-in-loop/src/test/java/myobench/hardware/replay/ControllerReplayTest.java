package myobench.hardware.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import myobench.hardware.bench.BenchFile;
import myobench.hardware.bench.ControllerBench;
import myobench.hardware.link.Link;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The emulated controller acts when the RMS of 100 ms passes 80 uV, and releases when it falls under 60. */
class ControllerReplayTest {
    private static final double RATE_HZ = 2000;

    /** A sine of 160 uV has an RMS of 113, so half of the window must hold it to pass 80, and 28 % to stay over 60. */
    private static final double ON_S = 0.05;

    private static final double OFF_S = 0.072;

    @ParameterizedTest
    @ValueSource(doubles = {0, 120})
    void aCommandIsTimedFromTheTriggerWithTheLinksDelay(double delayMs) {
        Block signal = bursts(6, 1, 4);
        try (ControllerReplay replay = open(signal, 1.0, "faults.delayMs=" + delayMs)) {
            List<CommandSource.Heard> heard = replay.play(signal, RATE_HZ);

            assertThat(heard).map(CommandSource.Heard::label).containsExactly("CMD 1", "rest", "CMD 2", "rest");
            assertThat(heard.stream()
                            .mapToDouble(each -> each.atS() - delayMs / 1000)
                            .toArray())
                    .containsExactly(new double[] {1 + ON_S, 2 + OFF_S, 4 + ON_S, 5 + OFF_S}, within(0.011));
            assertThat(replay.warnings()).isEmpty();
        }
    }

    @Test
    void aSignalBeyondTheGeneratorsMemoryIsCutBetweenContractions() {
        Block signal = bursts(22, 3, 6.5, 9.5, 12, 15.5, 19.5);
        try (ControllerReplay replay = open(signal, 1.0, "output.memoryPoints=50000", "output.rateHz=5000")) {
            assertThat(replay.play(signal, RATE_HZ).stream()
                            .filter(each -> !each.label().equals("rest"))
                            .mapToDouble(each -> each.atS() - ON_S)
                            .toArray())
                    .containsExactly(new double[] {3, 6.5, 9.5, 12, 15.5, 19.5}, within(0.011));
            assertThat(replay.warnings()).singleElement().asString().contains("in pieces");
        }
    }

    @Test
    void whatIsTooLoudOrTooWideIsRefusedBeforeAnythingIsPlayed() {
        assertThatThrownBy(() -> open(bursts(3, 1), 75.0))
                .hasMessageContaining("needs 2.4")
                .hasMessageContaining("nothing was played");
        assertThatThrownBy(() -> open(Block.zeros(100, 3), 1.0)).hasMessageContaining("has 3 channels");
    }

    /** A second of 100 Hz from each of these times, on the two channels in turn. */
    private static Block bursts(double durationS, double... startsS) {
        Block signal = Block.zeros((int) (durationS * RATE_HZ), 2);
        for (int burst = 0; burst < startsS.length; burst++) {
            for (int i = 0; i < RATE_HZ; i++) {
                signal.values()[2 * ((int) (startsS[burst] * RATE_HZ) + i) + burst % 2] =
                        160 * Math.sin(2 * Math.PI * 100 * i / RATE_HZ);
            }
        }
        return signal;
    }

    private static ControllerReplay open(Block signal, double scale, String... settings) {
        return new ControllerReplay(
                ControllerBench.of(BenchFile.read(ControllerBench.EMULATED, List.of(settings))),
                "bursts",
                List.of(() -> Source.of(new Layout(RATE_HZ, signal.channels()), signal)),
                scale,
                link -> new Lines(link.orElseThrow()));
    }

    /** The emulated controller's lines come one at a time. */
    private record Lines(Link link) implements CommandSource {
        @Override
        public double nowS() {
            return link.nowS();
        }

        @Override
        public List<Heard> until(double endS) {
            List<Heard> heard = new ArrayList<>();
            while (nowS() < endS) {
                byte[] buffer = new byte[16];
                String line = new String(buffer, 0, link.read(buffer), StandardCharsets.US_ASCII).strip();
                if (!line.isEmpty()) {
                    heard.add(new Heard(line, nowS()));
                }
            }
            return heard;
        }

        @Override
        public void close() {
            link.close();
        }
    }
}
