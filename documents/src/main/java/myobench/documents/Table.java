package myobench.documents;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A small table with named columns, as a spreadsheet saves it: split by commas, semicolons or tabs, perhaps with a
 * title above the header and with empty rows.
 */
public final class Table {
    private static final int HEADER_WITHIN_ROWS = 20;
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@\\t\\r]");

    /** One row. A cell that is absent reads as empty. */
    public record Row(String place, Map<String, String> cells, boolean decimalComma) {
        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        public OptionalDouble number(String column) {
            String text = text(column);
            OptionalDouble value = decimalComma ? Numbers.parseDecimalComma(text) : Numbers.parse(text);
            if (value.isEmpty() && !text.isEmpty()) {
                throw error(column + " is \"" + text + "\"; expected a plain number, such as 1000 or 0.5");
            }
            return value;
        }

        public BadInputException error(String problem) {
            return new BadInputException(place + ": " + problem);
        }
    }

    private Table() {}

    /** Reads the rows under the first line that names every {@code required} column. Columns not known are ignored. */
    public static List<Row> read(Path file, List<String> required, List<String> optional) {
        String text = TextFiles.read(file);
        List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
        for (char separator : new char[] {',', ';', '\t', '|'}) {
            List<CsvRecord> records = split(text, separator);
            for (int i = 0; i < Math.min(records.size(), HEADER_WITHIN_ROWS); i++) {
                List<String> header = records.get(i).getFields().stream()
                        .map(name -> column(name, known))
                        .toList();
                if (header.containsAll(required)) {
                    checkHeader(file + ":" + records.get(i).getStartingLineNumber(), header, known);
                    return rows(file, header, records.subList(i + 1, records.size()), separator == ';');
                }
            }
        }
        throw new BadInputException(
                file + ":1: expected a header row with the columns " + String.join(" and ", required));
    }

    /** Whether one of the lines that could be the header names all these columns. */
    public static boolean hasColumns(Path file, List<String> names) {
        return TextFiles.read(file)
                .lines()
                .filter(line -> !letters(line).isEmpty())
                .limit(HEADER_WITHIN_ROWS)
                .anyMatch(line -> Stream.of(line.split("[,;\\t|]"))
                        .map(cell -> column(cell, names))
                        .toList()
                        .containsAll(names));
    }

    /** Comma-separated text. A cell that a spreadsheet would take for a formula gets an apostrophe, which {@link #read} drops. */
    public static String format(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(
                    row -> writer.writeRecord(row.stream().map(Table::inert).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String inert(String cell) {
        return FORMULA.matcher(cell).lookingAt() && Numbers.parse(cell).isEmpty() ? "'" + cell : cell;
    }

    private static List<CsvRecord> split(String text, char separator) {
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(text)
                    .stream()
                    .toList();
        } catch (CsvParseException e) {
            // Quotes that are wrong for this separator may be right for the next.
            return List.of();
        }
    }

    /** The known column that {@code Rate (Hz)} or {@code rateHz} stands for, or else the name itself. */
    private static String column(String name, List<String> known) {
        return known.stream()
                .filter(column -> letters(column).equals(letters(name)))
                .findFirst()
                .orElse(trim(name));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }

    /** A column that nearly spells an absent one would be skipped in silence, and change the result. */
    private static void checkHeader(String place, List<String> header, List<String> known) {
        for (String name : header) {
            if (known.contains(name) && header.indexOf(name) != header.lastIndexOf(name)) {
                throw new BadInputException(place + ": the column " + name + " is given twice; keep one");
            }
            for (String absent : known) {
                if (!known.contains(name)
                        && !header.contains(absent)
                        && Names.misspells(letters(name), letters(absent))) {
                    throw new BadInputException(place + ": unknown column " + name + ", did you mean " + absent + "?");
                }
            }
        }
    }

    private static List<Row> rows(Path file, List<String> header, List<CsvRecord> records, boolean decimalComma) {
        List<Row> rows = new ArrayList<>();
        for (CsvRecord record : records) {
            String place = file + ":" + record.getStartingLineNumber();
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < record.getFieldCount(); i++) {
                String cell = trim(record.getField(i));
                if (cell.isEmpty()) {
                    continue;
                }
                if (i >= header.size()) {
                    throw new BadInputException(place + ": has more cells than the header's " + header.size()
                            + "; put quotes around a cell that holds the separator");
                }
                cells.put(
                        header.get(i),
                        cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell);
            }
            if (!cells.isEmpty()) {
                rows.add(new Row(place, cells, decimalComma));
            }
        }
        return rows;
    }
}
