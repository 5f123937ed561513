package myobench.scenarios.data;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Table;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.format.ArrayChoice;
import org.jspecify.annotations.Nullable;

/** Reads and writes a manifest: a table with a row for each trial. */
public final class Manifest {
    private static final List<String> REQUIRED = List.of("file", "label");
    private static final List<String> OPTIONAL = List.of(
            "subject",
            "day",
            "role",
            "rate_hz",
            "start_s",
            "end_s",
            "channels",
            "variable",
            "orientation",
            "activity",
            "posture");

    private static final int TIME_DIGITS = 12;

    private final Path path;
    private final @Nullable Double rateHz;
    private final String channels;

    // The first spelling of each name. Labels of one letter, as of keys, keep their case.
    private final Map<String, String> labels = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> subjects = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> days = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Map<String, String> situations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Manifest(Path path, @Nullable Double rateHz, String channels) {
        this.path = path;
        this.rateHz = rateHz;
        this.channels = channels;
        labels.put(Segment.REST, Segment.REST);
    }

    public static Dataset read(Path path) {
        return read(path, null, "");
    }

    /** {@code rateHz} holds for the rows that state none. {@code channels}, unless empty, holds for every row. */
    public static Dataset read(Path path, @Nullable Double rateHz, String channels) {
        Manifest manifest = new Manifest(path, rateHz, channels);
        List<Row> rows = new ArrayList<>();
        Table.read(path, REQUIRED, OPTIONAL).forEach(line -> rows.add(manifest.row(line)));
        if (rows.isEmpty()) {
            throw new BadInputException(path + ": has no trials; expected a row for each under the header");
        }
        return new Dataset(path.toString(), rows);
    }

    /** The text of a manifest for rows whose signals were written to {@code files}, named relative to it. */
    public static String format(List<Row> rows, Function<Row, FileRecording> files) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "file", "label", "subject", "day", "role", "rate_hz", "start_s", "end_s", "activity", "posture"));
        for (Row row : rows) {
            FileRecording file = files.apply(row);
            Role role = row.role();
            Double rate = file.rateHz();
            lines.add(List.of(
                    file.name(),
                    row.label(),
                    row.subject(),
                    row.day(),
                    role == null ? "" : Names.of(role),
                    rate == null ? "" : Numbers.plain(rate),
                    Numbers.rounded(row.startS(), TIME_DIGITS),
                    Double.isFinite(row.endS()) ? Numbers.rounded(row.endS(), TIME_DIGITS) : "",
                    row.activity(),
                    row.posture()));
        }
        // The last two columns are written only where they are used.
        boolean situated = rows.stream().anyMatch(row -> !(row.activity() + row.posture()).isEmpty());
        return Table.format(lines.stream()
                .map(line -> situated ? line : line.subList(0, line.size() - 2))
                .toList());
    }

    private Row row(Table.Row line) {
        Role role = role(line);
        String label = line.text("label");
        if (label.isEmpty() && role != Role.CALIBRATE) {
            throw line.error("label is missing; only a calibrate row may have none");
        }
        double startS = line.number("start_s").orElse(0);
        double endS = line.number("end_s").orElse(Double.POSITIVE_INFINITY);
        if (startS < 0) {
            throw line.error("start_s is " + Numbers.plain(startS) + "; expected 0 or more");
        }
        if (endS <= startS) {
            throw line.error(
                    "end_s is " + Numbers.plain(endS) + "; expected more than start_s, " + Numbers.plain(startS));
        }
        return new Row(
                line.place(),
                new FileRecording(
                        file(line), rate(line), channels.isEmpty() ? line.text("channels") : channels, array(line)),
                label.length() > 1 ? labels.computeIfAbsent(label, first -> first) : label,
                subjects.computeIfAbsent(line.text("subject"), first -> first),
                days.computeIfAbsent(line.text("day"), first -> first),
                role,
                startS,
                endS,
                situations.computeIfAbsent(line.text("activity"), first -> first),
                situations.computeIfAbsent(line.text("posture"), first -> first));
    }

    private static @Nullable Role role(Table.Row line) {
        try {
            return line.text("role").isEmpty() ? null : Names.constant("role", line.text("role"), Role.class);
        } catch (BadInputException e) {
            throw line.error(String.valueOf(e.getMessage()));
        }
    }

    private static ArrayChoice array(Table.Row line) {
        try {
            return ArrayChoice.named(line.text("variable"), line.text("orientation"));
        } catch (BadInputException e) {
            throw line.error(String.valueOf(e.getMessage()));
        }
    }

    private @Nullable Double rate(Table.Row line) {
        OptionalDouble stated = line.number("rate_hz");
        if (stated.isEmpty()) {
            return rateHz;
        }
        double statedHz = stated.getAsDouble();
        if (statedHz < 1 || statedHz > Layout.HIGHEST_RATE_HZ) {
            throw line.error(
                    "rate_hz is " + line.text("rate_hz") + "; expected 1 to " + Numbers.plain(Layout.HIGHEST_RATE_HZ));
        }
        if (rateHz != null && rateHz != statedHz) {
            throw line.error("rate_hz is " + line.text("rate_hz") + ", but --rate is " + Numbers.plain(rateHz));
        }
        return statedHz;
    }

    private Path file(Table.Row line) {
        String name = line.text("file");
        if (name.isEmpty()) {
            throw line.error("file is missing");
        }
        try {
            Path file = path.resolveSibling(name.replace('\\', '/'));
            if (!Files.isRegularFile(file)) {
                throw line.error(file + (Files.isDirectory(file) ? " is a folder" : " does not exist")
                        + "; expected a recording, relative to the manifest");
            }
            // One spelling for each file, unless a symbolic link makes ".." lead elsewhere.
            return Files.exists(file.normalize()) ? file.normalize() : file;
        } catch (InvalidPathException e) {
            throw line.error("file cannot be a path here: " + e.getReason());
        }
    }
}
