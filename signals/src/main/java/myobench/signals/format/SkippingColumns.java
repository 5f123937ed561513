package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import org.jspecify.annotations.Nullable;

/** Gives zeros for a selection of channels without reading them, so that a broken electrode keeps its place. */
record SkippingColumns(Columns whole, String selection, Path file) implements Columns {
    @Override
    public List<String> names() {
        return whole.names();
    }

    @Override
    public List<String> units() {
        return whole.units();
    }

    @Override
    public int[] usual() throws IOException {
        return whole.usual();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) throws IOException {
        return whole.rateHz(channels);
    }

    @Override
    public Optional<String> timeProblem(int[] channels) throws IOException {
        return whole.timeProblem(channels);
    }

    @Override
    public List<String> remarks() throws IOException {
        return whole.remarks();
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        List<Integer> skipped = Arrays.stream(ChannelSelection.parse(selection, names(), file.toString()))
                .boxed()
                .toList();
        int[] places = IntStream.range(0, channels.length)
                .filter(place -> !skipped.contains(channels[place]))
                .toArray();
        if (places.length == 0) {
            throw new BadInputException(file + ": every channel is skipped; expected at least one to read");
        }
        Block read =
                whole.read(Arrays.stream(places).map(place -> channels[place]).toArray());
        if (read == null) {
            return null;
        }
        Block block = Block.zeros(read.samples(), channels.length);
        for (int sample = 0; sample < read.samples(); sample++) {
            for (int i = 0; i < places.length; i++) {
                block.values()[sample * channels.length + places[i]] = read.get(sample, i);
            }
        }
        return block;
    }

    @Override
    public void close() throws IOException {
        whole.close();
    }
}
