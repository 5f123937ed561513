package myobench.scenarios.data;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Table;
import myobench.signals.Layout;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.Overrides;
import org.jspecify.annotations.Nullable;

/** Reads and writes a manifest: a table with a row for each trial. */
public final class Manifest {
    private static final List<String> WITH_LABELS = List.of("file", "label");
    private static final List<String> WITH_TARGETS = List.of("file", "targets");
    private static final List<String> OPTIONAL = List.of(
            "label",
            "subject",
            "day",
            "role",
            "rate_hz",
            "start_s",
            "end_s",
            "channels",
            "variable",
            "orientation",
            "signal_unit",
            "time_unit",
            "activity",
            "posture",
            "repetition");

    private static final List<String> WRITTEN = List.of(
            "file",
            "label",
            "subject",
            "day",
            "role",
            "rate_hz",
            "start_s",
            "end_s",
            "activity",
            "posture",
            "repetition",
            "channels",
            "targets",
            "variable",
            "orientation",
            "signal_unit",
            "time_unit");

    private static final int TIME_DIGITS = 12;

    private final Path path;
    private final @Nullable Double rateHz;
    private final String channels;
    private final Overrides overrides;
    private final Spellings spellings = new Spellings();

    private Manifest(Path path, @Nullable Double rateHz, String channels, Overrides overrides) {
        this.overrides = overrides;
        this.path = path;
        this.rateHz = rateHz;
        this.channels = channels;
    }

    public static Dataset read(Path path) {
        return read(path, null, "");
    }

    /**
     * Reads a manifest, or a {@link DataFile} in its place. {@code rateHz} holds for the rows that state none.
     * {@code channels}, unless empty, holds for every row.
     */
    public static Dataset read(Path path, @Nullable Double rateHz, String channels) {
        return read(path, rateHz, channels, Overrides.NONE);
    }

    /** As above. The {@code overrides} hold for the rows that state no units. */
    public static Dataset read(Path path, @Nullable Double rateHz, String channels, Overrides overrides) {
        Dataset data = DataFile.isOne(path.toString())
                ? DataFile.read(path, rateHz, channels, overrides)
                : readTable(path, rateHz, channels, overrides);
        LabelLeak.refuse(data);
        return data.notingRest();
    }

    private static Dataset readTable(Path path, @Nullable Double rateHz, String channels, Overrides overrides) {
        Manifest manifest = new Manifest(path, rateHz, channels, overrides);
        List<Row> rows = new ArrayList<>();
        Table.read(path, Table.hasColumns(path, WITH_TARGETS) ? WITH_TARGETS : WITH_LABELS, OPTIONAL)
                .forEach(line -> rows.addAll(trials(manifest.row(line))));
        if (rows.isEmpty()) {
            throw new BadInputException(path + ": has no trials; expected a row for each under the header");
        }
        Dataset data = new Dataset(path.toString(), rows);
        if (!data.hasLabels() && !data.hasTargets()) {
            Row other = data.labelled()
                    .where(row -> !row.recording().hasTargets())
                    .rows()
                    .get(0);
            throw new BadInputException(
                    other.place()
                            + ": targets is missing, though other rows have no label; give every row targets, or every row a label");
        }
        return data;
    }

    /** The text of a manifest for rows whose signals were written to {@code files}, named relative to it. */
    public static String format(List<Row> rows, Function<Row, FileRecording> files) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(WRITTEN);
        for (Row row : rows) {
            FileRecording file = files.apply(row);
            Role role = row.role();
            Double rate = file.rateHz();
            ArrayChoice.Orientation orientation = file.array().orientation();
            lines.add(List.of(
                    file.name().replace(File.separatorChar, '/'),
                    row.label(),
                    row.subject(),
                    row.day(),
                    role == null ? "" : Names.of(role),
                    rate == null ? "" : Numbers.plain(rate),
                    Numbers.rounded(row.startS(), TIME_DIGITS),
                    Double.isFinite(row.endS()) ? Numbers.rounded(row.endS(), TIME_DIGITS) : "",
                    row.activity(),
                    row.posture(),
                    row.repetition(),
                    file.channels(),
                    file.targetChannels(),
                    file.array().variable(),
                    orientation == null ? "" : Names.of(orientation),
                    file.overrides().unit(),
                    file.overrides().timeUnit()));
        }
        // The columns after end_s are written only where they are used.
        boolean situated = rows.stream().anyMatch(row -> !(row.activity() + row.posture()).isEmpty());
        List<Integer> kept = IntStream.range(0, WRITTEN.size())
                .filter(i -> i <= WRITTEN.indexOf(situated ? "posture" : "end_s")
                        || lines.stream().skip(1).anyMatch(line -> !line.get(i).isEmpty()))
                .boxed()
                .toList();
        return Table.format(lines.stream()
                .map(line -> kept.stream().map(line::get).toList())
                .toList());
    }

    /** The text of a manifest in {@code folder} for a data set that was read from files. */
    public static String format(Dataset data, Path folder) {
        return format(data.rows(), row -> {
            FileRecording file = (FileRecording) row.recording();
            return file.at(relative(file.file(), folder));
        });
    }

    /** Between the real folders, since ".." does not lead back through a symbolic link. */
    private static Path relative(Path file, Path folder) {
        try {
            Path wanted = folder.toAbsolutePath();
            Path existing = wanted;
            while (!Files.exists(existing)) {
                existing = Objects.requireNonNull(existing.getParent());
            }
            Path from =
                    existing.toRealPath().resolve(existing.relativize(wanted)).normalize();
            Path to = file.resolveSibling(".").toRealPath().resolve(String.valueOf(file.getFileName()));
            return Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** One spelling for each file, unless a symbolic link makes ".." lead elsewhere. */
    static Path oneSpelling(Path file) {
        return Files.exists(file.normalize()) ? file.normalize() : file;
    }

    /** A row for a whole array of trials stands for each of them. */
    private static List<Row> trials(Row row) {
        if (row.startS() > 0 || Double.isFinite(row.endS())) {
            return List.of(row);
        }
        StoredTrials stored = StoredTrials.of((FileRecording) row.recording());
        return stored.isEmpty()
                ? List.of(row)
                : stored.labelled(row.label()).stream().map(row::during).toList();
    }

    private Row row(Table.Row line) {
        Role role = role(line);
        String label = line.text("label");
        if (label.isEmpty() && role != Role.CALIBRATE && line.text("targets").isEmpty()) {
            throw line.error("label is missing; only a calibrate row, or one with targets, may have none");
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
                        file(line),
                        rate(line),
                        channels.isEmpty() ? line.text("channels") : channels,
                        array(line),
                        line.text("targets"),
                        overrides(line)),
                spellings.label(label),
                spellings.of("subject", line.text("subject")),
                spellings.of("day", line.text("day")),
                role,
                startS,
                endS,
                spellings.of("situation", line.text("activity")),
                spellings.of("situation", line.text("posture")),
                line.text("repetition"));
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

    private Overrides overrides(Table.Row line) {
        try {
            return new Overrides(line.text("signal_unit"), line.text("time_unit")).or(overrides);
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
            return oneSpelling(file);
        } catch (InvalidPathException e) {
            throw line.error("file cannot be a path here: " + e.getReason());
        }
    }
}
