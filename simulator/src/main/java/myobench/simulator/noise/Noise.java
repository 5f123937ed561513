package myobench.simulator.noise;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
                        "RMS of an ordinary contact's 1/f noise; it grows with impedance. Default: 0.3 wet, 2 dry, 3 non-contact.")
        @Nullable
        Double electrodeUv,

        Mains mains,
        Spiking spikes,
        PerChannel perChannel) {

    /** Glitches of a single sample, each on several channels at once. */
    public record Spiking(
            @Key(min = 0, max = 6000, help = "Spikes in a minute, at random. Default: 1 dry or non-contact, 0 wet.")
            @Nullable
            Double perMin,

            @Key(min = 0, max = 6000, help = "The same between gestures. Default: as perMin.") @Nullable
            Double atRestPerMin,

            @Key(fallback = "500", min = 0, max = 1e12, help = "Height of a typical spike.")
            double amplitudeUv) {}

    /** What one device has in each of its channels, beside the noise of the other keys. */
    public record PerChannel(
            @Key(min = 0, max = 1e12, help = "RMS of each channel's own white noise.")
            List<Double> whiteUv,

            @Key(min = 0, max = 1e12, help = "RMS of each channel's own 1/f noise.")
            List<Double> electrodeUv,

            @Key(min = 0, max = 1e12, help = "Peak of each channel's own hum.")
            List<Double> mainsUv,

            @Key(fallback = "0", min = 0, max = 1, help = "Spread of the logarithm of that hum over time.")
            double mainsSpread,

            @Key(min = -1e12, max = 1e12, help = "Each channel's offset from zero, after the pass band.")
            List<Double> offsetUv) {

        /** The lists by their keys. */
        public Map<String, List<Double>> lists() {
            return new TreeMap<>(
                    Map.of("whiteUv", whiteUv, "electrodeUv", electrodeUv, "mainsUv", mainsUv, "offsetUv", offsetUv));
        }
    }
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
