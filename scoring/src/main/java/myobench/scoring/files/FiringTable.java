package myobench.scoring.files;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import myobench.documents.Numbers;
import myobench.documents.Table;
import myobench.scoring.units.ScoredUnit;

/** A table with a row for each firing. */
final class FiringTable {
    private static final String EVENT_UNIT = "unit_id";
    private static final String EVENT_TIME = "onset";
    private static final Pattern EVENT_HEADER = Pattern.compile("(?i)(?=.*\\bonset\\b)(?!.*time).*\\bunit[_ -]?id\\b");
    private static final int HEADER_WITHIN_LINES = 20;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?|sum:?");

    private FiringTable() {}

    /** Whether it is a BIDS table of events with units, as MUniverse writes. */
    static boolean holdsEvents(String text) {
        return text.lines()
                .limit(HEADER_WITHIN_LINES)
                .anyMatch(line -> EVENT_HEADER.matcher(line).lookingAt());
    }

    /** An event with no unit is no firing. */
    static List<ScoredUnit> events(Path file) {
        List<Table.Row> rows = Table.read(file, List.of(EVENT_TIME, EVENT_UNIT), List.of()).stream()
                .filter(row ->
                        !row.text(EVENT_UNIT).isEmpty() && !row.text(EVENT_UNIT).equalsIgnoreCase("n/a"))
                .toList();
        return units(rows, EVENT_UNIT, EVENT_TIME);
    }

    /** Names match in any case, and a spreadsheet's row of totals is no firing. */
    static List<ScoredUnit> units(List<Table.Row> rows, String unitColumn, String timeColumn) {
        Map<String, List<Table.Row>> trains = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.cells().values().stream().noneMatch(TOTAL.asMatchPredicate()))
                .forEach(row -> trains.computeIfAbsent(
                                name(row, unitColumn).toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                        .add(row));
        return trains.values().stream()
                .map(own -> new ScoredUnit(
                        name(own.get(0), unitColumn),
                        own.stream()
                                .mapToDouble(row -> AnswerFile.timeS(row, timeColumn))
                                .sorted()
                                .toArray(),
                        List.of(),
                        Double.NaN))
                .toList();
    }

    /** NumPy writes unit 2 as 2.0 or 2.000e+00. */
    private static String name(Table.Row row, String column) {
        String cell = Normalizer.normalize(AnswerFile.cell(row, column), Normalizer.Form.NFKC);
        return Numbers.parse(cell).stream()
                .filter(number -> number == Math.rint(number) && Math.abs(number) < 1e9)
                .mapToObj(Numbers::plain)
                .findFirst()
                .orElse(cell);
    }
}
