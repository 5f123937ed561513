package myobench.simulator.noise;

import java.util.ArrayList;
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

        @Key(
                min = 10,
                max = 25_000,
                help = "Upper corner of the pass band. Default: 0.45 of the rate, at most 1000; none with aliasingHz.")
        @Nullable
        Double lowPassHz,

        @Key(fallback = "110", min = 0, max = 200, help = "Rejection of what both inputs have in common.")
        double cmrrDb,

        @Key(fallback = "1000", min = 0.1, max = 1_000_000, help = "Input impedance.")
        double inputMohm,

        @Key(
                fallback = "0",
                min = 0,
                max = 25_000,
                help =
                        "For a device that aliases: the muscles' signal is sampled up to this frequency, and folds back. 0 for none.")
        double aliasingHz,

        @Key(
                help =
                        "Gains at rising frequencies, for a pass band that is not flat. Smooth shelves lead from each to the next.")
        List<Point> response) {

    /** A point of the frequency response. */
    public record Point(
            @Key(min = 0.1, max = 25_000, help = "Frequency of the point.")
            double frequencyHz,

            @Key(min = -120, max = 120, help = "Gain there; the first point's counts as 0.")
            double gainDb) {}

    static final double USUAL_CMRR_DB = 110;

    public Amplifier {
        if (lowPassHz == null && aliasingHz == 0) {
            lowPassHz = Math.min(1000, 0.45 * rateHz);
        }
        for (int i = 1; i < response.size(); i++) {
            if (response.get(i).frequencyHz() <= response.get(i - 1).frequencyHz()) {
                throw new BadKeyException(
                        "response",
                        "has " + Numbers.plain(response.get(i).frequencyHz())
                                + " Hz after a point that is no lower; expected rising frequencies");
            }
        }
        if (lowPassHz != null && lowPassHz >= rateHz / 2) {
            throw new BadKeyException(
                    "lowPassHz",
                    "is " + Numbers.plain(lowPassHz) + "; expected less than half the sample rate, "
                            + Numbers.plain(rateHz / 2),
                    "rateHz");
        }
        double topHz = Objects.requireNonNullElse(lowPassHz, rateHz / 2);
        if (highPassHz >= topHz) {
            throw new BadKeyException(
                    "highPassHz",
                    "is " + Numbers.plain(highPassHz) + "; expected less than lowPassHz, " + Numbers.plain(topHz),
                    "lowPassHz",
                    "rateHz");
        }
    }

    /** Second-order Butterworth at each end, and the shelves of the response that lie below half the rate. */
    public List<Biquad> passBand() {
        List<Biquad> sections = new ArrayList<>();
        if (highPassHz > 0) {
            sections.add(Biquad.highPass(rateHz, highPassHz));
        }
        if (lowPassHz != null) {
            sections.add(Biquad.lowPass(rateHz, lowPassHz));
        }
        for (int i = 1; i < response.size(); i++) {
            double cornerHz = Math.sqrt(
                    response.get(i - 1).frequencyHz() * response.get(i).frequencyHz());
            if (cornerHz < rateHz / 2) {
                sections.add(Biquad.highShelf(
                        rateHz,
                        cornerHz,
                        response.get(i).gainDb() - response.get(i - 1).gainDb()));
            }
        }
        return List.copyOf(sections);
    }

    /** The input at which the converter clips. */
    double fullScaleUv() {
        return rangeV * 1e6 / gain;
    }
}
