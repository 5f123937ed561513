package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flag {@code --predictions}. */
class PredictionsTest {
    @TempDir
    Path folder;

    @Test
    void everyWindowHasARowAndThoseInsideATrialHaveItsLabel() throws IOException {
        Invocation.json("evaluate", "--data", Bursts.write(folder), "--predictions", "--out", folder.resolve("out"));

        List<Table.Row> rows = Table.read(
                folder.resolve("out/predictions.csv"), List.of("start_s", "end_s", "label", "prediction"), List.of());
        // The test lasts from 24 s to 48 s. Each of its 12 trials holds (2 - 0.25) / 0.05 + 1 windows.
        assertThat(rows).hasSize(476);
        assertThat(rows.get(1).number("start_s")).hasValue(24.05);
        assertThat(rows.get(1).number("end_s")).hasValue(24.3);
        assertThat(rows.stream().filter(row -> !row.text("label").isEmpty()))
                .hasSize(12 * 36)
                .allSatisfy(row -> assertThat(row.text("prediction")).isEqualTo(row.text("label")));
    }

    @Test
    void itNeedsAFolder() throws IOException {
        Invocation.of("evaluate", "--data", Bursts.write(folder), "--predictions")
                .assertRefused("--out");
    }
}
