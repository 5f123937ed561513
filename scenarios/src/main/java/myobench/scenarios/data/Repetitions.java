package myobench.scenarios.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Segment;

/** Says which repetition each trial is: as the data set states it, or else by counting. */
public final class Repetitions {
    private Repetitions() {}

    /** For the rows of one subject. */
    public static Map<Row, String> of(List<Row> rows) {
        Map<Row, String> repetitions = new HashMap<>();
        if (rows.stream().allMatch(row -> row.repetition().isEmpty())) {
            Dataset.group(rows, row -> List.of(row.day(), row.label()))
                    .values()
                    .forEach(alike -> count(alike, repetitions));
            Dataset.group(rows, Row::recording).values().forEach(own -> shareOutRest(inTime(own), repetitions));
            return repetitions;
        }
        for (Row row : rows) {
            if (row.repetition().isEmpty()) {
                throw new BadInputException(row.place() + ": repetition is missing, though other rows have one");
            }
            repetitions.put(
                    row,
                    Numbers.parse(row.repetition()).stream()
                            .mapToObj(Numbers::plain)
                            .findFirst()
                            .orElse(row.repetition()));
        }
        return repetitions;
    }

    /** A file with several trials of the label is counted by itself, and files with one are counted in turn. */
    private static void count(List<Row> alike, Map<Row, String> repetitions) {
        List<Row> singles = new ArrayList<>();
        for (List<Row> together : Dataset.group(alike, Row::recording).values()) {
            if (together.size() == 1) {
                singles.addAll(together);
            } else {
                number(inTime(together), repetitions);
            }
        }
        number(singles, repetitions);
    }

    private static void number(List<Row> rows, Map<Row, String> repetitions) {
        for (int i = 0; i < rows.size(); i++) {
            repetitions.put(rows.get(i), Integer.toString(i + 1));
        }
    }

    /** Where a file has more rests than trials of any gesture, each goes with the next gesture, or else the last. */
    private static void shareOutRest(List<Row> rows, Map<Row, String> repetitions) {
        List<Row> gestures =
                rows.stream().filter(row -> !row.label().equals(Segment.REST)).toList();
        int rests = rows.size() - gestures.size();
        if (gestures.isEmpty()
                || Dataset.group(gestures, Row::label).values().stream().anyMatch(alike -> alike.size() >= rests)) {
            return;
        }
        Row next = gestures.get(gestures.size() - 1);
        for (int i = rows.size() - 1; i >= 0; i--) {
            next = rows.get(i).label().equals(Segment.REST) ? next : rows.get(i);
            repetitions.put(rows.get(i), repetitions.getOrDefault(next, ""));
        }
    }

    private static List<Row> inTime(List<Row> rows) {
        return rows.stream().sorted(Comparator.comparingDouble(Row::startS)).toList();
    }
}
