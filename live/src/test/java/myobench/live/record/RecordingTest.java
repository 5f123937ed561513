package myobench.live.record;

import static myobench.live.Signals.chunk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import myobench.live.Signals;
import myobench.live.feed.Chunk;
import myobench.live.feed.Feed;
import myobench.live.feed.Range;
import myobench.signals.Annotation;
import myobench.signals.Description;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    private static final int RATE_HZ = 200;

    @TempDir
    Path folder;

    private static Feed feed(String unit, List<Range> ranges, Chunk... chunks) {
        return Signals.feed(
                RATE_HZ,
                Description.of(List.of("biceps"), unit),
                ranges,
                List.of(chunks).iterator());
    }

    private Recording record(String name, Feed feed) throws InterruptedException {
        try (Recording recording = Recording.to(folder.resolve(name), feed)) {
            for (Chunk chunk = feed.nextChunk(); chunk != null; chunk = feed.nextChunk()) {
                recording.offer(chunk);
            }
            return recording;
        }
    }

    private static double[] read(Recording recording) {
        try (Source file = Recordings.open(recording.file(), null, "")) {
            return file.readAll().values();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "new/a.BDF"})
    void aFileHasTheRateTheNamesAndEachGapOnce(String name) throws InterruptedException {
        Recording recording = record(
                name,
                feed(
                        "uV",
                        List.of(),
                        chunk(0, 50, false, n -> n),
                        chunk(50, 55, true, n -> 49),
                        chunk(55, 60, true, n -> 49),
                        chunk(60, 300, false, n -> n),
                        chunk(300, 310, true, n -> 299)));
        assertThat(recording.gaps()).containsExactly(new Recording.Gap(50, 10), new Recording.Gap(300, 10));
        try (Source file = Recordings.open(recording.file(), null, "")) {
            assertThat(file.layout().rateHz()).isCloseTo(RATE_HZ, within(1e-6));
            assertThat(file.description()).isEqualTo(Description.of(List.of("biceps"), "uV"));
            assertThat(file.annotations())
                    .containsExactly(
                            new Annotation(0.25, 0.05, "Gap: 10 lost"), new Annotation(1.5, 0.05, "Gap: 10 lost"));
            double[] expected = chunk(0, 310, false, n -> n >= 50 && n < 60 ? 49 : Math.min(n, 299))
                    .block()
                    .values();
            assertThat(file.readAll().values()).containsExactly(expected, within(1e-6));
        }
    }

    /** The signal grows a hundredfold after the half second from which the range is chosen, or ends before that. */
    @ParameterizedTest
    @CsvSource({"uV,5,0.016,400", "uV,5,0.016,99", "'',2e-5,1e-8,400", "g,0.7,1e-4,400", "uV,3e5,0.1,100"})
    void bdfKeepsASignalOfAnySize(String unit, double size, double error, int samples) throws InterruptedException {
        IntToDoubleFunction value = n -> (n < 100 ? size : 100 * size) * Math.sin(n);
        Chunk first = chunk(0, Math.min(100, samples), false, value);
        Recording recording = samples > 100
                ? record("a.bdf", feed(unit, List.of(), first, chunk(100, samples, false, value)))
                : record("a.bdf", feed(unit, List.of(), first));
        assertThat(read(recording))
                .containsExactly(chunk(0, samples, false, value).block().values(), within(error));
        assertThat(recording.remarks()).isEmpty();
    }

    @Test
    void bdfKeepsEveryCountOfAConverter() throws InterruptedException {
        double step = 4.5e6 / 24 / 8_388_607;
        double[] counts = {-8_388_608, -1, 0, 1, 44_739, 8_388_607};
        Range cyton = new Range(counts[0] * step, counts[5] * step, step);
        Recording recording = record("a.bdf", feed("uV", List.of(cyton), chunk(0, 6, false, n -> counts[n] * step)));
        assertThat(Arrays.stream(read(recording)).map(value -> value / step).toArray())
                .containsExactly(counts, within(0.501));

        recording = record("b.bdf", feed("", List.of(new Range(0, 1023, 1)), chunk(0, 1024, false, n -> n)));
        assertThat(read(recording))
                .containsExactly(chunk(0, 1024, false, n -> n).block().values(), within(1e-9));
    }

    @Test
    void valuesBeyondTheRangeAreCutAndCounted() throws InterruptedException {
        Recording recording =
                record("a.bdf", feed("uV", List.of(), chunk(0, 100, false, n -> 1), chunk(0, 7, false, n -> -1e6)));
        assertThat(recording.remarks()).singleElement().asString().startsWith("7 values lay beyond");
        assertThat(read(recording)[106]).isCloseTo(-262_143, within(1e-6));
    }

    @Test
    void aSignalThatTurnsOutTooFineForItsStepsIsNoted() throws InterruptedException {
        Chunk opening = chunk(0, 100, false, n -> 2);
        assertThat(record("a.bdf", feed("", List.of(), opening, chunk(0, 9, false, n -> 2.3)))
                        .remarks())
                .singleElement()
                .asString()
                .contains("steps are coarse");
        assertThat(record("b.bdf", feed("", List.of(), opening, chunk(0, 9, false, n -> 3)))
                        .remarks())
                .isEmpty();
    }

    @Test
    void theButtonNeverReplacesAFileAndLeavesNoEmptyOne() throws IOException {
        Path taken = Files.writeString(folder.resolve("watch-20240229-130509.csv"), "kept");
        try (Recording recording =
                Recording.into(folder, "csv", LocalDateTime.of(2024, 2, 29, 13, 5, 9), feed("", List.of()))) {
            assertThat(recording.file()).hasFileName("watch-20240229-130509-2.csv");
        }
        assertThat(folder.toFile().list()).hasSize(1);
        assertThat(taken).hasContent("kept");
    }

    @Test
    void aFileThatCannotBeWrittenIsAFailure() throws Exception {
        Files.writeString(folder.resolve("plain"), "");
        assertThat(record("plain/a.csv", feed("", List.of(), chunk(0, 9, false, n -> n)))
                        .failure()
                        .orElseThrow())
                .hasMessageContaining("a.csv: cannot be written");
    }
}
