package myobench.scoring.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.documents.Table;
import myobench.documents.TextFiles;
import myobench.scoring.units.ScoredUnit;
import myobench.scoring.units.Waveshape;
import myobench.signals.Layout;

/** Anyone's firings or decisions: a JSON or YAML document, a table with a row for each, or another decomposer's file. */
public final class AnswerFile {
    private static final String TIME = "time_s";

    private final Path file;
    private final Node document;
    private final List<Table.Row> rows;
    private final Optional<List<ScoredUnit>> foreign;

    public AnswerFile(Path file) {
        this.file = file;
        Optional<List<ScoredUnit>> binary = ForeignUnits.read(file);
        String text = binary.isPresent() ? "" : TextFiles.read(file);
        boolean yaml = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)");
        boolean isDocument = binary.isEmpty() && (yaml || text.stripLeading().startsWith("{"));
        foreign = !isDocument && FiringTable.holdsEvents(text) ? Optional.of(FiringTable.events(file)) : binary;
        document = isDocument ? Documents.parse(file.toString(), text) : Node.empty(file.toString());
        rows = isDocument || foreign.isPresent()
                ? List.of()
                : Table.read(file, List.of(TIME), List.of("unit", "label", "decision", "command", "from_s"));
        if (!document.get("format").isBlank()) {
            Documents.requireFormat(file.toString(), document.get("format").text());
        }
    }

    public boolean hasUnits() {
        return foreign.isPresent()
                || !document.get("units").isBlank()
                || rows.stream().anyMatch(row -> !row.text("unit").isEmpty());
    }

    /** The rate of the waveshapes, or NaN. */
    public double rateHz() {
        Node rate = document.get("rateHz");
        double rateHz = number(rate, Double.NaN);
        if (rateHz < 1 || rateHz > Layout.HIGHEST_RATE_HZ) {
            throw rate.error("is " + rate.text() + "; expected 1 to " + Numbers.plain(Layout.HIGHEST_RATE_HZ));
        }
        return rateHz;
    }

    /** Waveshapes are at {@code otherRateHz} if this file states no rate, and are dropped if that is NaN too. */
    public List<ScoredUnit> units(double otherRateHz) {
        if (!hasUnits()) {
            throw new BadInputException(file + ": has no units; expected a list of units with firingsS, or the columns"
                    + " unit and " + TIME);
        }
        double rateHz = Double.isNaN(rateHz()) ? otherRateHz : rateHz();
        List<ScoredUnit> units = new ArrayList<>(foreign.orElse(List.of()));
        for (Node unit : document.get("units").items()) {
            units.add(unit(unit, units.size() + 1, rateHz));
        }
        units.addAll(FiringTable.units(rows, "unit", TIME));
        return units;
    }

    Node document() {
        return document;
    }

    /** None, unless it is a table with something in this column. */
    List<Table.Row> rows(String column) {
        return rows.stream().anyMatch(row -> !row.text(column).isEmpty()) ? rows : List.of();
    }

    BadInputException error(String problem) {
        return new BadInputException(file + ": " + problem);
    }

    private static ScoredUnit unit(Node unit, int number, double rateHz) {
        Node firings = unit.get("firingsS");
        if (firings.isBlank()) {
            throw firings.error("is missing; expected a list of times in seconds");
        }
        double[] firingsS = numbers(firings);
        Arrays.sort(firingsS);
        double[] shape = numbers(unit.get("waveshape"));
        int channel = (int) number(unit.get("referenceChannel"), 0);
        return new ScoredUnit(
                unit.get("id").isBlank()
                        ? Integer.toString(number)
                        : unit.get("id").text(),
                firingsS,
                shape.length < 2 || Double.isNaN(rateHz) ? List.of() : List.of(new Waveshape(channel, rateHz, shape)),
                number(unit.get("conductionVelocityMps"), Double.NaN));
    }

    static double[] numbers(Node list) {
        return list.items().stream().mapToDouble(AnswerFile::number).toArray();
    }

    static double number(Node node, double fallback) {
        return node.isBlank() || node.text().equalsIgnoreCase("NaN") ? fallback : number(node);
    }

    static double number(Node node) {
        return Numbers.parse(node.text())
                .orElseThrow(() -> node.error("has \"" + node.text() + "\"; expected a number"));
    }

    static double timeS(Table.Row row) {
        return timeS(row, TIME);
    }

    static double timeS(Table.Row row, String column) {
        return row.number(column).orElseThrow(() -> row.error(column + " is empty; expected a time in seconds"));
    }

    static String cell(Table.Row row, String column) {
        if (row.text(column).isEmpty()) {
            throw row.error(column + " is empty; expected one in every row");
        }
        return row.text(column);
    }
}
