package myobench.scenarios.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.documents.TextFiles;
import myobench.reports.Remark;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.Overrides;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .data.yaml}, which describes a data set by a pattern of files and by where their labels are. */
public final class DataFile {
    private static final Pattern UNQUOTED = Pattern.compile("(?im)^(files|ignore): *[{*]");
    private static final Map<String, Role> ROLES = Map.of(
            "train", Role.TRAIN,
            "training", Role.TRAIN,
            "test", Role.TEST,
            "testing", Role.TEST,
            "calibrate", Role.CALIBRATE,
            "calibration", Role.CALIBRATE);

    private record Keys(
            @Key(fallback = "1", help = "The version of this kind of file.")
            String format,

            Node files,
            Node ignore,

            @Key(min = 1, max = Layout.HIGHEST_RATE_HZ, help = "The sample rate.") @Nullable
            Double rateHz,

            Node channels,

            @Key(help = "The array that holds the signal.") @Nullable
            String variable,

            @Key(help = "What one channel is in that array, or what its three sides count.")
            ArrayChoice.@Nullable Orientation orientation,

            Node unit,
            Node timeUnit,
            Node targets,
            Node labelsFrom,
            Node labels,
            Node roles,

            @Key(fallback = "0", min = 0, help = "Left out at the start of each trial.")
            double skipS,

            @Key(min = 0.001, help = "The most that is kept after that.") @Nullable
            Double keepS) {}

    /** The trials of one file. {@code ranks} are the places of its gestures under {@code labels}. */
    private record FileTrials(List<Row> rows, List<Integer> ranks) {}

    private final Path path;
    private final Keys keys;
    private final @Nullable Double rateHz;
    private final String channels;
    private final Overrides overrides;
    private final Renaming labels;
    private final Renaming roles;
    private final Spellings spellings = new Spellings();
    private final List<Path> unlabelled = new ArrayList<>();
    private final Set<Path> labelFiles = new HashSet<>();
    private int tooShort;

    private DataFile(Path path, @Nullable Double givenHz, String givenChannels, Overrides given) {
        this.path = path;
        Node document = parse(path);
        if (!document.get("format").isBlank()) {
            Documents.requireFormat(path.toString(), document.get("format").text());
        }
        keys = Binder.bind(document, Keys.class);
        if (givenHz != null && keys.rateHz != null && !givenHz.equals(keys.rateHz)) {
            throw document.get("rateHz")
                    .error("is " + Numbers.plain(keys.rateHz) + ", but --rate is " + Numbers.plain(givenHz));
        }
        rateHz = givenHz != null ? givenHz : keys.rateHz;
        channels = givenChannels.isEmpty() ? selection(keys.channels) : givenChannels;
        overrides = overrides(keys.unit, text -> new Overrides(text, ""))
                .or(overrides(keys.timeUnit, text -> new Overrides("", text)))
                .or(given);
        labels = new Renaming(keys.labels, "{0: rest, 1: grip}");
        roles = new Renaming(keys.roles, "{before: train, after: test}");
    }

    private static String selection(Node channels) {
        return channels.items().stream().map(Node::text).collect(Collectors.joining(","));
    }

    /** Whether a file's name makes it one. */
    public static boolean isOne(String name) {
        return name.matches("(?is).*\\.data\\.ya?ml");
    }

    static Dataset read(Path path, @Nullable Double rateHz, String channels, Overrides overrides) {
        return new DataFile(path, rateHz, channels, overrides).dataset();
    }

    private static Overrides overrides(Node key, Function<String, Overrides> reading) {
        try {
            return key.isBlank() ? Overrides.NONE : reading.apply(key.text());
        } catch (BadInputException e) {
            throw key.error("cannot be read: " + e.getMessage());
        }
    }

    private static Node parse(Path path) {
        String text = TextFiles.readShort(path);
        Matcher unquoted = UNQUOTED.matcher(text);
        if (unquoted.find()) {
            throw new BadInputException(
                    path + ":" + text.substring(0, unquoted.end()).lines().count() + ": " + unquoted.group(1)
                            + " starts with { or *, which YAML reads otherwise; put quotes around the pattern");
        }
        return Documents.parse(path.toString(), text);
    }

    private Dataset dataset() {
        List<FilePattern> patterns = patterns(keys.files);
        if (patterns.isEmpty()) {
            throw keys.files.error("is missing; expected a pattern such as \"S{subject}/{label}_{repetition}.csv\"");
        }
        patterns.forEach(this::check);
        FileSearch found = FileSearch.of(patterns, patterns(keys.ignore));
        List<FileTrials> files = new ArrayList<>();
        found.matches().forEach((file, fields) -> files.add(trials(file, fields)));
        List<Row> rows = ordered(files);
        if (rows.isEmpty()) {
            throw new BadInputException(path + ": has no trials; "
                    + (tooShort > 0 ? "none is longer than skipS" : "its files have no labels that are kept"));
        }
        return new Dataset(
                path.toString(),
                rows,
                remarks(found.leftOver().stream()
                        .filter(file -> !labelFiles.contains(file))
                        .toList()));
    }

    private List<FilePattern> patterns(Node written) {
        return written.items().stream().map(each -> new FilePattern(each, path)).toList();
    }

    private void check(FilePattern pattern) {
        if (pattern.has("label") && !keys.labelsFrom.isBlank()) {
            throw keys.labelsFrom.error(
                    "and {label} in files both give the labels; keep one, and write * for the other");
        }
        if (!pattern.has("label") && keys.labelsFrom.isBlank() && keys.targets.isBlank()) {
            throw pattern.written()
                    .error(
                            "has no {label}; add it, or labelsFrom with a column, a MAT variable or annotations, or targets");
        }
        if (!pattern.has("role") && !keys.roles.isBlank()) {
            throw keys.roles.error("needs {role} in files");
        }
    }

