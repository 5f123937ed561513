package myobench.signals.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no liblsl. LslCommandsTest in the module cli runs the real library, apart from the network. */
class LslTest {
    private static final StreamInfo ARM = new StreamInfo("Arm", "EMG", "unit-1", "lab", "1", 8, 1000, false);
    private static final StreamInfo HEAD = new StreamInfo("a=b", "EEG", "unit-2", "lab", "2", 8, 250, false);
    private static final StreamInfo MARKERS = new StreamInfo("Arm", "Markers", "", "lab", "3", 1, 0, true);

    private static long[] missing(double rateHz, double... stampsS) {
        StampGaps gaps = new StampGaps(rateHz);
        return Arrays.stream(stampsS).mapToLong(gaps::missingBefore).toArray();
    }

    @Test
    void withoutTheLibraryItSaysHowToInstallIt(@TempDir Path folder) {
        assertThatThrownBy(() -> LslLoader.load(
                        Map.of("MYOBENCH_LIBLSL", folder.resolve("liblsl.so").toString())))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll(folder.toString(), "conda install -c conda-forge liblsl");
    }

    @Test
    void aStreamIsChosenByNameOrPropertyAndNeverByChance() {
        List<StreamInfo> all = List.of(MARKERS, ARM, HEAD);
        assertThat(StreamInfo.choose("Arm", all)).contains(ARM);
        assertThat(StreamInfo.choose("a=b", all)).contains(HEAD);
        assertThat(StreamInfo.choose("type=eeg", all)).contains(HEAD);
        assertThat(StreamInfo.choose("source_id=unit-1", all)).contains(ARM);
        assertThat(StreamInfo.choose("type=Markers", all)).contains(MARKERS);
        assertThat(StreamInfo.choose("Leg", all)).isEmpty();
        assertThat(StreamInfo.choose("", List.of(MARKERS, HEAD))).contains(HEAD);
        assertThat(StreamInfo.choose("", List.of(MARKERS))).isEmpty();
        assertThatThrownBy(() -> StreamInfo.choose("hostname=lab", all))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("fits 2 streams", "unit-1", "unit-2");
    }

    @Test
    void exactStampsShowEveryLostSample() {
        assertThat(missing(1000, 9000, 9000.001, 9000.003, 9000.004, 9000.104)).containsExactly(0, 0, 1, 0, 99);
    }

    @Test
    void stampsThatJitterShowOnlyLongGaps() {
        assertThat(missing(1000, 5, 5.001, 5.0034, 5.0044, 5.0144, 5.9144, 7.0144))
                .containsExactly(0, 0, 0, 0, 0, 0, 1099);
        assertThat(missing(1000, 5, 5, 5.002)).containsOnly(0);
        assertThat(missing(1, 5, 6.3, 8.1)).containsOnly(0);
    }

    @Test
    void aClockThatIsSetLosesNothing() {
        assertThat(missing(1000, 5, 5.001, 86_400, 86_400.002, 3, 3.001)).containsExactly(0, 0, 0, 1, 0, 0);
    }
}
