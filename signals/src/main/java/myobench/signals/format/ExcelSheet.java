package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Streams a sheet as text with tabs between the cells. A line has the number of its row. */
final class ExcelSheet extends LineFeed {
    private static final int MOST_ROWS = 1 << 20;
    private static final Pattern CLOCK_FORMAT = Pattern.compile("(?i)[hm]\\]?\\\\?:[ms]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[ ,;|]");

    /** Excel's own formats of times, which a file names by number alone. */
    private static final List<Integer> CLOCK_FORMAT_IDS = List.of(18, 19, 20, 21, 22, 45, 46, 47);

    private final Path file;
    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private int written;
    private int widest = 1;

    private ExcelSheet(Path file, String name) throws IOException {
        this.file = file;
        workbook = open(file);
        try {
            rows = workbook.findSheet(name).orElseThrow().openStream().iterator();
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(file, e);
        }
    }

    static TextSource asText(Path file, String name) {
        return new TextSource(file, () -> new ExcelSheet(file, name));
    }

    static List<String> names(Path file) throws IOException {
        try (ReadableWorkbook workbook = open(file)) {
            return workbook.getSheets().map(Sheet::getName).map(String::valueOf).toList();
        }
    }

    /** The library reports damage through whatever exception it happens to cause. */
    static BadInputException damaged(Path file, Exception cause) {
        return new BadInputException(file + ": the workbook is damaged or cut short; save it again", cause);
    }

    private static ReadableWorkbook open(Path file) {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    /** A sheet leaves out its empty rows and last cells. Here they get their tabs, and so are missing samples. */
    @Override
    boolean appendLines(StringBuilder text) {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            Row row = rows.next();
            while (++written < Math.min(row.getRowNum(), MOST_ROWS)) {
                text.append("\t\n");
            }
            widest = Math.max(widest, row.getCellCount());
            for (int c = 0; c < widest; c++) {
                text.append(c < row.getCellCount() ? text(row.getCell(c)) : "").append('\t');
            }
            text.append('\n');
            return true;
        } catch (RuntimeException e) {
            throw damaged(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** A formula gives the value that was saved with it. */
    private static String text(@Nullable Cell cell) {
        String value = cell == null ? null : cell.getType() == CellType.STRING ? cell.getText() : cell.getRawValue();
        if (cell == null || value == null) {
            return "";
        }
        if (isClock(cell) && TextRow.number(value) >= 0) {
            Duration time = Duration.ofNanos(1000 * Math.round(TextRow.number(value) % 1 * TimePace.DAY_S * 1e6));
            return String.format(
                    Locale.ROOT, "%02d:%02d:%09.6f", time.toHours(), time.toMinutesPart(), time.toNanos() / 1e9 % 60);
        }
        if (cell.getType() == CellType.NUMBER) {
            return value;
        }
        String plain = value.replaceAll("[\"\\p{Cc}]", " ").strip();
        return NEEDS_QUOTES.matcher(plain).find() && !TextDialect.isComment(plain) ? '"' + plain + '"' : plain;
    }

    /** Excel stores a time as a number of days. */
    private static boolean isClock(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return id != null
                && id > 0
                && (CLOCK_FORMAT_IDS.contains(id)
                        || (format != null && CLOCK_FORMAT.matcher(format).find()));
    }
}
