package myobench.signals.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the header row of a text recording says: which columns are signals, their units, and where the time is. */
record TextHeader(List<String> names, int[] signals, double[] toMicrovolts, int timeColumn, double timeUnitS) {
    private static final Pattern TIME = Pattern.compile("(?:time|timestamp|t|seconds)[ _(\\[]*(s|sec|ms)?[)\\]]?");
    private static final Pattern INDEX = Pattern.compile("index|sample|samples|sample[ _]?(index|number)|frame|nseq|");
    private static final Pattern UNIT = Pattern.compile(".*[ _(\\[](v|mv)[)\\]]?");

    private static final Pattern BARE_UNIT = Pattern.compile("(?i)[(\\[]?([mu\u00B5\u03BC]?v|m?s|sec|counts?|)[)\\]]?");

    /** The last row {@code above} the samples is the header if it has a cell for each column. Units may stand under it. */
    static TextHeader of(List<List<String>> above, int width) {
        int last = above.size() - 1;
        boolean unitRow = last >= 1
                && above.get(last - 1).size() == width
                && above.get(last).stream().allMatch(BARE_UNIT.asMatchPredicate());
        return of(
                last < 0 ? List.of() : above.get(unitRow ? last - 1 : last),
                unitRow ? above.get(last) : List.of(),
                width);
    }

    /** Whether a column of this name holds the time or an index. */
    static boolean isClock(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return TIME.matcher(lower).matches() || INDEX.matcher(lower).matches();
    }

    private static TextHeader of(List<String> cells, List<String> units, int width) {
        List<String> names = new ArrayList<>();
        int[] signals = new int[width];
        double[] toMicrovolts = new double[width];
        int timeColumn = -1;
        double timeUnitS = 1;
        // A header may be longer than rows whose last columns are empty.
        boolean named =
                cells.size() == width || (cells.size() > width && !cells.get(0).isEmpty() && isClock(cells.get(0)));
        for (int column = 0; column < width; column++) {
            String name = named ? cells.get(column) : "";
            String stated = column < units.size() ? units.get(column) : "";
            String lower = (name + " " + stated).strip().toLowerCase(Locale.ROOT);
            Matcher time = TIME.matcher(lower);
            if (time.matches()) {
                // A bare "timestamp" may count in any unit, so it gives no rate.
                if (timeColumn < 0 && !lower.equals("timestamp")) {
                    timeColumn = column;
                    timeUnitS = "ms".equals(time.group(1)) ? 1e-3 : 1;
                }
            } else if (!named || !isClock(name)) {
                Matcher unit = UNIT.matcher(lower);
                toMicrovolts[names.size()] = !unit.matches() ? 1 : unit.group(1).equals("v") ? 1e6 : 1e3;
                signals[names.size()] = column;
                names.add(name);
            }
        }
        return new TextHeader(names, signals, toMicrovolts, timeColumn, timeUnitS);
    }
}
