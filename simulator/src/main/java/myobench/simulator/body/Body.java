package myobench.simulator.body;

import java.util.List;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Numbers;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.conductor.Conductivity;
import myobench.simulator.conductor.Conductor;
import myobench.simulator.conductor.Tissue;
import org.jspecify.annotations.Nullable;

/** The limb of an average subject. */
public record Body(
        @Key(fallback = "forearm", help = "The limb; it brings its size, muscles and gestures.")
        Limb limb,

        @Key(min = 20, max = 90, help = "Radius at the skin. Default: 41 for the forearm, 46 for the upper arm.")
        double radiusMm,

        @Key(min = 2, max = 30, help = "Radius of the bone. Default: 8.5 for the forearm, 11 for the upper arm.")
        double boneRadiusMm,

        @Key(min = 0.2, max = 30, help = "Thickness of the fat. Default: 2 for the forearm, 3 for the upper arm.")
        double fatMm,

        @Key(fallback = "1", min = 0.2, max = 5, help = "Thickness of the skin.")
        double skinMm,

        @Key(
                fallback = "1",
                min = 0,
                max = 2,
                help = "How much subjects' anatomies differ; 0 gives everyone the sizes as written.")
        double variation,

        @Key(
                fallback = "0",
                min = 0,
                max = 0.6,
                help =
                        "Standard deviation of conduction velocity between a subject's muscles; the forearm brings its own.")
        double velocitySpreadMps,

        @Key(
                fallback = "0",
                min = 0,
                max = 1,
                help =
                        "Spread of the logarithm of endPlateBandMm between a subject's muscles; the forearm brings its own.")
        double bandSpread,

        @Key(fallback = "layered", help = "The model of the tissue between fibres and skin.")
        Conductor conductor,

        Conductivity conductivity,

        @Key(
                min = 0,
                max = 1_000_000,
                help =
                        "Fixes the anatomy and its motor units, whatever the scenario's seed. Default: drawn for each subject.")
        @Nullable
        Integer seed,

        @Key(fallback = "forward", help = "The arm's position. With several, the whole task is done in each in turn.")
        List<Posture> posture,

        @Key(
                fallback = "1",
                min = 0,
                max = 5,
                help = "Multiplies the forces with which postures hold the arm against gravity.")
        double postureLoad,

        @Key(
                fallback = "1",
                min = 0,
                max = 3,
                help = "Multiplies the distances by which postures slide the muscles under the skin.")
        double postureSlide,

        Wrist wrist) {
    private static final double THINNEST_MUSCLE_LAYER_MM = 8;

    public Body {
        if (posture.isEmpty()) {
            throw new BadKeyException("posture", "is an empty list; expected one at least, such as forward");
        }
        double layerMm = radiusMm - skinMm - fatMm - boneRadiusMm;
        if (layerMm < THINNEST_MUSCLE_LAYER_MM) {
            throw new BadKeyException(
                    fatMm > boneRadiusMm ? "fatMm" : radiusMm > 2 * boneRadiusMm + fatMm ? "radiusMm" : "boneRadiusMm",
                    "leaves " + Numbers.plain(layerMm) + " mm for muscle between fat and bone; expected at least 8");
        }
    }

    /** The same limb in the neutral pose: all that its anatomy depends on. */
    public Body neutral() {
        return held(Posture.FORWARD, 1, 1, new Wrist(0, 0, 1));
    }

    /** The same limb in the first of its postures alone. */
    public Body inFirstPosture() {
        return held(posture.get(0), postureLoad, postureSlide, wrist);
    }

    private Body held(Posture only, double load, double slide, Wrist joint) {
        return new Body(
                limb,
                radiusMm,
                boneRadiusMm,
                fatMm,
                skinMm,
                variation,
                velocitySpreadMps,
                bandSpread,
                conductor,
                conductivity,
                seed,
                List.of(only),
                load,
                slide,
                joint);
    }

    /** The seed of the anatomy, which is the subject's own unless the keys fix it. */
    public Seed seedOr(Seed own) {
        return seed == null ? own : new Seed(seed);
    }

    /** One subject's layers. More fat makes the limb thicker, and takes nothing from the muscle. */
    Tissue draw(Draws draws) {
        double size = draws.factor(0.06 * variation);
        double fat = fatMm * draws.factor(0.25 * variation);
        return new Tissue(
                size * (radiusMm - fatMm - skinMm) + fat + skinMm, size * boneRadiusMm, fat, skinMm, conductivity);
    }
}
