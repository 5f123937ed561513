package myobench.simulator.electrode;

import java.util.List;
import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/** How far the electrodes are from where they were meant to sit. */
public record Shift(
        @Key(fallback = "0", min = -600, max = 600, help = "Around the limb, towards greater angles.")
        double aroundMm,

        @Key(fallback = "0", min = -300, max = 300, help = "Along the limb, away from the shoulder.")
        double alongMm,

        @Key(
                fallback = "0",
                min = -180,
                max = 180,
                help = "Turn against the fibres: of each pair, or of a whole array or grid.")
        double rotationDeg,

        @Key(help = "The channels that shift and slip. Default: all.")
        List<String> channels,

        Slip slip) {
    /** A further shift that happens during the recording, and stays. */
    public record Slip(
            @Key(fallback = "0", min = -100, max = 100, help = "Slip around the limb.")
            double aroundMm,

            @Key(fallback = "0", min = -100, max = 100, help = "Slip along the limb.")
            double alongMm,

            @Key(
                    min = 0,
                    max = 36_000,
                    help = "When it starts. Default: halfway through the middle trial; at once in a closed loop.")
            @Nullable
            Double atS,

            @Key(fallback = "0.5", min = 0.01, max = 36_000, help = "How long it takes.")
            double durationS) {
        private static final int MOST_STAGES = 12;

        /** MUAPs follow the slip in steps of a millimetre, or in twelve for a longer one. */
        public int stages() {
            return (int) Math.min(MOST_STAGES, Math.ceil(Math.hypot(aroundMm, alongMm)));
        }
    }
}