    private FileTrials trials(Path file, Map<String, String> fields) {
        FileTrials trials = new FileTrials(new ArrayList<>(), new ArrayList<>());
        Optional<String> roleName = Optional.ofNullable(fields.get("role")).flatMap(roles::apply);
        if (fields.containsKey("role") && roleName.isEmpty()) {
            return trials;
        }
        Role role = roleName.map(name -> role(name, file)).orElse(null);
        FileLabels found = labelled(file, fields);
        if (found.segments().isEmpty()) {
            unlabelled.add(file);
        }
        for (Segment segment : found.segments()) {
            Optional<String> label = segment.label().isEmpty()
                    ? Optional.of("")
                    : labels.apply(segment.label()).map(spellings::label);
            double startS = segment.startS() + keys.skipS;
            double endS = Math.min(segment.endS(), startS + keptS());
            if (label.isPresent() && endS <= startS) {
                tooShort++;
            } else if (label.isPresent()) {
                trials.rows.add(new Row(
                        path + ", " + file.getFileName()
                                + (startS > 0 ? " at " + Numbers.rounded(startS, 6) + " s" : ""),
                        found.signal(),
                        label.get(),
                        spellings.of("subject", fields.getOrDefault("subject", "")),
                        spellings.of("day", fields.getOrDefault("day", "")),
                        role,
                        startS,
                        endS,
                        spellings.of("situation", fields.getOrDefault("activity", "")),
                        spellings.of("situation", fields.getOrDefault("posture", "")),
                        fields.getOrDefault("repetition", "")));
                if (!label.get().equals(Segment.REST)) {
                    trials.ranks.add(labels.rank(segment.label()));
                }
            }
        }
        return trials;
    }

    private FileLabels labelled(Path file, Map<String, String> fields) {
        FileRecording recording = new FileRecording(
                file,
                rateHz,
                channels,
                new ArrayChoice(Objects.requireNonNullElse(keys.variable, ""), keys.orientation),
                selection(keys.targets),
                overrides);
        if (!keys.labelsFrom.isBlank()) {
            StoredTrials.labelFile(file, FileLabels.filledIn(keys.labelsFrom, fields))
                    .ifPresent(labelFiles::add);
            return FileLabels.read(recording, keys.labelsFrom, fields, keys.skipS + keptS());
        }
        StoredTrials stored = StoredTrials.of(recording);
        if (!stored.isEmpty()) {
            return new FileLabels(recording, stored.labelled(fields.getOrDefault("label", "")));
        }
        double endS = keys.skipS > 0 || keys.keepS != null ? recording.lengthS() : Double.POSITIVE_INFINITY;
        return new FileLabels(recording, List.of(new Segment(fields.getOrDefault("label", ""), 0, endS)));
    }

    private double keptS() {
        return Objects.requireNonNullElse(keys.keepS, Double.POSITIVE_INFINITY);
    }

    private Role role(String name, Path file) {
        return Names.find(name, ROLES.keySet())
                .map(ROLES::get)
                .orElseThrow(() -> new BadInputException(path + ": " + file + " has the role " + name
                        + "; expected train, test or calibrate, or a mapping such as roles: {" + name + ": test}"));
    }

    /** Where no file holds two gestures, those of a subject's day follow the order of {@code labels}. */
    private static List<Row> ordered(List<FileTrials> files) {
        boolean single =
                files.stream().allMatch(file -> file.ranks.stream().distinct().count() <= 1);
        List<Row> rows = files.stream()
                .sorted(Comparator.comparingInt(file -> !single ? 0 : file.ranks.isEmpty() ? -1 : file.ranks.get(0)))
                .flatMap(file -> file.rows.stream())
                .toList();
        List<Row> asFound = files.stream().flatMap(file -> file.rows.stream()).toList();
        Map<List<String>, List<Row>> days = Dataset.group(rows, row -> List.of(row.subject(), row.day()));
        return asFound.stream()
                .map(row -> List.of(row.subject(), row.day()))
                .distinct()
                .flatMap(day -> days.getOrDefault(day, List.of()).stream())
                .toList();
    }

    private List<Remark> remarks(List<Path> leftOver) {
        List<Remark> remarks = new ArrayList<>();
        if (!leftOver.isEmpty()) {
            remarks.add(new Remark(
                    Remark.Kind.PASSED_OVER,
                    path.toString(),
                    "These files match no pattern: " + Dataset.few(leftOver)
                            + ". Widen files, or add them to ignore."));
        }
        if (!unlabelled.isEmpty()) {
            remarks.add(new Remark(
                    Remark.Kind.PASSED_OVER,
                    path.toString(),
                    "These files have no labels: " + Dataset.few(unlabelled) + "."));
        }
        if (tooShort > 0) {
            remarks.add(note("Trials that end within skipS, or after their file, are left out: " + tooShort + "."));
        }
        if (!labels.unusedKeys().isEmpty()) {
            remarks.add(note("No file has these keys of labels: " + Dataset.few(labels.unusedKeys()) + "."));
        }
        // A mapping that names rest alone is meant to leave the others as they are.
        if (!labels.unnamed().isEmpty() && keys.labels.entries().size() > 1) {
            remarks.add(note("These labels are not under labels, and are kept as they are: "
                    + Dataset.few(labels.unnamed()) + ". Map one to null to leave it out."));
        }
        return remarks;
    }

    private Remark note(String text) {
        return new Remark(Remark.Kind.NOTE, path.toString(), text);
    }
}
