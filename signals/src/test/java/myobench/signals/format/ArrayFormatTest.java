package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the signal is chosen among a file's arrays, and which way round it is read. */
class ArrayFormatTest {
    @TempDir
    Path folder;

    /** The second of the three trials holds the values 17 to -32. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cells-7.3.mat | data.trial{2} | 16 | 32",
                "cells-7.3.mat | data.trial{1,2} | 16 | 32",
                "cells-7.3.mat | data.trial | 0 | 48",
                "structures-7.3.mat | trials(2).emg | 16 | 32",
                "structures-7.3.mat | trials.emg | 0 | 48",
                "epochs.mat | X(:, :, 2) | 16 | 32",
                "trials.npy | (2,:,:) | 16 | 32",
                "trials.h5 | /trial_2/emg | 16 | 32",
                "trials.h5 | trial_1/emg,trial_2/emg | 0 | 32",
                "trials.h5 | trial_2 | 16 | 32",
                "trials.h5 | */emg | 0 | 48",
                "table.h5 | session/timeseries/emg | 0 | 48",
            })
    void aVariableNamesOneTrialOrMany(String name, String variable, int from, int to) {
        try (Source source =
                Recordings.open(Samples.FOLDER.resolve(name), 100.0, "", new ArrayChoice(variable, null), "")) {
            assertThat(source.readAll().values()).containsExactly(Arrays.copyOfRange(Samples.signal(), from, to));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "5, 4, 300, '', 4, true",
        "5, 300, 4, '', 4, true",
        "300, 4, 5, '', 4, true",
        "300, 4, 100, '', 4, true",
        "300, 4, 99, '', 4, true",
        "5, 1, 300, '', 1, true",
        "300, 4, 1, '', 4, false",
        "5, 300, 4, channels-in-rows, 5, false",
        "5, 4, 300, channels-trials-samples, 5, false",
    })
    void theSidesOfTrialsAreToldAndCanBeGiven(int a, int b, int c, String way, int channels, boolean warns)
            throws IOException {
        Path file = folder.resolve("a.npy");
        try (NpyWriter out = new NpyWriter(file, b, c)) {
            out.append(new double[a * b * c]);
        }
        try (Recordings.FileSource source = Recordings.open(file, 100.0, "", ArrayChoice.named("", way), "")) {
            assertThat(source.layout().channels()).isEqualTo(channels);
            assertThat(source.columns().remarks()).hasSize(warns ? 1 : 0);
            if (a == 300 && c > 5) {
                assertThat(source.annotations()).hasSize(c == 100 ? 300 : 99);
            }
        }
    }

    @Test
    void slowerDelsysChannelsLoseTheirPaddingAndHoldTheirSamples() {
        Path file = Samples.FOLDER.resolve("delsys.mat");
        try (Source both = Recordings.open(file, null, "Biceps,ACC");
                Source slow = Recordings.open(file, null, "ACC")) {
            assertThat(both.readAll().values()).hasSize(48).startsWith(1, 1, 3, 1, 5, 2);
            assertThat(slow.layout()).isEqualTo(new Layout(50, 1));
            assertThat(slow.readAll().values()).hasSize(12).endsWith(12);
        }
    }

    @Test
    void twoMatricesAreNeverGuessedAndOnesUnitIsNotTheOthers() {
        Path file = folder.resolve("a.h5");
        try (WritableHdfFile out = HdfFile.write(file)) {
            out.putDataset("signal", new double[][] {{1, 2}, {3, 4}, {5, 6}});
            out.putDataset("force", new double[][] {{1, 2}, {3, 4}, {5, 6}});
            out.putDataset("waves", new double[2][2][2][2]);
            out.putAttribute("unit", "mV");
            out.putAttribute("fs", 100);
        }
        assertThatThrownBy(() -> Samples.open(file, "", "")).hasMessageContainingAll("signal (3 x 2)", "force (3 x 2)");
        assertThatThrownBy(() -> Samples.open(file, "waves", "")).hasMessageContaining("'waves(1,:,:,:)'");
        assertThatThrownBy(() -> Samples.open(file, "force(4,:)", "")).hasMessageContaining("has no part (4,:)");
        try (Source signal = Samples.open(file, "signal", "");
                Source force = Samples.open(file, "force", "")) {
            assertThat(signal.readAll().values()).startsWith(1000, 2000);
            assertThat(force.readAll().values()).startsWith(1, 2);
        }
    }

    /** Three chunks of 6 MB are more than the cache holds, and all are needed for every block. */
    @Test
    void chunksThatDoNotFitInMemoryTogetherAreReadRightly() {
        int samples = 750_000;
        double[][] rows = IntStream.range(0, 3)
                .mapToObj(c -> IntStream.range(0, samples)
                        .mapToDouble(n -> 3.0 * n + c)
                        .toArray())
                .toArray(double[][]::new);
        Path file = folder.resolve("a.h5");
        try (WritableHdfFile out = HdfFile.write(file)) {
            out.putDataset(
                    "emg",
                    rows,
                    DatasetCreationOptions.builder().chunkDimensions(1, samples).build());
        }
        try (Source source = Recordings.open(file, 100.0, "")) {
            double[] read = source.readAll().values();
            assertThat(read.length).isEqualTo(3 * samples);
            assertThat(IntStream.range(0, read.length).filter(i -> read[i] != i))
                    .isEmpty();
        }
    }

    @Test
    void openSignalsGivesItsCountsAndNotItsPreviews() throws IOException {
        try (Recordings.FileSource source = Samples.open(Samples.real("formats/opensignals.h5"), "", "")) {
            assertThat(source.layout()).isEqualTo(new Layout(1000, 1));
            Block read = source.readAll();
            assertThat(read.samples()).isEqualTo(28_519);
            assertThat(read.slice(0, 2).values()).containsExactly(32_718, 32_784);
            assertThat(source.columns().startTime()).contains(LocalDateTime.of(2017, 1, 23, 10, 28, 51));
        }
    }
}
