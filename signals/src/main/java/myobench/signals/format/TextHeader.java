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

    /** {@code cells} is the row above the numbers, which is the header only if it has a cell for each column. */
    static TextHeader of(List<String> cells, int width) {
        List<String> names = new ArrayList<>();
        int[] signals = new int[width];
        double[] toMicrovolts = new double[width];
        int timeColumn = -1;
        double timeUnitS = 1;
        boolean named = cells.size() == width;
        for (int column = 0; column < width; column++) {
            String name = named ? cells.get(column) : "";
            String lower = name.toLowerCase(Locale.ROOT);
            Matcher time = TIME.matcher(lower);
            if (time.matches()) {
                // A bare "timestamp" may count in any unit, so it gives no rate.
                if (timeColumn < 0 && !lower.equals("timestamp")) {
                    timeColumn = column;
                    timeUnitS = "ms".equals(time.group(1)) ? 1e-3 : 1;
                }
            } else if (!named || !INDEX.matcher(lower).matches()) {
                Matcher unit = UNIT.matcher(lower);
                toMicrovolts[names.size()] = !unit.matches() ? 1 : unit.group(1).equals("v") ? 1e6 : 1e3;
                signals[names.size()] = column;
                names.add(name);
            }
        }
        return new TextHeader(names, signals, toMicrovolts, timeColumn, timeUnitS);
    }
}
