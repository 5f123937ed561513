package myobench.simulator.head;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Key;
import myobench.documents.Names;
import org.jspecify.annotations.Nullable;

/** The keys under {@code head}. With them, the recording is EEG, and the labels left and right mean the two hands. */
public record Head(
        @Key(
                fallback = "64",
                min = 1,
                max = 64,
                help = "Electrodes of the 10-10 system; fewer keep to the motor cortex.")
        int channels,

        @Key(help = "Electrodes by name, such as [C3, C4], in place of channels.")
        List<String> sites,

        @Key(fallback = "none", help = "With both, the electrodes of each forearm follow the EEG as EMG L1 and so on.")
        Forearms forearms,

        @Key(fallback = "real", help = "Imagined movement has a shallower mu drop, and stirs no muscle.")
        Movement movement,

        @Key(fallback = "clear", help = "The subjects' mu rhythm: clear, none, or varied, anywhere between the two.")
        Rhythm mu,

        @Key(fallback = "12", min = 0, max = 200, help = "RMS of a clear mu rhythm at its strongest electrode.")
        double muUv,

        @Key(min = 7, max = 14, help = "Frequency of the mu rhythm. Default: the subject's own, from 9 to 12.")
        @Nullable
        Double muHz,

        @Key(
                fallback = "0.6",
                min = 0,
                max = 1,
                help = "Share of its power that mu loses while the opposite hand moves.")
        double muDrop,

        @Key(fallback = "15", min = 0, max = 500, help = "RMS of the 1/f background from 1 to 40 Hz at the vertex.")
        double backgroundUv,

        @Key(fallback = "12", min = 0, max = 200, help = "RMS of occipital alpha at its strongest electrode.")
        double alphaUv,

        @Key(fallback = "6", min = 0, max = 200, help = "Depth of the slow negative potential opposite a moving hand.")
        double slowUv,

        @Key(fallback = "12", min = 0, max = 120, help = "Blinks, of about 150 uV on the forehead.")
        double blinksPerMin,

        @Key(
                fallback = "3",
                min = 0,
                max = 1000,
                help = "RMS of the jaw's and neck's EMG at rest, at the nearest electrode.")
        double muscleUv,

        @Key(
                fallback = "0",
                min = 0,
                max = 1000,
                help = "Further RMS on the side of a moving hand: a leak that gives the label away.")
        double leakUv,

        @Key(fallback = "25", min = 1, max = 200, help = "Conductivity of brain and scalp over that of the skull.")
        double skullRatio) {
    /** The labels of the two hands, in the order of an intent's efforts. */
    public static final List<String> HANDS = List.of("left", "right");

    /** Whether EMG is recorded too. */
    public enum Forearms {
        NONE,
        BOTH
    }

    /** What the subject does with a hand. */
    public enum Movement {
        REAL,
        IMAGINED
    }

    /** How strong the subjects' mu rhythms are. */
    public enum Rhythm {
        CLEAR,
        VARIED,
        NONE
    }

    public Head {
        sites = sites.stream()
                .map(site -> Names.requireAt("sites", site, Cap.NAMES))
                .distinct()
                .toList();
    }

    /** Those of the scalp. */
    public List<String> electrodes() {
        return sites.isEmpty() ? Cap.NAMES.subList(0, channels) : sites;
    }

    /** Of all channels, with {@code perArm} on each forearm if those are recorded. */
    public List<String> names(int perArm) {
        Stream<String> arms = Stream.of("EMG L", "EMG R")
                .flatMap(arm -> IntStream.rangeClosed(1, forearms == Forearms.BOTH ? perArm : 0)
                        .mapToObj(c -> arm + c));
        return Stream.concat(electrodes().stream(), arms).toList();
    }
}
