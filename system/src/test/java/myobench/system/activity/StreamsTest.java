package myobench.system.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Recognizers;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.model.Model;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two units are equally large on both channels and differ only in which way they travel, which no average can see. */
class StreamsTest {
    private static final Layout LAYOUT = new Layout(2000, 2);
    private static final Arm ARM = new Arm(LAYOUT, 0);
    private static final List<String> LABELS = List.of("rest", "up", "down");
    private static final int FIRINGS = 20;
    private static final List<Trial> TRAINING = trials(3, 1);
    private static final List<Trial> TEST = trials(8, 2);

    @Test
    @Tag("slow")
    void unitsTellApartWhatMovingAveragesCannotAlsoInASavedModel(@TempDir Path folder) throws IOException {
        Model units = ARM.train("hmm", "hmm: {streams: units}", TRAINING);
        Path file =
                Files.writeString(folder.resolve("model.json"), units.toJson().toString());

        assertThat(Arm.accuracy(Model.load(file, Recognizers.BUILT_IN), TEST)).isEqualTo(1);
        assertThat(Arm.accuracy(ARM.train("hmm", "", TRAINING), TEST)).isLessThan(0.85);
    }

    @Test
    @Tag("slow")
    void aUnitsStreamFollowsTheChannelsAndCountsItsFiringsInBlocksOfAnySize() {
        Streams streams = Streams.learn(Streams.Kind.BOTH, LAYOUT, TRAINING);
        Block up = TEST.get(1).samples();
        Block whole = streams.start(LAYOUT).apply(up);
        UnaryOperator<Block> running = streams.start(LAYOUT);
        List<Block> pieces = IntStream.range(0, up.samples() / 25)
                .mapToObj(i -> running.apply(up.slice(25 * i, 25 * i + 25)))
                .toList();

        assertThat(whole.channels()).isEqualTo(4);
        // Ten firings a second add twice the level to the mean.
        assertThat(mean(whole.channel(2)) / streams.level()).isCloseTo(3, within(1e-9));
        assertThat(mean(whole.channel(3)) / streams.level()).isCloseTo(1, within(1e-9));
        assertThat(Block.join(4, pieces).values()).isEqualTo(whole.values());
    }

    @Test
    void noiseHasNoUnitsToLearn() {
        List<Trial> noise = List.of(new Trial("up", TRAINING.get(0).samples()));

        assertThat(Streams.learn(Streams.Kind.BOTH, LAYOUT, noise).units()).isEmpty();
        assertThatThrownBy(() -> Streams.learn(Streams.Kind.UNITS, LAYOUT, noise))
                .isInstanceOf(UntrainableException.class)
                .hasMessageContaining("no motor unit stands out");
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static List<Trial> trials(int repetitions, long seed) {
        Draws draws = new Seed(seed).draws();
        return IntStream.range(0, repetitions * LABELS.size())
                .mapToObj(i -> trial(i % LABELS.size(), draws))
                .toList();
    }

    /** Two seconds. The potential reaches channel {@code label} three samples after the other one. */
    private static Trial trial(int label, Draws draws) {
        Block block = Block.zeros(4000, 2);
        Arrays.setAll(block.values(), i -> draws.normal());
        for (int firing = 0; label > 0 && firing < FIRINGS; firing++) {
            int middle = 200 * firing + (int) draws.uniform(60, 100);
            for (int i = 2 * (middle - 20); i < 2 * (middle + 20); i++) {
                int sample = i / 2;
                double t = (sample - middle - (i % 2 + 1 == label ? 3 : 0)) / 2.5;
                block.values()[i] += 60 * t * Math.exp(-t * t / 2);
            }
        }
        return new Trial(LABELS.get(label), block);
    }
}
