package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;

/** Everything that reading a file gives, with NaN for a missing sample. In a text, {@code ~} is a line break. */
record ReadText(
        double rateHz, Description about, int[] chosen, Block samples, List<Annotation> notes, List<String> warnings) {
    static ReadText of(Path folder, String text, Double rateHz, String channels) throws IOException {
        return of(write(folder, text), rateHz, channels, ArrayChoice.ANY, Overrides.NONE);
    }

    static ReadText of(Path file, Double rateHz, String channels, ArrayChoice array, Overrides overrides) {
        try (Recordings.FileSource source = Recordings.open(file, rateHz, channels, array, "", overrides)) {
            source.reader().fillMissing(MissingSamples.Filling.KEEP);
            return new ReadText(
                    source.layout().rateHz(),
                    source.description(),
                    source.chosen(),
                    source.readAll(),
                    source.annotations(),
                    source.remarks());
        }
    }

    static Path write(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("arm.txt"), text.replace('~', '\n'));
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("~", "", "~"));
    }

    /** A repeatable stand-in for a signal, from -100 to 100. */
    static double noise(int seed) {
        return Math.rint(1e4 * Math.sin(1e3 * Math.sin(seed + 0.5) + seed)) / 100;
    }

    double[] values() {
        return samples.values();
    }
}
