package myobench.signals.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Source;

/**
 * Delimited text. It writes a row for each sample and a column for each channel. Channels with names get a header
 * that starts with {@code #}, which readers of plain numbers skip.
 */
public final class TextFormat implements RecordingFormat {
    private final boolean exact;

    public TextFormat() {
        this(false);
    }

    private TextFormat(boolean exact) {
        this.exact = exact;
    }

    @Override
    public RecordingFormat exact() {
        return new TextFormat(true);
    }

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String summary() {
        return "Delimited text, Arduino serial logs, and the text that most makers' programs export.";
    }

    /** Text has no control codes, other than line ends, tabs and the zero bytes of UTF-16. */
    @Override
    public boolean recognizes(byte[] head) {
        return IntStream.range(0, head.length).noneMatch(i -> head[i] > 0 && head[i] < '\t');
    }

    @Override
    public Columns open(Path file) throws IOException {
        return open(file, ArrayChoice.ANY);
    }

    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        if (!choice.variable().isEmpty()) {
            throw new BadInputException(file + ": is text, which holds one table; leave out --variable");
        }
        return choice.orientation() == ArrayChoice.Orientation.CHANNELS_IN_ROWS
                ? TextInRows.open(TextSource.of(file), List.of())
                : TextColumns.open(TextSource.of(file), List.of());
    }

    @Override
    public boolean storesNaN() {
        return true;
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
            out.append(header(source.description()));
            StringBuilder text = new StringBuilder();
            for (Block block = source.next(); block != null; block = source.next()) {
                text.setLength(0);
                double[] values = block.values();
                for (int i = 0; i < values.length; i++) {
                    text.append(
                            exact
                                    ? NumberOutput.toString(values[i], true)
                                    : NumberOutput.toString((float) values[i], true));
                    text.append((i + 1) % block.channels() == 0 ? '\n' : ',');
                }
                out.append(text);
            }
        }
    }

    /** No name may split its cell, or start a spreadsheet's formula. */
    private static String header(Description about) {
        return !about.isNamed()
                ? ""
                : IntStream.range(0, about.names().size())
                        .mapToObj(c -> about.label(c)
                                + (about.units().get(c).isEmpty()
                                        ? ""
                                        : " (" + about.units().get(c) + ")"))
                        .map(title ->
                                title.replaceAll("[,;\"\\p{Cc}]", " ").strip().replaceFirst("^[-+=@]", "'$0"))
                        .collect(Collectors.joining(",", "# ", "\n"));
    }
}
