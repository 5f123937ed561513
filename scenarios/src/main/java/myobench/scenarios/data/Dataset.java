package myobench.scenarios.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.reports.Remark;
import myobench.scoring.Checks;
import myobench.signals.Segment;
import myobench.signals.Situation;

/**
 * Trials, real or simulated, under a name for errors and reports.
 *
 * @param remarks what whoever uses them should be told
 */
public record Dataset(String name, List<Row> rows, List<Remark> remarks) {
    private static final int MOST_LISTED = 8;
    private static final String NO_REST = "No label is rest";

    public Dataset {
        rows = List.copyOf(rows);
        remarks = List.copyOf(remarks);
    }

    public Dataset(String name, List<Row> rows) {
        this(name, rows, List.of());
    }

    /** The first few, for a message. */
    static String few(List<?> items) {
        return items.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    /** The rows that share each key, in order of first appearance. */
    public static <K> Map<K, List<Row>> group(List<Row> rows, Function<Row, K> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    public Dataset where(Predicate<Row> wanted) {
        return new Dataset(name, rows.stream().filter(wanted).toList(), remarks);
    }

    public Dataset withEach(UnaryOperator<Row> change) {
        return new Dataset(name, rows.stream().map(change).toList(), remarks);
    }

    /** With a note if, and only if, it has labels and none of them is rest. */
    Dataset notingRest() {
        List<Remark> kept = new ArrayList<>(remarks);
        kept.removeIf(each -> each.text().startsWith(NO_REST));
        List<String> labels = labelled().where(row -> !row.label().isEmpty()).distinct(Row::label);
        if (!labels.isEmpty() && !labels.contains(Segment.REST)) {
            kept.add(new Remark(
                    Remark.Kind.NOTE,
                    name,
                    NO_REST + ", so each of " + few(labels)
                            + " counts as a gesture. If one means no gesture, call it rest."));
        }
        return new Dataset(name, rows, kept);
    }

    /** The rows that may be trained on or scored: all but those for calibration. */
    public Dataset labelled() {
        return where(row -> row.role() != Role.CALIBRATE);
    }

    /** Whether every row that may be scored has a label. */
    public boolean hasLabels() {
        return labelled().rows.stream().noneMatch(row -> row.label().isEmpty());
    }

    /** Whether there are rows to score, and every one has continuous values to predict. */
    public boolean hasTargets() {
        List<Row> scored = labelled().rows;
        return !scored.isEmpty()
                && scored.stream().allMatch(row -> row.recording().hasTargets());
    }

    /** Those of its first row. */
    public List<String> targetNames() {
        return hasTargets() ? labelled().rows.get(0).recording().targetNames() : List.of();
    }

    /** For a command that works on gestures. */
    public Dataset requireLabels(String command) {
        if (!hasLabels()) {
            throw new BadInputException(
                    name + ": has targets and no labels, but " + command + " needs labelled gestures");
        }
        return this;
    }

    /** The different values of a column, in order of first appearance. */
    public List<String> distinct(Function<Row, String> column) {
        return rows.stream().map(column).distinct().toList();
    }

    /** The kinds of the faults that come and go in its recordings. */
    public List<String> faultKinds() {
        return rows.stream()
                .map(Row::recording)
                .distinct()
                .flatMap(each -> each.truth().faults().stream())
                .map(Segment::label)
                .distinct()
                .toList();
    }

    /** What a limit can be confined to: its labels, kinds of fault, activities and postures. */
    public List<String> conditions() {
        Stream<Situation> known =
                rows.stream().map(Row::recording).distinct().flatMap(each -> each.truth().situations().stream());
        return Checks.conditions(
                Stream.concat(labelled().rows.stream().map(Row::label), Stream.of(Segment.REST))
                        .toList(),
                faultKinds(),
                Stream.concat(known, rows.stream().map(Row::situation)).toList());
    }

    /** Its manifest, its recordings and their truths; none for a simulation. */
    public List<Path> files() {
        List<Path> read = rows.stream()
                .map(Row::recording)
                .distinct()
                .flatMap(each -> each instanceof FileRecording file
                        ? Stream.concat(Stream.of(file.file()), file.truthFile().stream())
                        : Stream.empty())
                .toList();
        return read.isEmpty()
                ? read
                : Stream.concat(Stream.of(Path.of(name)), read.stream())
                        .distinct()
                        .toList();
    }
}
