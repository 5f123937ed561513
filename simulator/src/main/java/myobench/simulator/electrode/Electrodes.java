package myobench.simulator.electrode;

import java.util.List;
import java.util.Objects;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.simulator.conductor.Footprint;
import org.jspecify.annotations.Nullable;

/** The electrodes and where they are meant to sit. */
public record Electrodes(
        @Key(
                fallback = "ring",
                help = "Pairs over muscles, rings of pairs, a line along the fibres, a grid, or your own positions.")
        Arrangement layout,

        @Key(
                min = 1,
                max = MOST_CHANNELS,
                help = "Number of channels. Default: 8 in rings or an array; else what the layout lists.")
        @Nullable
        Integer channels,

        @Key(fallback = "dry", help = "How the electrodes meet the skin.")
        ElectrodeKind kind,

        @Key(
                help =
                        "Whether a channel is one electrode or the difference of two. Default: monopolar in a grid, else differential.")
        @Nullable
        Derivation derivation,

        @Key(
                fallback = "20",
                min = 1,
                max = 100,
                help = "Distance between the electrodes of a pair, an array or a grid.")
        double spacingMm,

        @Key(
                min = 0,
                max = 40,
                help = "Diameter of an electrode, or the thickness of a bar. Default: half the spacing, at most 10.")
        @Nullable
        Double diameterMm,

        @Key(fallback = "0", min = 0, max = 50, help = "Length of a bar across the limb; 0 for discs.")
        double barLengthMm,

        @Key(
                min = 0,
                max = 300,
                help =
                        "Centre of the layout, from the limb's upper end. Default: 85 for rings; else by the muscle's end-plate zone.")
        @Nullable
        Double alongMm,

        @Key(
                min = -360,
                max = 360,
                help = "A ring's first pair, or the centre of an array or grid. Default: 0, or over the muscle.")
        @Nullable
        Double angleDeg,

        @Key(
                fallback = "1",
                min = 1,
                max = 16,
                help = "Rings that share the channels; every second one is turned by half a step.")
        int rings,

        @Key(fallback = "60", min = 1, max = 250, help = "Distance between rings.")
        double ringSpacingMm,

        @Key(
                help =
                        "The muscle under each pair; the first lies under an array or grid. Default: the limb's own choice.")
        List<String> over,

        @Key(fallback = "13", min = 1, max = 64, help = "A grid's rows, along the fibres.")
        int rows,

        @Key(fallback = "5", min = 1, max = 64, help = "A grid's columns. Channels run down one column after another.")
        int columns,

        @Key(help = "The centre of each channel in the custom layout.")
        List<Position> positions,

        @Key(min = 0.1, max = 100_000, help = "Impedance of the skin under an electrode. Default: 20 wet, 300 dry.")
        @Nullable
        Double impedanceKohm,

        @Key(
                fallback = "0.2",
                min = 0,
                max = 2,
                help = "Difference between a channel's two impedances, over their mean.")
        double mismatch,

        @Key(fallback = "0.2", min = 0.01, max = 20, help = "Gap under a non-contact sensor.")
        double airGapMm,

        @Key(
                fallback = "3",
                min = 0,
                max = 30,
                help = "Standard deviation of where the electrodes land on each day after the first.")
        double dayScatterMm,

        Placement placement,
        Contact contact) {
    private static final int MOST_CHANNELS = 256;

    /** The layouts. */
    public enum Arrangement {
        PAIRS,
        RING,
        ARRAY,
        GRID,
        CUSTOM
    }

    /** What a channel measures. */
    public enum Derivation {
        MONOPOLAR,
        DIFFERENTIAL
    }

    /** A place on the skin. */
    public record Position(
            @Key(min = -360, max = 360, help = "Around the limb, as for muscles.")
            double angleDeg,

            @Key(min = 0, max = 300, help = "From the limb's upper end.")
            double alongMm) {}

    public Electrodes {
        int listed = switch (layout) {
            case PAIRS -> over.size();
            case GRID -> rows * columns;
            case CUSTOM -> positions.size();
            case RING, ARRAY -> channels == null ? 8 : channels;
        };
        String list = layout == Arrangement.PAIRS ? "over" : layout == Arrangement.GRID ? "rows" : "positions";
        if (listed < 1 || listed > MOST_CHANNELS) {
            throw new BadKeyException(list, "gives " + listed + " channels; expected 1 to " + MOST_CHANNELS);
        }
        if (channels != null && channels != listed && !(layout == Arrangement.PAIRS && channels < listed)) {
            throw new BadKeyException(
                    "channels",
                    "is " + channels + ", but electrodes." + list + " gives " + listed
                            + "; change that, or set channels to null",
                    list,
                    "layout");
        }
        if (layout != Arrangement.CUSTOM && !positions.isEmpty()) {
            throw new BadKeyException("positions", "needs layout: custom, but the layout is " + Names.of(layout));
        }
        if (layout == Arrangement.RING && listed % rings != 0) {
            throw new BadKeyException("rings", "is " + rings + ", which does not divide the " + listed + " channels");
        }
        if (over.isEmpty()) {
            throw new BadKeyException("over", "is empty; expected names of muscles");
        }
        diameterMm = diameterMm == null ? Math.min(10, spacingMm / 2) : diameterMm;
        if (diameterMm > spacingMm) {
            throw new BadKeyException(
                    "diameterMm",
                    "is more than spacingMm, " + Numbers.plain(spacingMm) + ": the electrodes would overlap",
                    "spacingMm");
        }
        channels = channels == null ? listed : channels;
    }

    public int count() {
        return Objects.requireNonNull(channels);
    }

    /** Refuses a list of the wrong length. Around a single ring, a list is spread over however many channels there are. */
    public void requireOneEach(String key, List<Double> values, int count) {
        if (layout != Arrangement.RING || rings > 1 || count != count()) {
            Channels.requireOneEach(key, values, count);
        }
    }

    public boolean differential() {
        return derivation == null ? layout != Arrangement.GRID : derivation == Derivation.DIFFERENTIAL;
    }

    public Footprint footprint() {
        return new Footprint(
                Objects.requireNonNull(diameterMm), barLengthMm, kind == ElectrodeKind.NON_CONTACT ? airGapMm : 0);
    }
}
