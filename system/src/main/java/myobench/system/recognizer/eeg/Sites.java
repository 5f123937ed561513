package myobench.system.recognizer.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.signals.format.ChannelSelection;
import myobench.system.UntrainableException;
import org.ejml.simple.SimpleMatrix;

/** Finds electrodes by their 10-10 names, however a file spells them. Channels count from 0. */
public final class Sites {
    static final String HELP = "Channels by name or number, or motor, scalp or all. Default: ";

    private static final Pattern MOTOR = site("(fc|c|cp)[1-6z]");
    private static final Pattern SCALP = site("(fp|af|f|ft|fc|t|c|tp|cp|p|po|o|i)(\\d|10|z)");

    /** For C3 and C4: the nearest four neighbours, then those of the 10-20 system. */
    private static final Map<String, List<String>> NEIGHBOURS =
            Map.of("c3", List.of("fc3|cp3|c1|c5", "f3|p3|cz|t7|t3"), "c4", List.of("fc4|cp4|c2|c6", "f4|p4|cz|t8|t4"));

    private Sites() {}

    /** {@code wanted} is the value of a recognizer's option {@code sites}, and {@code usual} stands in for none. */
    static int[] choose(List<String> wanted, String usual, List<String> names, String recognizer) {
        String choice = wanted.isEmpty() ? usual : String.join(",", wanted);
        String key = "system." + recognizer + ".sites";
        int[] chosen = switch (choice.toLowerCase(Locale.ROOT)) {
            case "all" -> IntStream.range(0, names.size()).toArray();
            case "motor" -> matching(names, MOTOR);
            case "scalp" -> matching(names, MOTOR).length == 0 ? new int[0] : scalp(names);
            default -> ChannelSelection.parse(choice, names, key);
        };
        if (chosen.length == 0) {
            List<String> named =
                    names.stream().filter(name -> !name.isEmpty()).limit(4).toList();
            throw new UntrainableException("no channel lies over the motor cortex: "
                    + (named.isEmpty() ? "the channels have no names" : "found " + String.join(", ", named))
                    + "; expected names such as C3 and C4, or --set " + key + "=all");
        }
        return chosen;
    }

    /** Every channel with a name of the 10-10 system. */
    public static int[] scalp(List<String> names) {
        return matching(names, SCALP);
    }

    /** The channels named {@code EMG L1} and so on, for the side {@code l} or {@code r}. */
    static int[] forearm(List<String> names, char side) {
        return IntStream.range(0, names.size())
                .filter(c -> names.get(c).toLowerCase(Locale.ROOT).matches("emg[ _-]?" + side + ".*"))
                .toArray();
    }

    /** As {@link #overTheHands}, but without C3 and C4 every channel stands for itself. */
    public static double[][] laplacians(List<String> names) {
        double[][] rows = overTheHands(names);
        return rows.length > 0 ? rows : SimpleMatrix.identity(names.size()).toArray2();
    }

    /** Weights for C3 and for C4, where present, each less the mean of the neighbours that it has. */
    static double[][] overTheHands(List<String> names) {
        List<double[]> rows = new ArrayList<>();
        for (String centre : List.of("c3", "c4")) {
            int[] found = matching(names, site(centre));
            if (found.length > 0) {
                double[] row = new double[names.size()];
                row[found[0]] = 1;
                Objects.requireNonNull(NEIGHBOURS.get(centre)).stream()
                        .map(ring -> matching(names, site(ring)))
                        .filter(ring -> ring.length >= 2)
                        .findFirst()
                        .ifPresent(ring -> Arrays.stream(ring).forEach(c -> row[c] = -1.0 / ring.length));
                rows.add(row);
            }
        }
        return rows.toArray(double[][]::new);
    }

    /** A name may end in its reference, as in {@code C3-A2}. */
    private static Pattern site(String places) {
        return Pattern.compile("(" + places + ")(-\\w+)?");
    }

    private static int[] matching(List<String> names, Pattern site) {
        return IntStream.range(0, names.size())
                .filter(c -> site.matcher(ChannelSelection.bare(names.get(c))).matches())
                .toArray();
    }
}
