package myobench.signals.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of a table's columns, and the units under them. Either is empty where there is none.
 *
 * @param plain whether it is an ordinary header, whose {@linkplain #isClock clocks} get no channel number. Under any
 *     other, every column has its number. Stored manifests count by this rule, so what it calls ordinary must not change.
 */
record TextHeader(List<String> names, List<String> units, boolean plain, List<String> remarks) {
    private static final Pattern INDEX = Pattern.compile(
            "(?i)#|index|idx|samples?|sample[ _]?(index|number|no\\.?|#|count|counter)|(sub ?)?frame|nseq|unnamed: 0|date|timestamp \\(formatted\\)|");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]\\s*([^(\\[]{1,12}?)\\s*[)\\]]:?");
    private static final Pattern AFTER_COMMA = Pattern.compile("(.+?)\\s*,\\s*([^,]{1,12})");
    private static final Pattern SUFFIXED = Pattern.compile("(?:.+[ _/])?([^ _/:]{1,10}):?");
    private static final Pattern VOLTAGE_WITHIN = Pattern.compile("[(\\[]\\s*(\\S{1,10})(?: rms)?\\s*[)\\]]");
    private static final Pattern COMMON_UNIT = Pattern.compile("(?i)g|n|deg(/s)?|\u00B0(/s)?|m/s.*|%|counts?");
    private static final Pattern RARER_UNIT = Pattern.compile(
            "(?i)[km]g|kgf|lbf?|n[ .*]?m{1,2}|[cm]?m|rad(/s)?|dps|% ?mvc|hz|mmhg|k?pa|k?ohms?|\u00B0c|m/\\(s.*");
    private static final Pattern TIME_UNIT = Pattern.compile("(?i)" + TimeColumn.UNIT);

    /** The last row {@code above} the samples is the header if it has a cell for each column. Units may stand under or over it. */
    static TextHeader of(List<List<String>> above, TextSample sample) {
        int width = sample.width();
        int last = above.size() - 1;
        if (last < 0) {
            return unnamed(width, List.of());
        }
        List<String> lowest = above.get(last);
        if (last >= 1 && above.get(last - 1).size() >= width) {
            List<String> units = bare(lowest);
            boolean plain = above.get(last - 1).size() == width && areUnits(units, above.get(last - 1));
            if (plain || includesVoltage(units)) {
                return new TextHeader(namesOver(above, last), units, plain, List.of());
            }
        }
        List<String> joined = joiningUnits(lowest, width);
        // A header may be longer than rows whose last columns are empty.
        if (lowest.size() == width || (lowest.size() > width && !lowest.get(0).isEmpty() && isClock(lowest.get(0)))) {
            boolean parted = lowest.size() > width && joined.size() == width;
            List<String> over = last == 0 ? List.of() : bare(above.get(last - 1));
            boolean unitsOver =
                    over.size() == width && over.stream().allMatch(TextHeader::isUnit) && includesVoltage(over);
            return new TextHeader(parted ? joined : lowest, unitsOver ? over : List.of(), true, List.of());
        }
        return mended(joined, sample);
    }

    /** A header that does not fit the rows cell for cell. */
    private static TextHeader mended(List<String> cells, TextSample sample) {
        int width = sample.width();
        boolean onlyNotesLack = cells.size() > width
                && cells.subList(width, cells.size()).stream().allMatch(TextRoles::namesNotes);
        if ((cells.size() >= width && cells.size() <= sample.separated()) || onlyNotesLack) {
            return new TextHeader(cells, List.of(), false, List.of());
        }
        boolean oneShort = cells.size() == width - 1;
        if (oneShort && cells.size() > 1 && sample.alwaysRises(0) && !isClock(cells.get(0))) {
            // R names no column for its row numbers.
            return new TextHeader(
                    Stream.concat(Stream.of("row"), cells.stream()).toList(), List.of(), false, List.of());
        }
        boolean meant = (cells.size() > 1 && Math.abs(cells.size() - width) == 1 && sample.separated() > 1)
                || cells.stream()
                        .anyMatch(cell -> cell.contains("V")
                                && VOLTAGE_WITHIN.matcher(cell).find());
        return unnamed(
                width,
                meant
                        ? List.of("the header has " + cells.size() + " cells and the rows have " + width
                                + ", so its names and units are not used")
                        : List.of());
    }

    private static TextHeader unnamed(int width, List<String> remarks) {
        return new TextHeader(Collections.nCopies(width, ""), List.of(), false, remarks);
    }

    /** The name of a column, with the unit under it unless it already ends in one. */
    String title(int column) {
        String name = names.get(column);
        String unit = DeviceExports.cell(units, column);
        boolean stated = TimeColumn.named(name, 0)
                .filter(time -> !Double.isNaN(time.unitS()))
                .isPresent();
        Matcher bracketed = BRACKETED.matcher(name);
        return unit.isEmpty() || stated || (bracketed.matches() && isUnit(bracketed.group(2)))
                ? name
                : name + " (" + unit + ")";
    }

    TextChannel channel(int column, double rateHz, TimeColumn time) {
        TextChannel channel = channel(names.get(column), column, rateHz, time);
        return channel.unit().equals(Unit.NONE) ? channel.in(Unit.of(DeviceExports.cell(units, column))) : channel;
    }

    /** A signal whose title may hold its unit, as {@code C3 (uV)}, {@code C3 [uV]}, {@code C3, uV} and {@code C3_uV} do. */
    static TextChannel channel(String title, int column, double rateHz, TimeColumn time) {
        // A header that myobench wrote guards a leading sign against spreadsheets.
        String name =
                title.replaceFirst("^'(?=[-+=@])", "").replace('\uFF08', '(').replace('\uFF09', ')');
        for (Matcher parts : List.of(BRACKETED.matcher(name), AFTER_COMMA.matcher(name))) {
            if (parts.matches() && isSignalUnit(parts.group(2))) {
                return new TextChannel(
                        parts.group(1), Unit.of(parts.group(2)), column, rateHz, time, TextChannel.Use.SIGNAL);
            }
        }
        Matcher suffixed = SUFFIXED.matcher(name);
        Matcher within = VOLTAGE_WITHIN.matcher(name);
        // A column called V may be the one after U.
        Unit unit = Unit.of(
                within.find() ? within.group(1) : suffixed.matches() && name.length() > 1 ? suffixed.group(1) : "");
        return new TextChannel(name, unit.isVoltage() ? unit : Unit.NONE, column, rateHz, time, TextChannel.Use.SIGNAL);
    }

    /** Whether a column of this name holds the time or an index. */
    static boolean isClock(String name) {
        return TimeColumn.named(name, 0).isPresent() || INDEX.matcher(name).matches();
    }

    /** Shimmer's older programs put a row of RAW and CAL between the names and the units. */
    private static List<String> namesOver(List<List<String>> above, int unitRow) {
        List<String> cells = above.get(unitRow - 1);
        if (unitRow < 2 || !cells.stream().allMatch(cell -> cell.matches("RAW|(UN)?CAL"))) {
            return cells;
        }
        return IntStream.range(0, cells.size())
                .mapToObj(c -> DeviceExports.cell(above.get(unitRow - 2), c) + "_" + cells.get(c))
                .toList();
    }

    /** Blanks part {@code EMG (mV)} into two cells. */
    private static List<String> joiningUnits(List<String> cells, int width) {
        List<String> joined = new ArrayList<>();
        for (String cell : cells) {
            if (!joined.isEmpty() && cell.matches("[(\\[].*[)\\]]:?")) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1) + " " + cell);
            } else {
                joined.add(cell);
            }
        }
        String whole = String.join(" ", cells);
        return width == 1 && channel(whole, 0, 0, TimeColumn.NONE).unit().isVoltage() && !whole.contains(":")
                ? List.of(whole)
                : joined;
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

    /** So it does if it has a voltage and no name, whatever its other units are. */
    private static boolean includesVoltage(List<String> cells) {
        long units = cells.stream()
                .filter(cell ->
                        isUnit(cell) || isSignalUnit(cell) || Unit.of(cell).equals(Unit.NONE))
                .count();
        return cells.stream().noneMatch(cell -> isClock(cell) && !isUnit(cell))
                && cells.stream()
                        .anyMatch(cell -> Unit.of(cell).isVoltage() && (cell.length() > 1 || 2 * units > cells.size()));
    }

    private static boolean isUnit(String cell) {
        return cell.isEmpty()
                || Unit.of(cell).isVoltage()
                || TIME_UNIT.matcher(cell).matches()
                || COMMON_UNIT.matcher(cell).matches();
    }

    private static boolean isSignalUnit(String cell) {
        return Unit.of(cell).isVoltage()
                || COMMON_UNIT.matcher(cell).matches()
                || RARER_UNIT.matcher(cell).matches();
    }

    /** Units without their brackets. A dash stands for none. */
    private static List<String> bare(List<String> units) {
        return units.stream()
                .map(unit -> unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").replaceFirst("^-$", ""))
                .toList();
    }
}
