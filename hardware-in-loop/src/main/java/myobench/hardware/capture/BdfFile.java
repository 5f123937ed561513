package myobench.hardware.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.DoubleStream;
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

    BdfFile(Path file, Specification amplifier) throws IOException {
        List<EdfChannel> channels = amplifier.inputs().stream()
                .map(input -> channel(Specification.name(input), amplifier.scale(input)))
                .toList();
        out = new EdfWriter(file, EdfKind.BDF, amplifier.rateHz(), channels, LocalDateTime.now(ZoneId.systemDefault()));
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
        int lowest = Math.max(scale.lowest(), -EdfKind.BDF.highestCount());
        return new EdfChannel(
                name,
                scale.unit(),
                Double.parseDouble(Numbers.plain(scale.value(lowest))),
                Double.parseDouble(Numbers.plain(scale.value(scale.highest()))),
                lowest,
                scale.highest());
    }
}
