package myobench.scenarios.perturb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;

class ReductionTest {
    private static final Layout LAYOUT = new Layout(1000, 4);

    /** Each channel is its number, a tone of 10 Hz and one of 330 Hz. */
    private record Tones(String name) implements Recording {
        @Override
        public Source open() {
            double[] values = new double[4000];
            Arrays.setAll(
                    values,
                    i -> i % 4 + 1 + tone(10, Math.floorDiv(i, 4) / 1000.0) + tone(330, Math.floorDiv(i, 4) / 1000.0));
            return Source.of(LAYOUT, new Block(4, values));
        }
    }

    @Test
    void spreadsTheChannelsAndKeepsOnlyWhatTheLowerRateCanHold() {
        Node keys = Documents.settings(List.of("channels=2", "rateHz=200"));
        Row row = Reduction.read(keys.get("channels"), keys.get("rateHz"), LAYOUT)
                .apply(new Row("row", new Tones("tones"), "a", "", "", null, 0, 1));
        try (Source source = row.recording().open()) {
            assertThat(source.layout()).isEqualTo(new Layout(200, 2));
            Block block = source.readAll();
            assertThat(block.samples()).isEqualTo(200);
            for (int i = 20; i < 180; i++) {
                assertThat(block.get(i, 0)).isCloseTo(1 + tone(10, i / 200.0), within(0.01));
                assertThat(block.get(i, 1)).isCloseTo(3 + tone(10, i / 200.0), within(0.01));
            }
        }
    }

    private static double tone(double frequencyHz, double timeS) {
        return Math.sin(2 * Math.PI * frequencyHz * timeS);
    }
}
