package myobench.scoring.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import myobench.documents.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The MAT files come from write_fixtures.py, at 2000 Hz. */
class AnswerFileTest {
    @TempDir
    Path folder;

    private static List<String> units(Path file) {
        return new AnswerFile(file)
                .units(Double.NaN).stream()
                        .map(unit -> unit.name() + " " + Arrays.toString(unit.firingsS()))
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"demuse-5.mat", "demuse-7.3.mat"})
    void demuseCountsSamplesFromOne(String name) throws IOException {
        assertThat(units(fixture(name))).containsExactly("1 [0.1, 0.2, 0.3]", "3 [0.5]");
    }

    @Test
    void mueditGivesItsEditedUnitsOfEachGridWithoutThoseMarkedForRemoval() throws IOException {
        assertThat(units(fixture("muedit-7.3.mat")))
                .containsExactly("1:1 [0.1, 0.2, 0.3]", "1:3 [0.01, 0.02, 0.03]", "2:1 [0.5, 1.0, 1.5]");
        assertThat(units(fixture("muedit-5.mat")))
                .containsExactly("1 [0.001, 0.002, 0.003]", "2 [0.005, 0.006, 0.007]");
    }

    /** The signal is longer than the longest string that Jackson reads. */
    @Test
    void openhdemgCountsSamplesAndUnitsFromZero() throws IOException {
        Path file = gzipped("{\"RAW_SIGNAL\": \"" + "0".repeat(21_000_000)
                + "\", \"IED\": \"NaN\", \"FSAMP\": \"2000.0\", \"MUPULSES\": \"[[400, 200], [0]]\"}");
        assertThat(units(file)).containsExactly("0 [0.1, 0.2]", "1 [0.0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"SOURCE": "\\"OTB_REFSIG\\"", "FSAMP": "2000"} | has no units
            {"FSAMP": "0", "MUPULSES": "[[1]]"}             | FSAMP is 0
            {"FSAMP": "2000", "MUPULSES": "[[1, null]]"}    | unit 0 has a firing that is no number
            unit,time_s                                     | not openhdemg's JSON
            """)
    void aGzippedFileWithoutSoundUnitsIsRefused(String text, String message) {
        assertThatThrownBy(() -> units(gzipped(text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demuse-5.mat", "muedit-7.3.mat"})
    void aMatFileCutShortIsRefused(String name) throws IOException {
        Path file = fixture(name);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) * 4 / 5));
        assertThatThrownBy(() -> units(file)).isInstanceOf(BadInputException.class);
    }

    @Test
    void eventsWithoutAUnitAreNoFirings() throws IOException {
        Path file = Files.writeString(folder.resolve("events.tsv"), """
                onset\tduration\tsample\tunit_id\tdescription
                0.0\t10\t0\tn/a\tplateau
                0.1\t0\t200\t0\tmotor-unit-spike
                0.15\t0\t300\t1.0\tmotor-unit-spike
                0.2\t0\t400\t0\tmotor-unit-spike
                """);
        assertThat(units(file)).containsExactly("0 [0.1, 0.2]", "1 [0.15]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unit,time_s\nMU a,0.1\nmu A,0.2\nb,0.3\nTotal,0.6\n",
                "time_s,unit\n0.1,MU a\n0.2,MU A\n0.3,b\nTOTAL,\n"
            })
    void namesMatchInAnyCaseAndATotalIsNoUnit(String table) throws IOException {
        assertThat(units(Files.writeString(folder.resolve("firings.csv"), table)))
                .containsExactly("MU a [0.1, 0.2]", "b [0.3]");
    }

    private Path gzipped(String text) throws IOException {
        Path file = folder.resolve("openhdemg.json");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(UTF_8));
        }
        return file;
    }

    private Path fixture(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }
}
