package myobench.cli;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.scenarios.units.GridLayout;
import myobench.signals.format.Recordings;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Wiring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a recording's electrodes lie. */
final class LayoutOptions {
    private static final Pattern GRID = Pattern.compile("\\s*([1-9]\\d{0,3})\\s*[xX*\u00d7]\\s*([1-9]\\d{0,3})\\s*");

    @Option(names = "--spacing-mm", paramLabel = "D", description = "Electrode spacing, needed for velocities.")
    @Nullable
    Double spacingMm;

    @Option(
            names = "--grid",
            paramLabel = "ROWSxCOLUMNS",
            description = "The layout, one whole column after another; several such grids may follow each other."
                    + " Default: a single line.")
    @Nullable
    String grid;

    @Option(
            names = "--layout",
            paramLabel = "NAME|FILE",
            description = "A maker's grid, such as GR08MM1305, or a table with a channel's number for each electrode.")
    @Nullable
    String layout;

    void check() {
        if (spacingMm != null && !(spacingMm >= 0.01 && spacingMm <= 100)) {
            throw new BadInputException("--spacing-mm is " + Numbers.plain(spacingMm) + "; expected 0.01 to 100");
        }
        if (grid != null && layout != null) {
            throw new BadInputException("--grid and --layout both describe the electrodes; give one of them");
        }
    }

    Wiring wiring(int channels) {
        if (layout != null) {
            return GridLayout.of(layout, spacingMm);
        }
        if (grid == null) {
            return Wiring.inOrder(Electrodes.line(channels, spacingMm));
        }
        Matcher size = GRID.matcher(grid);
        if (!size.matches()) {
            throw new BadInputException("--grid is \"" + grid + "\"; expected rows and columns, such as 13x5");
        }
        return Wiring.inOrder(
                new Electrodes(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), spacingMm));
    }

    /** A layout names its channels, so those after the last whole grid are taken for auxiliary ones. */
    Recordings.FileSource wired(Recordings.FileSource source, Wiring wiring, Output output) {
        int channels = source.layout().channels();
        int used = channels / wiring.width() * wiring.width();
        if (layout == null || used == 0 || used == channels) {
            return source;
        }
        output.note(source.file() + ": has " + channels + " channels, and the layout takes the first " + used
                + "; --channels chooses others");
        return source.choosing(Arrays.copyOf(source.chosen(), used));
    }
}
