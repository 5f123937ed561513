package myobench.scenarios.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.scoring.Checks;
import myobench.signals.Segment;
import myobench.signals.Situation;

/** Trials, real or simulated, under a name for errors and reports. */
public record Dataset(String name, List<Row> rows) {
    public Dataset {
        rows = List.copyOf(rows);
    }

    /** The rows that share each key, in order of first appearance. */
    public static <K> Map<K, List<Row>> group(List<Row> rows, Function<Row, K> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    public Dataset where(Predicate<Row> wanted) {
        return new Dataset(name, rows.stream().filter(wanted).toList());
    }

    /** The rows that may be trained on or scored: all but those for calibration. */
    public Dataset labelled() {
        return where(row -> row.role() != Role.CALIBRATE);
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
