package myobench.simulator.noise;

import java.util.List;
import java.util.Objects;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Numbers;
import myobench.signals.filter.Biquad;
import org.jspecify.annotations.Nullable;

/** The amplifier and its converter. Its output is given in microvolts at the input. */
public record Amplifier(
        @Key(fallback = "1000", min = 100, max = 50_000, help = "Sample rate.")
        double rateHz,

        @Key(fallback = "16", min = 2, max = 32, help = "Resolution of the converter.")
        int bits,

        @Key(fallback = "500", min = 1, max = 1_000_000, help = "Gain; inputs beyond rangeV over gain clip.")
        double gain,

        @Key(fallback = "5", min = 0.01, max = 100, help = "The converter takes this voltage either side of zero.")
        double rangeV,

        @Key(fallback = "10", min = 0, max = 5000, help = "Lower corner of the pass band; 0 for none.")
        double highPassHz,

        @Key(min = 10, max = 25_000, help = "Upper corner of the pass band. Default: 0.45 of the rate, at most 1000.")
        @Nullable
        Double lowPassHz,

        @Key(fallback = "110", min = 0, max = 200, help = "Rejection of what both inputs have in common.")
        double cmrrDb,

        @Key(fallback = "1000", min = 0.1, max = 1_000_000, help = "Input impedance.")
        double inputMohm) {
    static final double USUAL_CMRR_DB = 110;

    public Amplifier {
        lowPassHz = lowPassHz == null ? Math.min(1000, 0.45 * rateHz) : lowPassHz;
        if (lowPassHz >= rateHz / 2) {
            throw new BadKeyException(
                    "lowPassHz",
                    "is " + Numbers.plain(lowPassHz) + "; expected less than half the sample rate, "
                            + Numbers.plain(rateHz / 2),
                    "rateHz");
        }
        if (highPassHz >= lowPassHz) {
            throw new BadKeyException(
                    "highPassHz",
                    "is " + Numbers.plain(highPassHz) + "; expected less than lowPassHz, " + Numbers.plain(lowPassHz),
                    "lowPassHz",
                    "rateHz");
        }
    }

    /** Second-order Butterworth at each end. */
    public List<Biquad> passBand() {
        Biquad low = Biquad.lowPass(rateHz, Objects.requireNonNull(lowPassHz));
        return highPassHz == 0 ? List.of(low) : List.of(Biquad.highPass(rateHz, highPassHz), low);
    }

    /** The input at which the converter clips. */
    double fullScaleUv() {
        return rangeV * 1e6 / gain;
    }
}
