package myobench.system.recognizer.mica;

import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import myobench.system.feature.FrontEnd;

/** The training windows, kept as they are until an unmixing matrix is known. */
final class Mixtures {
    /** Bounds the memory of each label: 400 windows of 250 samples of 10 channels. */
    private static final int MOST_VALUES = 1_000_000;

    private static final int FEWEST_WINDOWS = 40;
    private static final int MOST_SAMPLES = 12_000;

    private final Examples windows;
    private final int channels;

    Mixtures(FrontEnd frontEnd, Iterable<Trial> trials) {
        channels = frontEnd.layout().channels();
        int most = MOST_VALUES / (frontEnd.windows().lengthSamples() * channels);
        windows = frontEnd.gather(trials, window -> window.values().clone(), Math.max(FEWEST_WINDOWS, most));
    }

    /** Evenly spaced samples of a block. */
    static List<double[]> samples(Block block, int most) {
        int stride = (block.samples() + most - 1) / most;
        return IntStream.iterate(0, n -> n < block.samples(), n -> n + stride)
                .mapToObj(n -> block.slice(n, n + 1).values())
                .toList();
    }

    List<String> labels() {
        return windows.labels();
    }

    /** Some samples of every window, for ICA. */
    List<double[]> samples() {
        List<Examples.Row> rows = windows.rows();
        int each = Math.max(1, MOST_SAMPLES / rows.size());
        return rows.stream()
                .flatMap(row -> samples(new Block(channels, row.vector()), each).stream())
                .toList();
    }

    List<Examples.Row> rms(double[][] unmixing) {
        return windows.rows().stream()
                .map(row -> row.with(MicaClassifier.rms(unmixing, new Block(channels, row.vector()))))
                .toList();
    }
}
