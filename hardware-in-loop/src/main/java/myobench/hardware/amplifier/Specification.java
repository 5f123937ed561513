package myobench.hardware.amplifier;

import java.util.List;
import java.util.stream.Stream;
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
 * @param clockLimitPpm the error of its clock, either way, that it is held to by default
 * @param auxiliary the names of channels that follow the inputs, such as acceleration. They have scales too
 */
public record Specification(
        String model,
        double rateHz,
        List<Integer> inputs,
        List<Scale> scales,
        @Nullable Band band,
        double noiseLimitUv,
        int counterPeriod,
        double clockLimitPpm,
        List<String> auxiliary) {

    /** What a quartz crystal keeps to with ease. */
    public static final double CRYSTAL_LIMIT_PPM = 200;

    /** For a ceramic resonator, as on many Arduinos, or an oscillator inside a chip. */
    public static final double RESONATOR_LIMIT_PPM = 5000;

    /** AAMI EC11 allows 30 uV from peak to peak, which is 6.6 times this RMS. */
    public static final double USUAL_NOISE_LIMIT_UV = 4.5;

    /** The corners at -3 dB. The lower one is 0 for an amplifier that passes direct voltage. */
    public record Band(double lowerHz, double upperHz) {}

    /** With a crystal for its clock, and no auxiliary channels. */
    public Specification(
            String model,
            double rateHz,
            List<Integer> inputs,
            List<Scale> scales,
            @Nullable Band band,
            double noiseLimitUv,
            int counterPeriod) {
        this(model, rateHz, inputs, scales, band, noiseLimitUv, counterPeriod, CRYSTAL_LIMIT_PPM, List.of());
    }

    /** The name of an input's channel. */
    public static String name(int input) {
        return "ch" + input;
    }

    public Layout layout() {
        return new Layout(rateHz, scales.size());
    }

    public Description description() {
        return new Description(
                Stream.concat(inputs.stream().map(Specification::name), auxiliary.stream())
                        .toList(),
                scales.stream().map(Scale::unit).toList());
    }

    public Scale scale(int input) {
        return scales.get(inputs.indexOf(input));
    }

    /** Whether its counts are known in microvolts. */
    public boolean scaled() {
        return scales.get(0).hasUnit();
    }

    public Specification withClockLimit(double ppm) {
        return new Specification(model, rateHz, inputs, scales, band, noiseLimitUv, counterPeriod, ppm, auxiliary);
    }

    /** With only these inputs, and these auxiliary channels after them. */
    Specification choosing(List<Integer> chosen, List<Driver.Auxiliary> extra) {
        return new Specification(
                model,
                rateHz,
                chosen,
                Stream.concat(chosen.stream().map(this::scale), extra.stream().map(Driver.Auxiliary::scale))
                        .toList(),
                band,
                noiseLimitUv,
                counterPeriod,
                clockLimitPpm,
                extra.stream().map(Driver.Auxiliary::name).toList());
    }
}
