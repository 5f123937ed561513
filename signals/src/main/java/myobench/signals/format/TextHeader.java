package myobench.signals.format;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.Numbers;

/** Reads the header row of a plain table: which columns are signals, their units, and where the time is. */
final class TextHeader {
    private static final Pattern INDEX = Pattern.compile(
            "(?i)#|index|idx|samples?|sample[ _]?(index|number|no\\.?|#|count|counter)|(sub ?)?frame|nseq|unnamed: 0|date|timestamp \\(formatted\\)|");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^(\\[]{1,12})[)\\]]");
    private static final Pattern SUFFIXED = Pattern.compile("(.+)[ _/]([^ _/]{1,3})");
    private static final String OTHER_UNIT = "g|n|deg(/s)?|\u00B0(/s)?|m/s.*|%|counts?";
    private static final Pattern TIME_UNIT = Pattern.compile("(?i)" + TimeColumn.UNIT);
    private static final Pattern RATE = Pattern.compile(
            "(?i)sampl(?:e|ing)[ _]?(?:rate|frequency)\\s*(?:[:=]\\s*([\\d.,]*\\d)\\s*Hz|\\(Hz\\)\\s*[:=]+\\s*([\\d.,]*\\d))");

    private TextHeader() {}

    /** The last row {@code above} the samples is the header if it has a cell for each column. Units may stand under it. */
    static List<TextChannel> channels(List<List<String>> above, int width, double rateHz) {
        int last = above.size() - 1;
        boolean unitRow = last >= 1
                && above.get(last - 1).size() == width
                && areUnits(bare(above.get(last)), above.get(last - 1));
        List<String> cells = last < 0 ? List.of() : above.get(unitRow ? last - 1 : last);
        List<String> units = unitRow ? bare(above.get(last)) : List.of();
        // A header may be longer than rows whose last columns are empty.
        if (cells.size() != width && !(cells.size() > width && !cells.get(0).isEmpty() && isClock(cells.get(0)))) {
            return IntStream.range(0, width)
                    .mapToObj(c -> TextChannel.of("", Unit.NONE, c, rateHz))
                    .toList();
        }
        List<String> titles = IntStream.range(0, width)
                .mapToObj(c -> titled(cells.get(c), DeviceExports.cell(units, c)))
                .toList();
        TimeColumn time = IntStream.range(0, width)
                .boxed()
                .flatMap(c -> TimeColumn.named(titles.get(c), c).stream())
                .min(Comparator.comparing(TimeColumn::stamp))
                .orElse(TimeColumn.NONE);
        return IntStream.range(0, width)
                .filter(c -> !isClock(cells.get(c)))
                .mapToObj(c -> channel(titles.get(c), c, rateHz, time))
                .toList();
    }

    /** A signal whose title may end in its unit, as {@code C3 (uV)}, {@code C3 [uV]} and {@code C3_uV} do. */
    static TextChannel channel(String title, int column, double rateHz, TimeColumn time) {
        // A header that myobench wrote guards a leading sign against spreadsheets.
        String name = title.replaceFirst("^'(?=[-+=@])", "");
        Matcher bracketed = BRACKETED.matcher(name);
        Matcher suffixed = SUFFIXED.matcher(name);
        Unit unit = Unit.NONE;
        if (bracketed.matches() && bracketed.group(2).matches("(?i).?v|(micro|milli)?volts?|" + OTHER_UNIT)) {
            unit = Unit.of(bracketed.group(2));
            name = bracketed.group(1);
        } else if (suffixed.matches() && Unit.of(suffixed.group(2)).isVoltage()) {
            unit = Unit.of(suffixed.group(2));
        }
        return new TextChannel(name, unit, column, rateHz, time, TextChannel.Use.SIGNAL);
    }

    /** The rate that a line such as {@code %Sample Rate = 250 Hz} states; else NaN. */
    static double statedRateHz(List<String> lines) {
        return lines.stream()
                .map(RATE::matcher)
                .filter(Matcher::find)
                .mapToDouble(rate -> Numbers.parse(Objects.requireNonNullElse(rate.group(1), rate.group(2)))
                        .orElse(Double.NaN))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether a column of this name holds the time or an index. */
    static boolean isClock(String name) {
        return TimeColumn.named(name, 0).isPresent() || INDEX.matcher(name).matches();
    }

    /** A row holds units if all its cells are known ones, or if one of time stands under a time column. */
    private static boolean areUnits(List<String> cells, List<String> names) {
        return cells.stream().allMatch(TextHeader::isUnit)
                || IntStream.range(0, names.size())
                        .anyMatch(c -> TimeColumn.named(names.get(c), c).isPresent()
                                && TIME_UNIT
                                        .matcher(DeviceExports.cell(cells, c))
                                        .matches());
    }

    private static boolean isUnit(String cell) {
        return cell.isEmpty()
                || Unit.of(cell).isVoltage()
                || TIME_UNIT.matcher(cell).matches()
                || cell.matches("(?i)" + OTHER_UNIT);
    }

    /** Units without their brackets. A dash stands for none. */
    private static List<String> bare(List<String> units) {
        return units.stream()
                .map(unit -> unit.replaceAll("[(\\[\\])]", "").replaceFirst("^-$", ""))
                .toList();
    }

    /** A name that already ends in its unit does not get it again. */
    private static String titled(String name, String unit) {
        Matcher bracketed = BRACKETED.matcher(name);
        boolean stated = (bracketed.matches() && isUnit(bracketed.group(2)))
                || TimeColumn.named(name, 0)
                        .filter(time -> !Double.isNaN(time.unitS()))
                        .isPresent();
        return unit.isEmpty() || stated ? name : name + " (" + unit + ")";
    }
}
