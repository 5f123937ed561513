package myobench.signals.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Description;

/**
 * Tells a clock, a counter or labels from a signal by how its values move. Such a column stays a channel, since models
 * and manifests count on its place. A channel with a unit is taken at its word.
 */
final class ColumnKinds implements SampleCheck {
    private static final Pattern LABEL_NAME = Pattern.compile(
            "(?i)(.*[ _])?(class|label|gesture|(re)?stimulus|(re)?repetition|trial|subject|marker|trigger|event)s?([ _]?id)?");
    private static final int FEWEST_SAMPLES = 16;
    private static final int SAMPLES_PER_LABEL = 25;
    private static final int SAMPLES_PER_TICK = 100;
    private static final int RISES_PER_FALL = 20;

    /** A column that has fallen this often, in an irregular way, is a signal and is watched no further. */
    private static final int FALLS_OF_A_SIGNAL = 40;

    private static final class Moves {
        double last = Double.NaN;
        long samples;
        long rises;
        long risesByOne;
        long falls;
        boolean whole = true;
        boolean signal;

        void add(double value) {
            if (!Double.isNaN(value)) {
                samples++;
                rises += value > last ? 1 : 0;
                risesByOne += value == last + 1 ? 1 : 0;
                falls += value < last ? 1 : 0;
                whole &= value == Math.rint(value);
                last = value;
                signal = falls >= FALLS_OF_A_SIGNAL && !isClock() && !holdsLevels();
            }
        }

        /** It hardly ever falls, or it counts up by one and wraps round. */
        boolean isClock() {
            boolean rising = falls * RISES_PER_FALL <= rises && (falls == 0 || whole);
            boolean counting = whole && risesByOne >= 0.9 * rises && 2.5 * falls <= rises;
            return rises >= FEWEST_SAMPLES / 2 && rises * SAMPLES_PER_TICK >= samples && (rising || counting);
        }

        boolean holdsLevels() {
            return whole && (rises + falls) * SAMPLES_PER_LABEL <= samples;
        }
    }

    private final List<Moves> columns = new ArrayList<>();
    private final List<String> names;
    private final List<String> units;

    ColumnKinds(Description stated) {
        names = stated.names();
        units = stated.units();
        for (String unit : units) {
            Moves moves = new Moves();
            moves.signal = !unit.isEmpty();
            columns.add(moves);
        }
    }

    static boolean namesLabels(String name) {
        return LABEL_NAME.matcher(name).matches();
    }

    @Override
    public void add(Block block) {
        for (int c = 0; c < columns.size(); c++) {
            Moves moves = columns.get(c);
            for (int row = 0; !moves.signal && row < block.samples(); row++) {
                moves.add(block.get(row, c));
            }
        }
    }

    /** The channels that do not look like a clock so far. */
    int[] withoutClocks() {
        return where(c -> !isClock(c));
    }

    /** The channels that are voltages or have no unit, and look like neither a clock nor labels. */
    int[] electrodes() {
        return where(c -> (units.get(c).isEmpty() || units.get(c).equals(Description.MICROVOLTS))
                && !isClock(c)
                && !holdsLabels(c));
    }

    @Override
    public List<String> warnings(Function<int[], String> naming) {
        List<String> warnings = new ArrayList<>();
        int[] clocks = where(this::isClock);
        int[] labels = where(this::holdsLabels);
        if (clocks.length > 0) {
            warnings.add("a clock or counter seems to be in " + naming.apply(clocks)
                    + ", whose values keep rising; it is read as a signal unless --channels leaves it out");
        }
        if (labels.length > 0) {
            warnings.add(
                    "labels or a trigger seem to be in " + naming.apply(labels)
                            + ", whose values are whole and seldom change; it is read as a signal unless --channels leaves it out");
        }
        return warnings;
    }

    private boolean isClock(int channel) {
        Moves moves = columns.get(channel);
        return !moves.signal && moves.samples >= FEWEST_SAMPLES && moves.isClock();
    }

    /** A column that never changes may be a dead electrode, so it takes a telling name. */
    private boolean holdsLabels(int channel) {
        Moves moves = columns.get(channel);
        return !moves.signal
                && moves.samples > 0
                && !isClock(channel)
                && (namesLabels(names.get(channel))
                        ? moves.whole
                        : moves.holdsLevels() && moves.rises + moves.falls > 0);
    }

    private int[] where(IntPredicate wanted) {
        return IntStream.range(0, columns.size()).filter(wanted).toArray();
    }
}
