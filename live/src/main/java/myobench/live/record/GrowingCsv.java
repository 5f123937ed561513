package myobench.live.record;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.live.feed.Feed;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.format.TextNotes;

/** A time column, and every value with all its digits. Each block is flushed, so a killed program leaves whole rows. */
final class GrowingCsv implements GrowingFile {
    private final Path file;
    private final double rateHz;
    private final Writer out;
    private long samples;

    GrowingCsv(Path file, Feed feed) throws IOException {
        this.file = file;
        rateHz = feed.layout().rateHz();
        TextNotes.delete(file);
        out = Files.newBufferedWriter(file);
        Description about = feed.description();
        out.write("time_s");
        for (int c = 0; c < about.names().size(); c++) {
            String name = about.names().get(c).isBlank()
                    ? "ch" + (c + 1)
                    : about.names().get(c);
            String unit = about.units().get(c);
            out.write("," + cell(unit.isEmpty() ? name : name + " (" + unit + ")"));
        }
        out.write('\n');
    }

    @Override
    public void append(Block block) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int n = 0; n < block.samples(); n++, samples++) {
            rows.append(BigDecimal.valueOf(Math.round(1e9 * samples / rateHz), 9)
                    .stripTrailingZeros()
                    .toPlainString());
            for (int c = 0; c < block.channels(); c++) {
                rows.append(',').append(block.get(n, c));
            }
            rows.append('\n');
        }
        out.append(rows).flush();
    }

    @Override
    public void annotate(Annotation note) throws IOException {
        TextNotes.append(file, note);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** A sender's name for a channel may neither split its cell nor start a spreadsheet's formula. */
    private static String cell(String title) {
        return title.replaceAll("[,;\"\\p{Cc}]", " ").strip().replaceFirst("^[-+=@]", "'$0");
    }
}
