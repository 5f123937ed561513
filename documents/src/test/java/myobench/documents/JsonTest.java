package myobench.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    record Saved(int count, double[] weights) {}

    @TempDir
    Path folder;

    private JsonNode read(String text) throws IOException {
        return Json.read(Files.writeString(folder.resolve("m.json"), text), "model");
    }

    @Test
    void numbersSurviveExactly() throws IOException {
        double[] weights = {0.1 + 0.2, Math.PI * 1e-300, -1e22};
        JsonNode tree = read(Json.text(Json.document().set("saved", Json.tree(new Saved(3, weights)))));
        assertThat(Json.record(tree.path("saved"), Saved.class).weights()).containsExactly(weights);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 2}               | has format 2, but this myobench reads format 1
            {"count": 1}                | it has no format key
            {"format": 1, "format": 1}  | not valid JSON
            {"format": 1} {}            | not valid JSON
            ''                          | it has no format key
            """)
    void anotherKindOfFileIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"count\": 8.7, \"weights\": []}", "{\"weights\": []}", "{\"count\": null, \"weights\": []}"})
    void nothingIsRoundedOrTakenForZero(String saved) throws IOException {
        JsonNode tree = read("{\"format\": 1, \"saved\": " + saved + "}").path("saved");
        assertThatThrownBy(() -> Json.record(tree, Saved.class)).isInstanceOf(IllegalArgumentException.class);
    }
}
