package myobench.signals.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.ArrayChoice.Orientation;
import myobench.signals.format.array.MatCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two files hold the matrix [1 -2; 3 -4; 5 -6] in several forms, as SciPy and hdf5storage save it. */
class MatFormatTest {
    private static final String LEVEL_5 = "scipy-7.mat";
    private static final String HDF = "hdf5storage-7.3.mat";

    @TempDir
    Path folder;

    @Test
    void aStructureGivesItsSignalAndItsRate() throws IOException {
        Source source = Recordings.open(fixture(LEVEL_5), null, "", new ArrayChoice("trial.signal", null), "");
        assertThat(source.layout()).isEqualTo(new Layout(2048, 2));
        assertThat(source.readAll().values()).containsExactly(1, -2, 3, -4, 5, -6);
    }

    @Test
    void theLongerSideIsTimeUnlessTheUserSaysOtherwise() throws IOException {
        assertThat(read(LEVEL_5, "wide", null, "")).containsExactly(1, -2, 3, -4, 5, -6);
        assertThat(read(LEVEL_5, "wide", Orientation.CHANNELS_IN_COLUMNS, "")).containsExactly(1, 3, 5, -2, -4, -6);
        assertThat(read(LEVEL_5, "cells{1}", Orientation.CHANNELS_IN_ROWS, ""))
                .containsExactly(10, 30, 50, -20, -40, -60);
    }

    @Test
    void version73IsReadTheSameWayRound() throws IOException {
        Source source = Recordings.open(fixture(HDF), null, "2");
        assertThat(source.layout()).isEqualTo(new Layout(1000, 1));
        assertThat(source.readAll().values()).containsExactly(-2, -4, -6);
        assertThat(read(HDF, "trial.counts", null, "")).containsExactly(11, 8, 13, 6, 15, 4);
    }

    @Test
    void listsOfNumbersComeCellByCellInBothVersions() throws IOException {
        assertThat(MatCells.read(fixture(LEVEL_5), List.of("cells", "missing"))
                        .get("cells")
                        .get(0)
                        .values())
                .containsExactly(10, 30, 50, -20, -40, -60);
        Map<String, List<MatCells.Numbers>> found = MatCells.read(
                Samples.FOLDER.resolve("cells-7.3.mat"), List.of("data.trial", "data.fsample", "data.no"));
        assertThat(found).containsOnlyKeys("data.trial", "data.fsample");
        assertThat(found.get("data.fsample").get(0).values()).containsExactly(100);
        assertThat(found.get("data.trial")).extracting(MatCells.Numbers::column).containsExactly(1, 2, 3);
        assertThat(found.get("data.trial").get(1).values()).startsWith(17, -18);
    }

    @Test
    void severalArraysAreListedAndNoneIsGuessed() {
        assertThatThrownBy(() -> read(LEVEL_5, "", null, ""))
                .hasMessageContainingAll("--variable", "trial.signal (3 x 2)", "wide (2 x 3)");
        assertThatThrownBy(() -> read(LEVEL_5, "waves", null, "")).hasMessageContaining("no real matrix waves");
    }

    @Test
    void aMissingSampleIsHeldOrItsChannelSkipped() throws IOException {
        double[] held = read(LEVEL_5, "broken", null, "");
        assertThat(held[3]).isEqualTo(held[1]);
        assertThat(read(LEVEL_5, "broken", null, "2")).containsExactly(1, 0, 3, 0, 5, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {LEVEL_5, HDF})
    void aFileCutShortIsBadInput(String name) throws IOException {
        Path file = fixture(name);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
        assertThatThrownBy(() -> Recordings.open(file, 1000.0, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void whatIsWrittenKeepsItsRateAndHoldsNoDate() throws IOException {
        Path copy = folder.resolve("copy.mat");
        Recordings.format("mat").write(Recordings.open(fixture(HDF), null, ""), copy);
        Source source = Recordings.open(copy, null, "");
        assertThat(source.layout()).isEqualTo(new Layout(1000, 2));
        assertThat(source.readAll().values()).containsExactly(1, -2, 3, -4, 5, -6);
        assertThat(copy).binaryContent().startsWith("MATLAB 5.0 MAT-file, written by myobench   ".getBytes(US_ASCII));
    }

    @Test
    void ninaProStartsAsItsAuthorsSavedIt() {
        Path file = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), "formats", "ninapro.mat");
        assumeTrue(Files.exists(file), "MYOBENCH_DATA does not name the folder of real recordings");
        Block emg = Recordings.open(file, 100.0, "").readAll();
        assertThat(new int[] {emg.samples(), emg.channels()}).containsExactly(100_948, 10);
        assertThat(emg.get(0, 0)).isCloseTo(0.1953, within(1e-4));
    }

    private double[] read(String name, String variable, Orientation orientation, String skipped) throws IOException {
        return Recordings.open(fixture(name), 1000.0, "", new ArrayChoice(variable, orientation), skipped)
                .readAll()
                .values();
    }

    private Path fixture(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }
}
