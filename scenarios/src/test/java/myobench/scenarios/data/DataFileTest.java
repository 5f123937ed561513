package myobench.scenarios.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.reports.Remark;
import myobench.scenarios.Folder;
import myobench.signals.Annotation;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFileTest {
    @TempDir
    Path folder;

    @Test
    void aPatternReadsItsFieldsAndNamesWhatItLeavesOver() throws IOException {
        for (String name : List.of(
                "S10/training-double-tap-1.csv",
                "S2/after-REST-10.csv",
                "S2/after-rest-2.csv",
                "S2/odd.csv",
                "S2/README.md",
                "S2/.hidden.csv")) {
            recording(name, "", 1, second -> "");
        }
        String keys = "files: 'S{subject}/{role}-{label}-{repetition}.csv'\nroles: {'aft*': test}\n";
        Dataset data = read(keys);
        assertThat(data.rows())
                .extracting(row -> row.subject() + " " + row.role() + " " + row.label() + " " + row.repetition())
                .containsExactlyInAnyOrder("2 TEST rest 10", "2 TEST rest 2", "10 TRAIN double-tap 1");
        try (TrialReader trials =
                new TrialReader(data.where(row -> row.repetition().equals("10")).rows())) {
            assertThat(trials.next().origin().repetition()).isEqualTo("10");
        }
        assertThat(data.distinct(Row::subject)).containsExactly("2", "10");
        assertThat(data.remarks()).singleElement().satisfies(remark -> {
            assertThat(remark.doubt()).isTrue();
            assertThat(remark.text()).contains("odd.csv").doesNotContain("README", "hidden");
        });
        assertThat(read(keys + "ignore: '**/odd.*'").remarks()).isEmpty();
    }

    @Test
    void aColumnOfNumbersCutsTrialsAndIsNoChannel() throws IOException {
        recording(
                "arm.csv", "", 4, second -> "," + List.of("0", "1.0", "1", "7").get(second));
        Dataset data =
                read("files: arm.csv\nlabelsFrom: 3\nlabels: {0: rest, 1: grip, 7: null}\nskipS: 0.25\nkeepS: 1.5");
        assertThat(trials(data)).containsExactly("rest 0.25 1", "grip 1.25 2.75");
        assertThat(((FileRecording) data.rows().get(0).recording()).channels()).isEqualTo("1-2");
    }

    @Test
    void aColumnMayHoldWords() throws IOException {
        recording(
                "arm.csv",
                "a,b,class",
                3,
                second -> "," + List.of("Rest", "fist", "rest").get(second));
        assertThat(trials(read("files: arm.csv\nlabelsFrom: class")))
                .containsExactly("rest 0 1", "fist 1 2", "rest 2 3");
    }

    @Test
    void anAnnotationWithoutADurationLastsUntilTheNext() throws IOException {
        recording("arm.csv", "", 4, second -> "");
        try (Source source = Recordings.open(folder.resolve("arm.csv"), 100.0, "")) {
            List<Annotation> notes =
                    List.of(new Annotation(0, 0.5, "T0"), new Annotation(1, 0, "T1"), new Annotation(3, 0, "T0"));
            Recordings.format("edf").write(source.described(source.description(), notes), folder.resolve("arm.edf"));
        }
        assertThat(trials(read("files: arm.edf\nlabelsFrom: annotations\nlabels: {T0: rest}")))
                .containsExactly("rest 0 0.5", "T1 1 3", "rest 3 4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "files: 'x/{label}.csv' | :1: files is | there is no folder",
                "files: '{label}.npy' | matches no file | such as arm.csv",
                "files: {label}.csv | :1: files | put quotes",
                "files: '{lable}.csv' | {lable} | did you mean label",
                "files: '*.csv' | has no {label} | labelsFrom",
                "files: '{role}.csv';labelsFrom: 3 | has the role arm | roles",
                "files: arm.csv;labelsFrom: 3;channels: 1-3 | :2: labelsFrom | must not pass for a signal",
                "files: arm.csv;labelsFrom: 1 | :2: labelsFrom | labels that hold for a trial",
                "files: arm.csv;labelsFrom: 4 | :2: labelsFrom | expected 1 to 3",
                "files: arm.csv;labelsFrom: annotations | :2: labelsFrom | has none",
            })
    void refusesWhatCannotBeRight(String keys, String where, String why) throws IOException {
        recording("arm.csv", "", 2, second -> "," + second);
        assertThatThrownBy(() -> read(keys.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(where, why);
    }

    /** The last column, second by second, against the labels rest, a, rest, b, twice over. */
    @ParameterizedTest
    @CsvSource({"01020102,true", "01010101,true", "01020304,false", "00000000,false", "00001111,false", "13243142,false"
    })
    void refusesAChannelThatFollowsTheLabels(String levels, boolean refused) throws IOException {
        recording("arm.csv", "", 8, second -> "," + levels.charAt(second));
        List<String> lines = new ArrayList<>(List.of("file,label,rate_hz,start_s,end_s"));
        for (int i = 0; i < 8; i++) {
            // The times are rounded, so that each trial starts with the end of the one before.
            lines.add("arm.csv," + List.of("rest", "a", "rest", "b").get(i % 4) + ",100," + Math.max(0, i - 0.03) + ","
                    + (i + 0.97));
        }
        Path manifest = Files.write(folder.resolve("manifest.csv"), lines);
        if (refused) {
            assertThatThrownBy(() -> Manifest.read(manifest))
                    .hasMessageContainingAll("channel 3 of", "follows the labels exactly", "such as 1-2");
        }
        assertThat(Manifest.read(manifest, null, refused ? "1-2" : "").rows()).hasSize(8);
    }

    @Test
    void notesThatNoLabelIsRestUntilOneIs() throws IOException {
        recording("arm.csv", "", 2, second -> "," + second);
        Dataset data = read("files: arm.csv\nlabelsFrom: 3");
        assertThat(data.remarks())
                .extracting(Remark::text)
                .singleElement()
                .asString()
                .startsWith("No label is rest");
        assertThat(LabelMap.apply("rest=0,1", data).remarks()).isEmpty();
    }

    @Test
    void repetitionsAreCountedAndRestGoesWithTheNextGesture() throws IOException {
        recording("arm.csv", "", 9, second -> "," + "010102020".charAt(second));
        List<Row> rows =
                read("files: arm.csv\nlabelsFrom: 3\nlabels: {0: rest}").rows();
        Map<Row, String> repetitions = Repetitions.of(rows);
        assertThat(rows).extracting(repetitions::get).containsExactly("1", "1", "2", "2", "1", "1", "2", "2", "2");
    }

    @Test
    void aFolderRunPassesOverIt() throws IOException {
        Files.writeString(folder.resolve("arm.data.yaml"), "files: '{label}.csv'");
        Path scenario = Files.writeString(folder.resolve("test.yaml"), "base: armband");
        assertThat(Folder.expand(folder.toString())).isEqualTo(new Folder(List.of(scenario.toString()), List.of()));
    }

    private Dataset read(String keys) throws IOException {
        return Manifest.read(Files.writeString(folder.resolve("arm.data.yaml"), keys + "\nrateHz: 100\n"));
    }

    private static List<String> trials(Dataset data) {
        return data.rows().stream()
                .map(row -> row.label() + " " + Numbers.plain(row.startS()) + " " + Numbers.plain(row.endS()))
                .toList();
    }

    /** Two channels at 100 Hz, and what {@code tail} adds to the lines of each second. */
    private void recording(String name, String header, int seconds, IntFunction<String> tail) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        List<String> lines = new ArrayList<>(header.isEmpty() ? List.of() : List.of(header));
        IntStream.range(0, 100 * seconds).forEach(i -> lines.add(i * 7 % 11 + "," + i * 5 % 13 + tail.apply(i / 100)));
        Files.write(file, lines);
    }
}
