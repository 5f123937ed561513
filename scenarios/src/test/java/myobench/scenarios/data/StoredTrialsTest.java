package myobench.scenarios.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samples hold three trials of 0.08 s: rest, grip and open. */
class StoredTrialsTest {
    private static final Path SAMPLES = Path.of("../signals/src/test/resources/samples");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "epochs.mat, labelsFrom: y",
        "structures-7.3.mat, labelsFrom: trials.gesture",
        "trials.npz, labelsFrom: annotations",
        "trials.h5, labelsFrom: trial_*/label",
        "trials.npy, labelsFrom: labels.npy",
        "matrix.h5, 'labelsFrom: arm/label\nlabels: {0: rest, 1: grip, 2: open}'",
    })
    void eachTrialHasItsLabel(String sample, String keys) throws IOException {
        copy(sample, sample);
        copy("labels.npy", "labels.npy");
        Dataset data = Manifest.read(write("a.data.yaml", "files: " + sample + "\nrateHz: 100\n" + keys));
        assertThat(trials(data)).containsExactly("rest 0 0.08", "grip 0.08 0.16", "open 0.16 0.24");
        assertThat(data.remarks()).isEmpty();
    }

    @Test
    void aLabelForAWholeArrayHoldsForEachOfItsTrials() throws IOException {
        copy("trials.npy", "grip.npy");
        List<String> each = List.of("grip 0 0.08", "grip 0.08 0.16", "grip 0.16 0.24");
        assertThat(trials(Manifest.read(write("a.data.yaml", "files: '{label}.npy'\nrateHz: 100"))))
                .isEqualTo(each);
        assertThat(trials(Manifest.read(write("a.csv", "file,label,rate_hz\ngrip.npy,grip,100\n"))))
                .isEqualTo(each);
    }

    @Test
    void eachSubjectMayHaveAFileOfLabels() throws IOException {
        copy("trials.npy", "X_ann.npy");
        copy("labels.npy", "y_ann.npy");
        Dataset data =
                Manifest.read(write("a.data.yaml", "files: X_{subject}.npy\nlabelsFrom: y_{subject}.npy\nrateHz: 100"));
        assertThat(data.distinct(Row::label)).containsExactly("rest", "grip", "open");
        assertThat(data.remarks()).isEmpty();
    }

    @Test
    void labelsOfAnotherNumberAreRefused() throws IOException {
        copy("epochs.mat", "a.mat");
        Path file = write("a.data.yaml", "files: a.mat\nlabelsFrom: y\norientation: trials-samples-channels");
        assertThatThrownBy(() -> Manifest.read(file)).hasMessageContainingAll(":2: labelsFrom", "3 labels", "2 trials");
    }

    private void copy(String sample, String name) throws IOException {
        Files.copy(SAMPLES.resolve(sample), folder.resolve(name));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> trials(Dataset data) {
        return data.rows().stream()
                .map(row -> row.label() + " " + Numbers.plain(row.startS()) + " " + Numbers.plain(row.endS()))
                .toList();
    }
}
