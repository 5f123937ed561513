package myobench.simulator.body;

import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Numbers;

/** A muscle of an average subject: a sector of the limb's cross-section, with fibres that run along the limb. */
public record Muscle(
        @Key(
                min = -360,
                max = 360,
                help = "Its centre around the limb: 0 is the palm's side or the front, 90 the thumb's side.")
        double angleDeg,

        @Key(fallback = "30", min = 1, max = 360, help = "Its width around the limb.")
        double widthDeg,

        @Key(fallback = "0", min = 0, max = 100, help = "From the fat down to its top.")
        double depthMm,

        @Key(fallback = "10", min = 1, max = 100, help = "From its top to its bottom.")
        double thicknessMm,

        @Key(fallback = "90", min = 0, max = 300, help = "Its end-plate zone, from the limb's upper end.")
        double endPlateMm,

        @Key(fallback = "12", min = 0, max = 50, help = "Standard deviation of its units' end-plates along the limb.")
        double endPlateSpreadMm,

        @Key(
                fallback = "6",
                min = 0,
                max = 40,
                help = "Width of the band that holds one unit's end-plates. A wider one gives a longer, smoother MUAP.")
        double endPlateBandMm,

        @Key(fallback = "70", min = 10, max = 250, help = "Length of its fibres, from tendon to tendon.")
        double fibreLengthMm,

        @Key(fallback = "150", min = 1, max = 1000, help = "Number of its motor units.")
        int units,

        @Key(
                fallback = "0",
                min = -40,
                max = 40,
                help = "Its moment arm about the wrist: positive for a flexor, negative for an extensor.")
        double wristArmMm) {

    /** Refuses a muscle that does not fit. {@code key} is its own. */
    public void requireInside(Limb limb, String key) {
        if (depthMm + thicknessMm > limb.muscleLayerMm()) {
            throw new BadKeyException(
                    key + (depthMm > thicknessMm ? ".depthMm" : ".thicknessMm"),
                    "takes the muscle to " + Numbers.plain(depthMm + thicknessMm)
                            + " mm below the fat, but the bone begins at " + Numbers.plain(limb.muscleLayerMm()));
        }
        double from = endPlateMm - fibreLengthMm / 2;
        double to = endPlateMm + fibreLengthMm / 2;
        if (from < 0 || to > limb.lengthMm()) {
            throw new BadKeyException(
                    key + ".endPlateMm",
                    "and fibreLengthMm put the fibres at " + Numbers.plain(from) + " to " + Numbers.plain(to)
                            + " mm, but the limb runs from 0 to " + Numbers.plain(limb.lengthMm()));
        }
    }
}
