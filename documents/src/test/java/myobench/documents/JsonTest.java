package myobench.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    record Saved(int count, double[] weights) {}

    record Wholes(int count, long seed, int[] places, List<Integer> channels) {}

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

    @Test
    void aWholeNumberOfAnyKindMayHaveAPointButNoFraction() {
        String saved = "{\"count\": 1.0, \"seed\": 2.0, \"places\": [3.0], \"channels\": [4.0]}";
        assertThat(Json.record(Json.parse(saved).orElseThrow(), Wholes.class))
                .usingRecursiveComparison()
                .isEqualTo(new Wholes(1, 2, new int[] {3}, List.of(4)));
        for (int place = 1; place <= 4; place++) {
            for (String wrong : List.of(".5", "e30")) {
                JsonNode tree =
                        Json.parse(saved.replace(place + ".0", place + wrong)).orElseThrow();
                assertThatThrownBy(() -> Json.record(tree, Wholes.class)).isInstanceOf(IllegalArgumentException.class);
            }
        }
    }
}
