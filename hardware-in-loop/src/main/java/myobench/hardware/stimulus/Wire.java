package myobench.hardware.stimulus;

import myobench.documents.BadKeyException;
import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/** What one input of the amplifier is connected to. */
public record Wire(
        @Key(min = 1, max = 256, help = "The amplifier's input.")
        int input,

        @Key(min = 1, max = 2, help = "The output that feeds it. Left out, the input is shorted.") @Nullable
        Integer output,

        @Key(min = 1, max = 1e7, help = "The attenuator's ratio: volts in over volts out.") @Nullable
        Double ratio,

        @Key(fallback = "differential", help = "common if both pins of the input get the same signal.")
        Mode mode) {

    /** How the signal meets the input's two pins. */
    public enum Mode {
        DIFFERENTIAL,
        COMMON
    }

    public Wire {
        if (output != null && ratio == null) {
            throw new BadKeyException("ratio", "is missing; give the attenuator's ratio, such as 1000, or 1 for none");
        }
        if (output == null && (ratio != null || mode == Mode.COMMON)) {
            throw new BadKeyException("output", "is missing; give 1 or 2, or only the input if that is shorted");
        }
    }

    public boolean fedBy(int source) {
        return output != null && output == source;
    }

    /** Whether a stimulus reaches it as a signal. */
    public boolean carries() {
        return output != null && mode == Mode.DIFFERENTIAL;
    }

    /** What one volt at the output becomes here. */
    public double uvPerVolt() {
        return ratio == null ? 0 : 1e6 / ratio;
    }
}
