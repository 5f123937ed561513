package myobench.hardware.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import myobench.hardware.amplifier.Specification;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.format.TextNotes;

/** A time column, and values with enough decimals to tell each count from the next. Only whole rows reach the disk. */
final class CsvFile implements CaptureFile {
    private static final int TIME_DECIMALS = 9;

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
        write(amplifier.inputs().stream()
                .map(input -> Specification.name(input) + (amplifier.scaled() ? "_uV" : ""))
                .collect(Collectors.joining(",", "time_s,", "\n")));
    }

    @Override
    public void append(Block counts) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < counts.samples(); i++, samples++) {
            rows.append(text(samples / amplifier.rateHz(), TIME_DECIMALS));
            for (int c = 0; c < decimals.length; c++) {
                rows.append(',').append(text(amplifier.scales().get(c).value(counts.get(i, c)), decimals[c]));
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
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }
}
