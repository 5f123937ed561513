package myobench.signals.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.documents.TextFiles;
import myobench.signals.Block;
import org.jspecify.annotations.Nullable;

/** Streams a table of numbers. Lines above the first row of numbers are a title or the header. */
final class TextColumns implements Columns {
    private static final int NUMBERS_WITHIN_LINES = 200;
    private static final int ROWS_FOR_RATE = 2000;
    private static final int BLOCK_VALUES = 1 << 14;

    private record Line(long number, List<String> cells) {}

    private final Path file;
    private final BufferedReader reader;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final TextDialect dialect;
    private final TextHeader header;
    private final int width;
    private long lineNumber;

    TextColumns(Path file) throws IOException {
        this.file = file;
        this.reader = TextFiles.open(file);
        String above = "";
        String line;
        Optional<TextDialect> found = Optional.empty();
        while ((line = reader.readLine()) != null && ++lineNumber <= NUMBERS_WITHIN_LINES) {
            found = isComment(line) ? Optional.empty() : TextDialect.ofNumbers(line);
            if (found.isPresent()) {
                break;
            }
            above = line.chars().anyMatch(Character::isLetter) ? line.replaceFirst("^[#%]", "") : above;
        }
        if (line == null || found.isEmpty()) {
            reader.close();
            throw new BadInputException(file + ": has no rows of numbers; expected a row for each sample");
        }
        dialect = found.get();
        List<String> first = dialect.cells(line);
        width = first.size();
        header = TextHeader.of(dialect.cells(above), width);
        ahead.add(new Line(lineNumber, first));
    }

    @Override
    public List<String> names() {
        return header.names();
    }

    @Override
    public OptionalDouble rateHz() throws IOException {
        if (header.timeColumn() < 0) {
            return OptionalDouble.empty();
        }
        Line line;
        while (ahead.size() < ROWS_FOR_RATE && (line = readLine()) != null) {
            ahead.add(line);
        }
        double spanS = header.timeUnitS() * (time(ahead.getLast()) - time(ahead.getFirst()));
        return spanS > 0
                ? OptionalDouble.of(Double.parseDouble(Numbers.rounded((ahead.size() - 1) / spanS, 7)))
                : OptionalDouble.empty();
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        Block block = Block.zeros(BLOCK_VALUES / channels.length, channels.length);
        int rows = 0;
        Line line;
        while (rows < block.samples() && (line = ahead.isEmpty() ? readLine() : ahead.poll()) != null) {
            for (int c = 0; c < channels.length; c++) {
                block.values()[rows * channels.length + c] =
                        header.toMicrovolts()[channels[c]] * value(line, header.signals()[channels[c]]);
            }
            rows++;
        }
        return rows == 0 ? null : rows == block.samples() ? block : block.slice(0, rows);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private @Nullable Line readLine() throws IOException {
        for (String text = reader.readLine(); text != null; text = reader.readLine()) {
            lineNumber++;
            List<String> cells = isComment(text) ? List.of() : dialect.cells(text);
            if (cells.size() == width) {
                return new Line(lineNumber, cells);
            }
            if (!cells.isEmpty()) {
                throw new BadInputException(file + ":" + lineNumber + ": has " + cells.size()
                        + " values, but the rows above have " + width);
            }
        }
        return null;
    }

    private double time(Line line) {
        return dialect.number(line.cells().get(header.timeColumn()));
    }

    private double value(Line line, int column) {
        String cell = line.cells().get(column);
        double value = dialect.number(cell);
        if (Double.isNaN(value)) {
            throw new BadInputException(file + ":" + line.number() + ": column " + (column + 1) + " is \""
                    + cell.substring(0, Math.min(cell.length(), 40))
                    + "\"; expected a number, or leave it out with --channels");
        }
        return value;
    }

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("%");
    }
}
