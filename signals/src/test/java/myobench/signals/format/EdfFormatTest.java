package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.signals.Annotation;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdfFormatTest {
    @TempDir
    Path folder;

    /** Two signals, of two samples and one in a record of half a second, laid out by the specification. */
    private static String header(String kind, String records) {
        return String.format(
                        Locale.ROOT,
                        "%-8s%-80s%-80s%-16s%-8d%-44s%-8s%-8s%-4d",
                        "0",
                        "Zo\u00EB",
                        "",
                        "yy/99/00",
                        1024,
                        kind,
                        records,
                        "0,5",
                        3)
                + fields(16, "EMG", "EMG\0\0", "EDF Annotations")
                + fields(80, "", "", "")
                + fields(8, "mV", "\u00B5V", "")
                + fields(8, "-1,0", "100", "-1")
                + fields(8, "1", "-100", "1")
                + fields(8, "-1000", "-100", "-32768")
                + fields(8, "1000", "100", "32767")
                + fields(80, "", "", "")
                + fields(8, "2", "1", "15")
                + fields(32, "", "", "");
    }

    private static String fields(int width, String... values) {
        return Stream.of(values)
                .map(value -> value + " ".repeat(width - value.length()))
                .collect(Collectors.joining());
    }

    private static String record(int first, String notes) {
        return (char) first + "\0" + (char) (first + 1) + "\0" + (char) first + "\0" + notes
                + "\0".repeat(30 - notes.length());
    }

    private Path save(String bytes) throws IOException {
        return Files.writeString(folder.resolve("arm.rec"), bytes, StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "-1", "1", "900"})
    void aHeaderThatBendsTheStandardIsRead(String records) throws IOException {
        Path file = save(header("EDF+C", records) + record(1, "+0.25\24\24\0+1\0252\24h\u00E9\24")
                + record(3, "+0.75\24\24") + "cut");
        try (Source source = Recordings.open(file, null, "")) {
            assertThat(source.layout()).isEqualTo(new Layout(4, 2));
            assertThat(source.description()).isEqualTo(Description.of(List.of("EMG", "EMG #2"), "uV"));
            assertThat(source.annotations()).containsExactly(new Annotation(0.75, 2, "h\u00E9"));
            assertThat(source.readAll().values()).containsExactly(1, -1, 2, -1, 3, -3, 4, -3);
        }
        try (Source source = Recordings.open(file, null, "2")) {
            assertThat(source.layout().rateHz()).isEqualTo(2);
            assertThat(source.readAll().values()).containsExactly(-1, -3);
        }
    }

    @Test
    void aGapKeepsLaterSamplesAtTheirTimes() throws IOException {
        Path file = save(header("EDF+D", "2") + record(1, "+0\24\24") + record(3, "+1.25\24\24"));
        try (Source source = Recordings.open(file, null, "1")) {
            assertThat(source.readAll().values()).containsExactly(1, 2, 2, 2, 2, 3, 4);
            assertThat(source.annotations()).containsExactly(new Annotation(0.5, 0.75, "gap"));
        }
    }

    @Test
    void damageIsRefusedAtItsOffset() throws IOException {
        String good = header("EDF+C", "1") + record(1, "+0\24\24");
        Map.of(
                        good.replace("0,5 ", "zero"), "at byte 244",
                        good.replace("2       1       15", "999999991       15"), "64 MB",
                        good.replace("+0\24", "??\24"), "at byte 1030",
                        good.substring(0, 700), "cut short at byte 700")
                .forEach((bytes, message) -> assertThatThrownBy(() -> Recordings.open(save(bytes), null, ""))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(message));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 250, 613})
    void aCaptureKeepsEveryCountAndAnnotation(int samples) throws IOException {
        Path file = folder.resolve("capture.bdf");
        int[] counts =
                IntStream.range(0, samples).map(i -> 27_000 * i - 8_388_608).toArray();
        List<Annotation> notes = IntStream.range(0, 60)
                .mapToObj(i -> new Annotation(i / 8.0, 0.5, "lost \u4E09 " + i))
                .toList();
        EdfChannel channel = new EdfChannel("A1", "", -8_388_608, 8_388_607, -8_388_608, 8_388_607);
        try (EdfWriter out = new EdfWriter(file, EdfKind.BDF, 250, List.of(channel), null)) {
            out.append(counts);
            notes.forEach(out::annotate);
            assertThatThrownBy(() -> out.append(new int[] {8_388_608})).hasMessageContaining("outside the range");
        }
        try (Source source = Recordings.open(file, null, "")) {
            assertThat(source.readAll().values())
                    .containsExactly(Arrays.stream(counts).asDoubleStream().toArray());
            assertThat(source.annotations()).isEqualTo(notes);
        }
    }
}
