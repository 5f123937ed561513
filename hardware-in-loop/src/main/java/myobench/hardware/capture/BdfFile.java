package myobench.hardware.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.format.EdfChannel;
import myobench.signals.format.EdfKind;
import myobench.signals.format.EdfWriter;

/** BDF+, whose digital values are the converter's own counts. */
final class BdfFile implements CaptureFile {
    private final EdfWriter out;

    BdfFile(Path file, Specification amplifier, LocalDateTime start) throws IOException {
        List<EdfChannel> channels = IntStream.range(0, amplifier.scales().size())
                .mapToObj(c -> channel(
                        amplifier.description().names().get(c),
                        amplifier.scales().get(c)))
                .toList();
        out = new EdfWriter(file, EdfKind.BDF, amplifier.rateHz(), channels, start);
    }

    /** Whether every count of this scale is one of a BDF file, and the header has the digits for its worth. */
    static boolean holds(Scale scale) {
        return scale.whole()
                && scale.lowest() >= -EdfKind.BDF.highestCount() - 1
                && scale.highest() <= EdfKind.BDF.highestCount()
                && Math.max(-scale.value(scale.lowest()), scale.value(scale.highest())) < 1e7;
    }

    @Override
    public void append(Block counts) throws IOException {
        out.append(
                DoubleStream.of(counts.values()).mapToInt(count -> (int) count).toArray());
    }

    @Override
    public void annotate(Annotation note) {
        out.annotate(note);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** The header has too few digits for the worth of the lowest 24-bit count. One above it, the scale is exact. */
    private static EdfChannel channel(String name, Scale scale) {
        int lowest = (int) Math.max(scale.lowest(), -EdfKind.BDF.highestCount());
        return new EdfChannel(
                name,
                scale.unit(),
                Double.parseDouble(Numbers.plain(scale.value(lowest))),
                Double.parseDouble(Numbers.plain(scale.value(scale.highest()))),
                lowest,
                (int) scale.highest());
    }
}
