package myobench.scenarios.units;

import java.io.File;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.TextFiles;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Wiring;
import org.jspecify.annotations.Nullable;

/** The wiring of a maker's grid, or of a table that is laid out as the grid is. */
public final class GridLayout {
    /** OT Bioelettronica's names: GR or HD, the spacing in mm, and then rows and columns. */
    private static final List<String> NAMES = List.of(
            "GR04MM1305",
            "GR08MM1305",
            "GR10MM0808",
            "GR10MM0804",
            "HD04MM1305",
            "HD08MM1305",
            "HD10MM0808",
            "HD10MM0804");

    private static final Pattern NO_ELECTRODE = Pattern.compile("|-+|x|nan|n/?a|none|null", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\p{Nd}[\\p{Nd}.eE+]*");
    private static final int MOST_PLACES = 4096;

    /** A row of the table, and where it stands in the file. */
    private record Row(String place, List<String> cells) {}

    private GridLayout() {}

    /** A given spacing wins over that in a name. */
    public static Wiring of(String nameOrFile, @Nullable Double spacingMm) {
        String name = nameOrFile.strip().toUpperCase(Locale.ROOT);
        if (NAMES.contains(name)) {
            return named(name, spacingMm == null ? Double.valueOf(name.substring(2, 4)) : spacingMm);
        }
        if (!new File(nameOrFile).exists()) {
            throw new BadInputException("--layout is \"" + nameOrFile + "\", which is neither a file nor a known grid"
                    + Names.hint(name, NAMES));
        }
        return table(Path.of(nameOrFile), spacingMm);
    }

    /** As openhdemg and MUedit draw them, with the connector toward the viewer. HD grids mirror the GR ones. */
    private static Wiring named(String name, double spacingMm) {
        int rows = Integer.parseInt(name.substring(6, 8));
        int columns = Integer.parseInt(name.substring(8));
        boolean mirrored = name.startsWith("HD");
        int[] channels = new int[rows * columns];
        for (int place = 0; place < channels.length; place++) {
            int row = place % rows;
            int column = mirrored ? columns - 1 - place / rows : place / rows;
            int upward = rows - 1 - row;
            channels[place] = switch (columns) {
                // A serpentine whose first place is empty.
                case 5 -> column * rows + (column % 2 == 0 ? row : upward) - 1;
                case 8 -> column * rows + upward;
                default -> (columns - 1 - column) * rows + (mirrored ? row : upward);
            };
        }
        return Wiring.of(new Electrodes(rows, columns, spacingMm), channels);
    }

    private static Wiring table(Path file, @Nullable Double spacingMm) {
        List<Row> rows = rows(file);
        IntSummaryStatistics used = rows.stream()
                .flatMapToInt(row -> IntStream.range(0, row.cells.size())
                        .filter(i -> !row.cells.get(i).isEmpty()))
                .summaryStatistics();
        int columns = used.getMax() - used.getMin() + 1;
        if ((long) rows.size() * columns > MOST_PLACES) {
            throw new BadInputException(file + ": has " + rows.size() + " rows and " + columns
                    + " columns; expected a grid of at most " + MOST_PLACES + " places");
        }
        int[] channels = new int[rows.size() * columns];
        BitSet seen = new BitSet();
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            for (int c = 0; c < columns; c++) {
                int at = used.getMin() + c;
                channels[c * rows.size() + r] =
                        channel(row.place, at < row.cells.size() ? row.cells.get(at) : "", seen);
            }
        }
        return Wiring.of(new Electrodes(rows.size(), columns, spacingMm), channels);
    }

    /** From the first row of numbers to the last. Titles and notes around them are passed over. */
    private static List<Row> rows(Path file) {
        List<String> lines = TextFiles.read(file).replace('\u00A0', ' ').lines().toList();
        String body = lines.stream().filter(GridLayout::holdsNumbers).collect(Collectors.joining("\n"));
        String separator = Stream.of(";", "\t", "|", ",")
                .filter(body::contains)
                .findFirst()
                .orElse("");
        int[] numbered = IntStream.range(0, lines.size())
                .filter(i -> holdsNumbers(lines.get(i)))
                .toArray();
        if (numbered.length == 0) {
            throw new BadInputException(file + ": has no row of channel numbers; expected a table laid out as the grid"
                    + " is, with a channel's number in each cell");
        }
        List<Row> rows = IntStream.rangeClosed(numbered[0], numbered[numbered.length - 1])
                .mapToObj(i -> new Row(file + ":" + (i + 1), cells(lines.get(i), separator)))
                .toList();
        int widest = rows.stream().mapToInt(row -> row.cells.size()).max().orElseThrow();
        List<Row> kept = rows.stream()
                .filter(row -> widest == 1 || !row.cells.equals(List.of("")))
                .toList();
        for (Row row : kept) {
            if (separator.isEmpty() && row.cells.size() < widest) {
                throw new BadInputException(row.place + ": has " + row.cells.size() + " of " + widest
                        + " cells, and spaces do not show which is empty; write - there, or use commas");
            }
        }
        return kept;
    }

    /** Whether a cell is a number. Without separators most words must be, or a title such as "Grid 1" would count. */
    private static boolean holdsNumbers(String line) {
        List<String> words = List.of(line.strip().split("\\s+"));
        return Stream.of(line.split("[,;|\t\"]")).map(String::strip).anyMatch(NUMBER.asMatchPredicate())
                || 2 * words.stream().filter(NUMBER.asMatchPredicate()).count()
                        > words.stream()
                                .filter(NO_ELECTRODE.asMatchPredicate().negate())
                                .count();
    }

    private static List<String> cells(String line, String separator) {
        String[] cells = separator.isEmpty() ? line.strip().split("\\s+") : line.split(Pattern.quote(separator), -1);
        return Stream.of(cells).map(cell -> cell.replace('"', ' ').strip()).toList();
    }

    private static int channel(String place, String cell, BitSet seen) {
        if (NO_ELECTRODE.matcher(cell).matches()) {
            return Wiring.NONE;
        }
        double number = Numbers.parse(cell.replace(',', '.')).orElse(0);
        if (number < 1 || number > MOST_PLACES || number != Math.rint(number)) {
            throw new BadInputException(
                    place + ": has \"" + cell + "\"; expected a channel's number, counted from 1, or an empty cell");
        }
        if (seen.get((int) number)) {
            throw new BadInputException(place + ": names channel " + (int) number
                    + " again; expected each once, and no numbers for the rows or columns");
        }
        seen.set((int) number);
        return (int) number - 1;
    }
}
