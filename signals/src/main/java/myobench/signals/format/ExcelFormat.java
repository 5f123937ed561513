package myobench.signals.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.signals.Source;

/** An Excel workbook. One of its sheets is read as if it had been saved as text. */
public final class ExcelFormat implements RecordingFormat {
    /** Sheets are streamed, but the other parts, such as the table of texts, are held in memory. */
    private static final long MOST_BYTES_BESIDE_SHEETS = 64 << 20;

    private static final int LINES_TO_FIND_NUMBERS = 100;

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public String summary() {
        return "A sheet of an Excel workbook, laid out as delimited text is. Read only.";
    }

    /** A workbook is a ZIP archive, whose first entry is one of these. */
    @Override
    public boolean recognizes(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        return start.startsWith("PK\3\4")
                && Stream.of("[Content_Types].xml", "_rels/", "xl/", "docProps/", "customXml/")
                        .anyMatch(entry -> start.startsWith(entry, 30));
    }

    @Override
    public Columns open(Path file) throws IOException {
        return open(file, ArrayChoice.ANY);
    }

    /** The choice's variable names the sheet. Without one, it is the first that has rows of numbers. */
    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        checkArchive(file);
        List<String> sheets = ExcelSheet.names(file);
        List<String> meant = new ArrayList<>();
        if (choice.variable().isEmpty()) {
            for (String sheet : sheets) {
                if (sheets.size() == 1 || hasNumbers(ExcelSheet.asText(file, sheet))) {
                    meant.add(sheet);
                }
            }
        } else {
            Names.find(choice.variable(), sheets).ifPresent(meant::add);
        }
        if (meant.isEmpty()) {
            throw new BadInputException(file + ": has no sheet "
                    + (choice.variable().isEmpty() ? "with rows of numbers" : choice.variable())
                    + "; choose with --variable, or variable in a manifest, among " + String.join(", ", sheets));
        }
        TextSource text = ExcelSheet.asText(file, meant.get(0));
        List<String> remarks = meant.size() == 1
                ? List.of()
                : List.of("only the sheet " + meant.get(0) + " is read; --variable chooses among "
                        + String.join(", ", meant));
        return choice.orientation() == ArrayChoice.Orientation.CHANNELS_IN_ROWS
                ? TextInRows.open(text, remarks)
                : TextColumns.open(text, remarks);
    }

    @Override
    public void write(Source source, Path file) {
        throw new BadInputException("xlsx can be read but not written; choose csv, which Excel opens");
    }

    /** A sheet of notes has a number here and there, and a recording has them in most rows. */
    private static boolean hasNumbers(TextSource sheet) throws IOException {
        int lines = 0;
        int numeric = 0;
        try (TextLines text = new TextLines(sheet)) {
            for (; lines < LINES_TO_FIND_NUMBERS && text.advance(); lines++) {
                List<String> cells = new TextDialect('\t').cells(text.text());
                boolean entry = cells.size() == 2
                        && Double.isNaN(TextRow.number(cells.get(0)))
                        && !TextDialect.isClock(cells.get(0));
                numeric += !entry && cells.stream().anyMatch(cell -> !Double.isNaN(TextRow.number(cell))) ? 1 : 0;
            }
        }
        return numeric >= 2 && 3 * numeric > lines;
    }

    /** The sizes that an archive states may be false, so the parts are unpacked and counted. */
    private static void checkArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i)/?xl/workbook\\d*\\.xml"))) {
                throw new BadInputException(
                        file + ": is an Office file, but no .xlsx workbook; save it as one, or as CSV");
            }
            long left = MOST_BYTES_BESIDE_SHEETS;
            for (ZipEntry entry : entries) {
                if (entry.getName().matches("(?i)(?!.*(sheets|charts|calcChain)\\b).*\\.(xml|rels)")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        left -= in.skip(left + 1);
                    }
                }
                if (left < 0) {
                    throw new BadInputException(
                            file + ": has over 64 MB of texts and styles, the limit; save the sheet as CSV");
                }
            }
        } catch (ZipException | IllegalArgumentException e) {
            throw ExcelSheet.damaged(file, e);
        }
    }
}
