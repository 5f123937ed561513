package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command may replace, what it must not leave behind, and the sizes that it refuses at once. */
class NothingLostTest {
    private static final String SIMULATE =
            "simulate array --set task.durationS=0.2 --set task.effort=0.02 --set body.conductor=simple";
    private static final String MINE = "file,label\nmine.csv,grip\n";

    @TempDir
    Path folder;

    private Path out;
    private Path data;

    @BeforeEach
    void writeData() throws IOException {
        out = Files.createDirectory(folder.resolve("out"));
        data = Bursts.write(Files.createDirectory(folder.resolve("data")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SIMULATE                                            | manifest.csv
            SIMULATE                                            | subject1-day1-test.csv
            SIMULATE                                            | subject1-day1-test.truth.json
            SIMULATE --bids                                     | README
            perturb DATA --set noise.snrDb=10                   | manifest.csv
            hil replay array --bench emulated-bitalino          | manifest.csv
            evaluate --recognizer lda --data DATA --predictions | predictions.csv
            evaluate --recognizer lda --data DATA               | observations.csv
            run armband                                         | index.html
            run armband                                         | junit.xml
            hil validate --bench emulated-cyton                 | result.json
            sweep array --vary noise.snrDb=1,2                  | sweep.csv
            """)
    void aFileOfTheUsersIsNeverOverwritten(String command, String name) throws IOException {
        Path mine = Files.writeString(out.resolve(name), MINE);
        into(command).assertRefused(name + ": is not the unchanged output");
        assertThat(mine).hasContent(MINE);
        assertThat(names()).containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SIMULATE", "SIMULATE --bids", "perturb DATA --set noise.snrDb=10"})
    @Tag("slow")
    void aDataSetIsReplacedWithOrWithoutItsChecksumButNotOnceItsManifestIsEdited(String command) throws IOException {
        assertThat(into(command).status()).isZero();
        Files.delete(out.resolve("manifest.sha256"));
        assertThat(into(command).status()).isZero();
        assertThat(into(command).status()).isZero();
        Path manifest = out.resolve("manifest.csv");
        String edited = Files.readString(manifest).replaceFirst(",test,", ",train,");
        Files.writeString(manifest, edited);
        into(command).assertRefused("manifest.csv");
        assertThat(manifest).hasContent(edited);
    }

    @Test
    @Tag("slow")
    void aReplacedSignalLosesItsOldCompanionsAndOtherSignalsAreNamed() throws IOException {
        into("SIMULATE --clean");
        assertThat(into("SIMULATE --format npy").err()).contains("does not list: subject1-day1-test.csv");
        into("SIMULATE --truth segments --seed 2");
        assertThat(names())
                .containsExactly(
                        "manifest.csv",
                        "manifest.sha256",
                        "subject1-day1-test.csv",
                        "subject1-day1-test.npy",
                        "subject1-day1-test.truth.json");
    }

    @Test
    void aReportTakesTheEarlierOnesFilesWithItButNotTheUsers() throws IOException {
        into("evaluate --recognizer lda --data DATA --predictions");
        Files.copy(out.resolve("index.html"), out.resolve("monday.html"));
        assertThat(names()).contains("predictions.csv");
        into("evaluate --recognizer lda --data DATA");
        assertThat(names())
                .containsExactly("index.html", "junit.xml", "monday.html", "observations.csv", "result.json");
        Files.writeString(out.resolve("predictions.csv"), MINE);
        assertThat(into("inspect --rate 100", file("a.csv", "1\n2\n4\n")).status())
                .isZero();
        assertThat(names()).containsExactly("index.html", "junit.xml", "monday.html", "predictions.csv", "result.json");
    }

    @Test
    void convertReplacesAnOlderTableOfAnnotationsAndKeepsACopy() throws IOException {
        Path plain = file("plain.csv", "1\n2\n4\n");
        Path marked = file("marked.txt", "1\n2\n4\n");
        String table = "start_s,duration_s,text\n0.01,0,go\n";
        file("marked.annotations.csv", table);
        Path target = out.resolve("arm.csv");
        convert(marked, target);
        assertThat(out.resolve("arm.annotations.csv")).hasContent(table);
        assertThat(convert(plain, target).err()).contains("arm.annotations.csv.old");
        assertThat(names()).containsExactly("arm.annotations.csv.old", "arm.csv");
        assertThat(out.resolve("arm.annotations.csv.old")).hasContent(table);

        assertThat(convert(marked, out.resolve("arm.npy")).err()).contains("annotations (1) are left out");
        convert(plain, folder.resolve("marked.csv")).assertRefused("belongs to " + marked);
        assertThat(convert(marked, folder.resolve("marked.csv")).err()).isEmpty();
        assertThat(folder.resolve("marked.annotations.csv")).hasContent(table);
    }

    @Test
    void convertKeepsAStartTimeOrSaysThatItCannot() throws IOException {
        Files.write(folder.resolve("arm.dat"), new byte[] {1, 0, 2, 0, 4, 0});
        Path header = file("arm.hea", "arm 1 100 3 13:05:09.25 7/3/1999\narm.dat 16 200/mV\n");
        Path edf = out.resolve("arm.edf");
        assertThat(convert(header, edf).err()).contains("1999-03-07 13:05:09.25, is cut to a whole second");
        Path bdf = out.resolve("arm.bdf");
        assertThat(convert(edf, bdf).err()).isEmpty();
        assertThat(new String(Files.readAllBytes(bdf), 88, 96, StandardCharsets.ISO_8859_1))
                .startsWith("Startdate 07-MAR-1999")
                .endsWith("07.03.9913.05.09");
        assertThat(convert(bdf, out.resolve("arm.csv")).err()).contains("1999-03-07 13:05:09, is left out");

        Path late = file("late.csv", "time_s,emg\n12.5,1\n12.51,2\n12.52,4\n");
        assertThat(convert(late, edf).err()).contains("the start time, \"12.5\"");
        assertThat(convert(file("prompt.csv", "time_s,emg\n0,1\n0.01,2\n0.02,4\n"), edf)
                        .err())
                .isEmpty();

        convert(file("undated.csv", "1\n2\n4\n"), edf);
        assertThat(convert(edf, out.resolve("arm.npy")).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep armband --vary test.noise.snrDb=0..10:0.001                            | at most 10000 points
            sweep armband --vary test.noise.snrDb=0..100:1 --vary seed=1..100:1          | more than 10000 runs
            sweep armband --vary test.noise.snrDb=0..999.9:0.1                           | is 999.9
            run armband --set electrodes.channels=256 --set amplifier.rateHz=50000       | at most 15625 with 256 channels
            simulate grid --set electrodes.columns=7 --set amplifier.rateHz=44000        | at most 43956 with 91 channels
            """)
    void aSizeThatWouldStallIsRefusedByItsLimit(String command, String message) {
        into(command).assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"huge.yaml", "huge.json", "huge.feature"})
    void aHugeScenarioIsRefusedUnread(String name) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength((3 << 20) + 1);
        }
        Invocation run = into("run", folder.resolve(name));
        assertThat(run.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(run.err()).contains("is over 3 MB");
    }

    private Invocation into(String command, Object... more) {
        return Invocation.of(Stream.of(
                        Stream.of(command.replace("SIMULATE", SIMULATE).split(" "))
                                .map(word -> word.equals("DATA") ? data.toString() : word),
                        Stream.of(more),
                        Stream.of("--out", out.toString()))
                .<Object>flatMap(words -> words)
                .toArray());
    }

    private static Invocation convert(Path from, Path to) {
        return Invocation.of("convert", from, to, "--rate", 100);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
