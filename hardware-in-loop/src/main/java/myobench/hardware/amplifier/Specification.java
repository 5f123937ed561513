package myobench.hardware.amplifier;

import java.util.List;
import myobench.signals.Description;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/**
 * An amplifier as it is set up, with what is published about it.
 *
 * @param model what it said about itself
 * @param inputs the input of each channel, counted from 1
 * @param band the published pass band, if there is one
 * @param noiseLimitUv the RMS noise that it is held to by default
 * @param counterPeriod the number of samples after which its counter repeats; 0 if it has none
 */
public record Specification(
        String model,
        double rateHz,
        List<Integer> inputs,
        List<Scale> scales,
        @Nullable Band band,
        double noiseLimitUv,
        int counterPeriod) {

    /** AAMI EC11 allows 30 uV from peak to peak, which is 6.6 times this RMS. */
    public static final double USUAL_NOISE_LIMIT_UV = 4.5;

    /** The corners at -3 dB. The lower one is 0 for an amplifier that passes direct voltage. */
    public record Band(double lowerHz, double upperHz) {}

    /** The name of an input's channel. */
    public static String name(int input) {
        return "ch" + input;
    }

    public Layout layout() {
        return new Layout(rateHz, inputs.size());
    }

    public Description description() {
        return new Description(
                inputs.stream().map(Specification::name).toList(),
                scales.stream().map(Scale::unit).toList());
    }

    public Scale scale(int input) {
        return scales.get(inputs.indexOf(input));
    }

    /** Whether its counts are known in microvolts. */
    public boolean scaled() {
        return scales.get(0).inMicrovolts();
    }

    Specification only(List<Integer> chosen) {
        return new Specification(
                model, rateHz, chosen, chosen.stream().map(this::scale).toList(), band, noiseLimitUv, counterPeriod);
    }
}
