package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.documents.Table;
import myobench.signals.Annotation;

/** The annotations of a text recording. They stand in a table beside it, so that it stays a plain table itself. */
public final class TextNotes {
    private static final List<String> COLUMNS = List.of("start_s", "duration_s", "text");

    private TextNotes() {}

    public static void append(Path recording, Annotation note) throws IOException {
        Path file = beside(recording);
        List<String> row = row(note);
        Files.writeString(
                file,
                Table.format(Files.exists(file) ? List.of(row) : List.of(COLUMNS, row)),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    /** The whole table. */
    public static String format(List<Annotation> notes) {
        return Table.format(Stream.concat(Stream.of(COLUMNS), notes.stream().map(TextNotes::row))
                .toList());
    }

    /** For a recording that is about to be replaced. */
    public static void delete(Path recording) throws IOException {
        Files.deleteIfExists(beside(recording));
    }

    public static List<Annotation> read(Path recording) {
        Path file = beside(recording);
        if (!Files.exists(file)) {
            return List.of();
        }
        return Table.read(file, COLUMNS, List.of()).stream()
                .map(row -> new Annotation(
                        row.number("start_s").orElseThrow(() -> row.error("start_s is empty; expected a time")),
                        row.number("duration_s").orElse(0),
                        row.text("text")))
                .toList();
    }

    private static List<String> row(Annotation note) {
        return List.of(Numbers.plain(note.startS()), Numbers.plain(note.durationS()), note.text());
    }

    /** Where a recording's table is, if it has one. */
    public static Path beside(Path recording) {
        return recording.resolveSibling(
                recording.getFileName().toString().replaceFirst("\\.\\w+$", "") + ".annotations.csv");
    }
}
