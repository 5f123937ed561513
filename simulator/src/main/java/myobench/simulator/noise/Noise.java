package myobench.simulator.noise;

import java.util.List;
import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/** What is in every recording besides muscle. */
public record Noise(
        @Key(
                fallback = "20",
                min = -100,
                max = 200,
                help =
                        "Power of the clean signal during the task over that of the white noise, at the amplifier's output.")
        double snrDb,

        @Key(
                min = 0,
                max = 10_000,
                help =
                        "RMS of an ordinary contact's 1/f noise; it grows with impedance. Default: 0.3 wet, 0.8 dry, 1.5 non-contact.")
        @Nullable
        Double electrodeUv,

        Mains mains) {
    /** Hum from the power lines. */
    public record Mains(
            @Key(fallback = "50", min = 10, max = 500, help = "Frequency of the mains.")
            double frequencyHz,

            @Key(
                    fallback = "0",
                    min = 0,
                    max = 1_000_000,
                    help =
                            "Peak of the hum with ordinary contacts and amplifier; mismatch, impedance and a low CMRR raise it.")
            double amplitudeUv,

            @Key(
                    min = 0,
                    max = 10,
                    help = "Harmonics from the second up, as shares of the hum. Default: [0.05, 0.2, 0, 0.08].")
            @Nullable
            List<Double> harmonics) {}

    /** The RMS of the white noise beside a clean signal of this mean power. */
    public double whiteRms(double signalPower) {
        return Math.sqrt(signalPower * Math.pow(10, -snrDb / 10));
    }
}
