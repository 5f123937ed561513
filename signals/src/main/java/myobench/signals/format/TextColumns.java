package myobench.signals.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Block;
import org.jspecify.annotations.Nullable;

/** Streams a table of numbers, under a title and a header if it has them. */
final class TextColumns implements Columns {
    private static final int NUMBERS_WITHIN_LINES = 200;
    private static final int ROWS_FOR_RATE = 2000;
    private static final int BLOCK_VALUES = 1 << 14;

    private record Line(long number, String text) {}

    private final Path file;
    private final BufferedReader reader;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final TextDialect dialect;
    private final TextHeader header;
    private final int width;
    private long lineNumber;

    TextColumns(Path file, BufferedReader reader) throws IOException {
        this.file = file;
        this.reader = reader;
        List<Line> top = new ArrayList<>();
        Line line;
        while (top.size() < NUMBERS_WITHIN_LINES && (line = readLine()) != null) {
            top.add(line);
        }
        TextStart start = TextStart.of(file, top.stream().map(Line::text).toList());
        dialect = start.dialect();
        width = start.width();
        header = start.header();
        top.stream()
                .skip(start.first())
                .filter(each -> !TextDialect.isComment(each.text()))
                .forEach(ahead::add);
    }

    @Override
    public List<String> names() {
        return header.names();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) throws IOException {
        if (header.timeColumn() < 0) {
            return OptionalDouble.empty();
        }
        Line line;
        while (ahead.size() < ROWS_FOR_RATE && (line = readSamples()) != null) {
            ahead.add(line);
        }
        double spanS = header.timeUnitS() * (time(ahead.getLast()) - time(ahead.getFirst()));
        return spanS > 0
                ? OptionalDouble.of(Double.parseDouble(Numbers.rounded((ahead.size() - 1) / spanS, 7)))
                : OptionalDouble.empty();
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        Block block = Block.zeros(Math.max(1, BLOCK_VALUES / channels.length), channels.length);
        int rows = 0;
        Line line;
        while (rows < block.samples() && (line = ahead.isEmpty() ? readSamples() : ahead.poll()) != null) {
            List<String> cells = cells(line);
            for (int c = 0; c < channels.length; c++) {
                block.values()[rows * channels.length + c] =
                        header.toMicrovolts()[channels[c]] * value(line, cells, header.signals()[channels[c]]);
            }
            rows++;
        }
        return rows == 0 ? null : rows == block.samples() ? block : block.slice(0, rows);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** The next line that holds more than separators. */
    private @Nullable Line readLine() throws IOException {
        for (String text = reader.readLine(); text != null; text = reader.readLine()) {
            lineNumber++;
            if (!TextDialect.isEmpty(text)) {
                return new Line(lineNumber, text);
            }
        }
        return null;
    }

    private @Nullable Line readSamples() throws IOException {
        Line line = readLine();
        while (line != null && TextDialect.isComment(line.text())) {
            line = readLine();
        }
        return line;
    }

    private List<String> cells(Line line) {
        List<String> cells = dialect.cells(line.text());
        if (cells.size() != width) {
            throw new BadInputException(file + ":" + line.number() + ": has " + cells.size()
                    + (cells.size() == 1 ? " value" : " values") + ", but the other rows have " + width);
        }
        return cells;
    }

    private double time(Line line) {
        return dialect.number(cells(line).get(header.timeColumn()));
    }

    private double value(Line line, List<String> cells, int column) {
        String cell = cells.get(column);
        double value = dialect.number(cell);
        if (Double.isNaN(value)) {
            throw new BadInputException(file + ":" + line.number() + ": column " + (column + 1) + " is \""
                    + cell.substring(0, Math.min(cell.length(), 40))
                    + "\"; expected a number, or leave it out with --channels");
        }
        return value;
    }
}
