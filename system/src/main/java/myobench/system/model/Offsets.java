package myobench.system.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import org.apache.commons.math3.stat.StatUtils;

/** Finds channels that lie further from zero than their signal reaches, which hides that signal from unfiltered features. */
final class Offsets {

    /** Each channel's mean is taken over stretches of this length, so that a slow drift counts too. */
    private static final double STRETCH_S = 0.5;

    private static final int MOST_NAMED = 8;

    private final Windowing stretches;
    private final double[] offsetPowers;
    private final double[] signalPowers;

    Offsets(Layout layout) {
        int samples = (int) Math.max(2, Math.min(layout.sampleAt(STRETCH_S), 10_000));
        stretches = new Windowing(layout, samples, samples);
        offsetPowers = new double[layout.channels()];
        signalPowers = new double[layout.channels()];
    }

    /** Takes the blocks of one recording. Several recordings add up. */
    Consumer<Block> watch() {
        return new WindowStream(stretches, (stretch, number) -> {
            for (int c = 0; c < stretch.channels(); c++) {
                double[] values = stretch.channel(c);
                double mean = StatUtils.mean(values);
                offsetPowers[c] += mean * mean;
                signalPowers[c] += StatUtils.populationVariance(values, mean);
            }
        })::accept;
    }

    /** A sentence for the user, if the classifier minds an offset and one of the channels that it uses has one. */
    Optional<String> warning(Classifier classifier, List<Integer> used) {
        int[] channels = used.stream()
                .mapToInt(c -> c - 1)
                .sorted()
                .filter(c -> signalPowers[c] > 0 && offsetPowers[c] > signalPowers[c])
                .toArray();
        return classifier
                .offsetRemedy()
                .filter(remedy -> channels.length > 0)
                .map(remedy -> "channel "
                        + Arrays.stream(channels)
                                .limit(MOST_NAMED)
                                .mapToObj(c -> Integer.toString(c + 1))
                                .collect(Collectors.joining(", "))
                        + (channels.length > MOST_NAMED ? " and others" : "")
                        + ": the offset from zero is larger than the signal's RMS, which spoils unfiltered features; train with --set "
                        + remedy);
    }
}
