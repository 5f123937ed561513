package myobench.simulator.noise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.signals.Seed;
import myobench.simulator.electrode.Channels;
import org.jspecify.annotations.Nullable;

/** What goes wrong in a recording. Nothing does unless it is asked for. */
public record Faults(
        Sweat sweat,
        Motion motion,
        Pops pops,
        Wander wander,
        Ecg ecg,

        @Key(help = "Electrodes leave the skin: the signal goes, and hum and noise grow.") @Nullable
        FaultTiming liftOff,

        @Key(help = "As liftOff, but the contact chatters.") @Nullable
        FaultTiming intermittentContact,

        @Key(help = "An overload holds the amplifier at its rail; it recovers in about 50 ms.") @Nullable
        FaultTiming saturation,

        @Key(help = "Samples are lost; the gap keeps its length and holds the last value.") @Nullable
        FaultTiming droppedSamples,

        @Key(
                fallback = "0",
                min = 0,
                max = 0.5,
                help = "Share of each neighbouring lead's voltage that couples into a lead.")
        double crosstalk,

        @Key(fallback = "0", min = -100_000, max = 100_000, help = "How much faster than stated the converter samples.")
        double clockErrorPpm,

        @Key(help = "Channels that give 0.") List<String> dead,

        @Key(help = "Channels whose leads are exchanged, two by two.")
        List<String> swapped,

        @Key(help = "Channels whose two leads are the wrong way round.")
        List<String> inverted) {
    /** A film of sweat, which builds up under the electrodes. */
    public record Sweat(
            @Key(
                    fallback = "0",
                    min = 0,
                    max = 1,
                    help =
                            "How wet the skin gets. At 1 its impedance falls to a fifth, and the film shunts 30 % of the signal.")
            double level,

            @Key(fallback = "60", min = 0.1, max = 36_000, help = "Time constant of the build-up.")
            double riseS,

            @Key(
                    fallback = "0",
                    min = 0,
                    max = 100_000,
                    help = "Drift of the electrodes' own potential, as an RMS over channels.")
            double driftUvPerMin) {}

    /** Jolts of the electrodes against the skin. */
    public record Motion(
            @Key(
                    fallback = "0",
                    min = 0,
                    max = 1_000_000,
                    help =
                            "Size of the artefact as each gesture starts and ends, on wet electrodes; dry get 3 times that, non-contact 6.")
            double amplitudeUv,

            @Key(fallback = "6", min = 0, max = 600, help = "Further jolts a minute, at random.")
            double perMin) {}

    /** Sudden steps of one electrode's own potential, which die away. */
    public record Pops(
            @Key(fallback = "0", min = 0, max = 1_000_000, help = "Usual height of a pop, ahead of the pass band.")
            double amplitudeUv,

            @Key(fallback = "12", min = 0, max = 600, help = "Pops a minute, each on one channel, at random.")
            double perMin,

            @Key(fallback = "60", min = 1, max = 1000, help = "Time constant of a pop's decay.")
            double decayMs) {}

    /** A slow swing of the baseline. */
    public record Wander(
            @Key(
                    fallback = "0",
                    min = 0,
                    max = 1_000_000,
                    help = "Peak of the baseline's wander, ahead of the pass band.")
            double amplitudeUv,

            @Key(fallback = "0.3", min = 0.01, max = 10, help = "Its main frequency.")
            double frequencyHz) {}

    /** The heart, as a far field. */
    public record Ecg(
            @Key(
                    fallback = "0",
                    min = 0,
                    max = 100_000,
                    help = "Height of the R wave on the channel that sees it best.")
            double amplitudeUv,

            @Key(fallback = "70", min = 30, max = 200, help = "Heart rate.")
            double perMin) {}

    /** Refuses a channel that does not exist. */
    public void requireChannels(int count) {
        Channels.of(dead, count, "faults.dead");
        Channels.of(inverted, count, "faults.inverted");
        if (Channels.of(swapped, count, "faults.swapped").length % 2 != 0) {
            throw new BadKeyException(
                    "faults.swapped", "is " + swapped + "; expected pairs of channels, such as [1, 2]");
        }
        episodes(count, 0, new Seed(0));
    }

    /** Samples taken in the time that the stated rate gives one. */
    public double clockSpeed() {
        return 1 + clockErrorPpm * 1e-6;
    }

    /** The start times of the faults that come and go. */
    public List<TimedKey> timedKeys() {
        return timings().entrySet().stream()
                .map(fault -> new TimedKey(
                        "faults." + fault.getKey() + ".atS", fault.getValue().atS()))
                .toList();
    }

    /** The episodes of all faults that come and go. */
    List<Mark> episodes(int channels, double durationS, Seed seed) {
        List<Mark> marks = new ArrayList<>();
        timings().forEach((kind, timing) -> marks.addAll(timing.draw(kind, channels, durationS, seed)));
        return marks;
    }

    private Map<String, FaultTiming> timings() {
        Map<String, FaultTiming> timings = new LinkedHashMap<>();
        timings.compute("liftOff", (kind, absent) -> liftOff);
        timings.compute("intermittentContact", (kind, absent) -> intermittentContact);
        timings.compute("saturation", (kind, absent) -> saturation);
        timings.compute("droppedSamples", (kind, absent) -> droppedSamples);
        return timings;
    }
}
