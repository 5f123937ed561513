package myobench.scenarios.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Spectrum;
import myobench.signals.format.ChannelSelection;
import myobench.simulator.head.Head;
import myobench.system.Trial;
import myobench.system.math.Spatial;
import myobench.system.recognizer.eeg.Band;
import myobench.system.recognizer.eeg.MuPeak;
import myobench.system.recognizer.eeg.Sites;
import org.apache.commons.math3.util.MathArrays;

/** The spectra of a recording's trials by label, at every electrode and at the Laplacians of C3 and C4. */
final class Rhythms {
    /** A rhythm takes this long to settle after its cue. */
    static final double SETTLING_S = 0.5;

    private static final double FROM_HZ = 7.5;
    private static final double TO_HZ = 13.5;

    private final List<String> names;
    private final double rateHz;
    private final double[][] laplacians;
    private final Map<String, List<List<Spectrum>>> spectra = new TreeMap<>();
    private final double[][] covariance;

    /** Of the rows of one subject. Each trial must last a second and a half, or it is left out. */
    Rhythms(List<Row> rows, double skippedS) {
        try (TrialReader trials = new TrialReader(rows)) {
            rateHz = trials.layout().rateHz();
            Trial trial = trials.next();
            int[] scalp = Sites.scalp(trial.names());
            names = Arrays.stream(scalp).mapToObj(trial.names()::get).toList();
            laplacians = Sites.laplacians(names);
            covariance = new double[scalp.length][scalp.length];
            add(trial, scalp, skippedS);
            trials.forEachRemaining(each -> add(each, scalp, skippedS));
        }
    }

    List<String> names() {
        return names;
    }

    boolean has(String label) {
        return spectra.containsKey(label);
    }

    /** The peak at rest, over both motor cortices. */
    MuPeak peak() {
        return MuPeak.of(Spectrum.mean(IntStream.range(0, laplacians.length)
                .mapToObj(k -> mean(Segment.REST, names.size() + k))
                .toList()));
    }

    /** The share of its resting power from 8 to 13 Hz that the side opposite a hand loses; the mean of both hands. */
    double drop(boolean laplacian) {
        return Head.HANDS.stream()
                .filter(hand -> has(hand) && opposite(hand, laplacian) >= 0)
                .mapToDouble(hand -> -change(hand, opposite(hand, laplacian)))
                .average()
                .orElse(Double.NaN);
    }

    /** The change of the power from 8 to 13 Hz at a channel, as a share of that at rest. */
    double change(String label, int channel) {
        return mean(label, channel).power(FROM_HZ, TO_HZ)
                        / mean(Segment.REST, channel).power(FROM_HZ, TO_HZ)
                - 1;
    }

    /** The channel of C3 for the right hand and of C4 for the left; negative if there is none. */
    int opposite(String hand, boolean laplacian) {
        int channel = names.stream().map(ChannelSelection::bare).toList().indexOf(hand.equals("left") ? "c4" : "c3");
        return channel < 0 || !laplacian
                ? channel
                : names.size()
                        + IntStream.range(0, laplacians.length)
                                .filter(k -> laplacians[k][channel] == 1)
                                .findFirst()
                                .orElseThrow();
    }

    Spectrum mean(String label, int channel) {
        return Spectrum.mean(Objects.requireNonNull(spectra.get(label)).stream()
                .map(each -> each.get(channel))
                .toList());
    }

    /** From 1 to 30 Hz, summed over the trials. */
    double[][] covariance() {
        return covariance;
    }

    private void add(Trial trial, int[] scalp, double skippedS) {
        Block whole = trial.samples().pick(scalp);
        int first = (int) (skippedS * rateHz);
        int window = Integer.highestOneBit((int) (2.1 * rateHz));
        if (whole.samples() - first < window) {
            return;
        }
        Block held = whole.slice(first, whole.samples());
        Block all = Block.beside(List.of(held, Spatial.mix(laplacians, held)));
        spectra.computeIfAbsent(trial.label(), label -> new ArrayList<>())
                .add(IntStream.range(0, all.channels())
                        .mapToObj(c -> Spectrum.of(all.channel(c), rateHz, window))
                        .toList());
        Block band = Band.WIDE.filter(new Layout(rateHz, scalp.length)).apply(whole);
        double[][] own = Spatial.covariance(List.of(band.slice(first, band.samples())));
        Arrays.setAll(covariance, i -> MathArrays.ebeAdd(covariance[i], own[i]));
    }
}
