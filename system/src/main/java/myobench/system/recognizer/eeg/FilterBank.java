package myobench.system.recognizer.eeg;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Shapes;
import myobench.system.feature.Windowing;
import myobench.system.math.Spatial;

/** Spatial filters for each of several bands. Its output has the channels of one band, then those of the next. */
record FilterBank(List<Band> bands, List<double[][]> weights) {
    FilterBank {
        Shapes.require(!bands.isEmpty() && bands.size() == weights.size(), "each band needs its weights");
        Shapes.require(weights.stream().allMatch(rows -> rows.length > 0), "a band has no filter");
    }

    int size() {
        return weights.stream().mapToInt(rows -> rows.length).sum();
    }

    void requireFits(Inlet inlet, Windowing windows) {
        weights.forEach(rows -> Shapes.requireMatrix("a band's weights", rows, rows.length, inlet.channels().length));
        Shapes.require(
                bands.stream()
                        .allMatch(band -> 2 * band.highHz() < inlet.output().rateHz()),
                "a band is too high");
        inlet.requireFeeds(windows, size());
    }

    UnaryOperator<Block> start(double rateHz) {
        List<UnaryOperator<Block>> filters = IntStream.range(0, bands.size())
                .mapToObj(b -> bands.get(b).filter(new Layout(rateHz, weights.get(b).length)))
                .toList();
        return block -> Block.beside(IntStream.range(0, bands.size())
                .mapToObj(b -> filters.get(b).apply(Spatial.mix(weights.get(b), block)))
                .toList());
    }
}
