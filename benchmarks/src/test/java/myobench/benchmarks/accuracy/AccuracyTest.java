package myobench.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyTest {
    @TempDir
    Path folder;

    @Test
    void everyMarkerHasAGeneratorAndEveryGeneratorOneMarker() throws IOException {
        assertThat(new Manual(Path.of("..")).markers())
                .containsExactlyInAnyOrderElementsOf(Accuracy.tables().keySet());
    }

    @Test
    void onlyTheMarkedTableIsRewritten() throws IOException {
        String before = "<!-- accuracy: ab -->\n| other |\n\n<!-- accuracy: a -->\n";
        String after = "\nText.\n\n| unmarked |\n";
        Files.createDirectory(folder.resolve("docs"));
        Path page = Files.writeString(folder.resolve("README.md"), before + "| old |\n|---|\n| 1 |\n" + after);
        Manual manual = new Manual(folder);
        Table table = new Table("x | y | z").row("$1 |", 0.5);

        assertThat(manual.write("a", table)).isTrue();
        assertThat(page).hasContent(before + "| x | y | z |\n|---|---|---|\n| $1 | | 0.500 |\n" + after);
        assertThat(manual.write("a", table)).isFalse();
        assertThatThrownBy(() -> manual.write("b", table)).hasMessageContaining("<!-- accuracy: b -->");
    }

    @Test
    void aKeptRunEndsWithAChangeOfTheProgram() throws IOException {
        assertThat(run("first code", false, 1)).isEqualTo(1);
        assertThat(run("first code", false, 2)).isEqualTo(1);
        assertThat(run("second code", true, 3)).isEqualTo(1);
        assertThat(run("second code", false, 4)).isEqualTo(4);
    }

    @Test
    void aTableOfRealDataIsNotMadeWithoutThem() throws IOException {
        Runs runs = new Runs(new RunCache(folder, List.of(), false), folder, "");
        assertThatThrownBy(() -> CommandTables.real(runs)).isInstanceOf(Runs.NoRealData.class);
    }

    @Test
    void aLimitWithNoRoomIsNamed() {
        Result run = new Result(Json.parse("""
                {"seed": 3, "expectations": [
                  {"measurement": "above", "value": 0.8, "atLeast": 0.7, "passed": true},
                  {"measurement": "none", "value": 0, "atLeast": null, "atMost": 1, "passed": true},
                  {"measurement": "level", "value": 0.7, "atLeast": 0.7, "passed": true},
                  {"measurement": "below", "value": 0.6, "atLeast": 0.7, "passed": false}]}
                """).orElseThrow());
        assertThat(FloorTable.reached(run))
                .containsExactly("seed 3 reaches `level` with 0.7", "seed 3 **misses** `below` with 0.6");
    }

    private int run(String code, boolean ofAnyProgram, int result) throws IOException {
        Path program = Files.writeString(folder.resolve("program"), code);
        return new RunCache(folder, List.of(program), ofAnyProgram)
                .get("key", () -> Json.tree(result))
                .asInt();
    }
}
