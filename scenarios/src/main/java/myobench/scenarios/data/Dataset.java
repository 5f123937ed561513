package myobench.scenarios.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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
}
