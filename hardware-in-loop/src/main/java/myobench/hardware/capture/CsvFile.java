package myobench.hardware.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.format.TextNotes;

/** A time column, and values with enough decimals to tell each count from the next. Only whole rows reach the disk. */
final class CsvFile implements CaptureFile {
    private static final int TIME_DECIMALS = 9;

    /** For values with fractions: all that a 32-bit float has. */
    private static final int DIGITS = 9;

    private final Path file;
    private final Specification amplifier;
    private final OutputStream out;
    private final int[] decimals;
    private long samples;

    CsvFile(Path file, Specification amplifier) throws IOException {
        this.file = file;
        this.amplifier = amplifier;
        decimals = amplifier.scales().stream()
                .mapToInt(scale -> Math.max(0, 2 - (int) Math.floor(Math.log10(scale.perCount()))))
                .toArray();
        TextNotes.delete(file);
        out = Files.newOutputStream(file);
        Description channels = amplifier.description();
        write(IntStream.range(0, decimals.length)
                .mapToObj(c -> channels.names().get(c)
                        + (channels.units().get(c).isEmpty()
                                ? ""
                                : "_" + channels.units().get(c)))
                .collect(Collectors.joining(",", "time_s,", "\n")));
    }

    @Override
    public void append(Block counts) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < counts.samples(); i++, samples++) {
            rows.append(text(samples / amplifier.rateHz(), TIME_DECIMALS));
            for (int c = 0; c < decimals.length; c++) {
                Scale scale = amplifier.scales().get(c);
                double value = scale.value(counts.get(i, c));
                rows.append(',')
                        .append(
                                scale.whole() || value == Math.rint(value)
                                        ? text(value, decimals[c])
                                        : Numbers.rounded(value, DIGITS));
            }
            rows.append('\n');
        }
        write(rows.toString());
    }

    @Override
    public void annotate(Annotation note) throws IOException {
        TextNotes.append(file, note);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.US_ASCII));
    }

    private static String text(double value, int decimals) {
        double shifted = value * Math.pow(10, decimals);
        return (Math.abs(shifted) < 1e18
                        ? BigDecimal.valueOf(Math.round(shifted), decimals)
                        : BigDecimal.valueOf(value))
                .stripTrailingZeros()
                .toPlainString();
    }
}
