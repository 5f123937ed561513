package myobench.system.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.acquisition.Acquisition;
import myobench.system.calibration.Signature;
import myobench.system.calibration.Wiring;
import myobench.system.feature.TimeDomain;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures how strong a contraction is, for {@link Decision#level}: the logarithm of the channels' mean ratio to rest.
 *
 * @param channels the indices of those that the recognizer uses
 * @param rest each channel's level at rest, on the signature's scale
 * @param contrast the logarithm of the weakest gesture's ratio to rest, which is the unit of a level
 */
record LevelMeter(Layout layout, Signature signature, int[] channels, double[] rest, double contrast) {
    private static final double WINDOW_MS = 150;
    private static final double STEP_MS = 25;

    /** A recognizer that waits for more signal gets the level of the moment that it speaks for, or this much later. */
    private static final double AHEAD_S = 0.2;

    /** If the typical gesture is no louder than this, amplitude does not show contractions. */
    private static final double LEAST_CONTRAST = Math.log(1.5);

    /** Without rest trials, the weakest gesture is taken to be this far above rest. */
    private static final double ASSUMED_CONTRAST = Math.log(4);

    private record Reading(double endS, double level) {}

    /** None if the model has no signature, or one whose gestures are about as loud as its rest. */
    static Optional<LevelMeter> of(Layout layout, List<String> labels, Signature signature, Wiring wiring) {
        if (!signature.known() || layout.sampleAt(WINDOW_MS / 1000) < 2) {
            return Optional.empty();
        }
        int[] channels =
                wiring.channels().stream().mapToInt(number -> number - 1).toArray();
        List<double[]> gestures = new ArrayList<>(List.of(signature.patterns()));
        int restIndex = labels.indexOf(Segment.REST);
        double[] rest = restIndex >= 0 ? gestures.remove(restIndex) : assumedRest(gestures, channels);
        double[] contrasts = contrasts(gestures, rest, channels);
        if (StatUtils.percentile(contrasts, 50) < LEAST_CONTRAST) {
            return Optional.empty();
        }
        // A gesture that hardly differs from rest would make the unit vanish.
        double contrast = Math.max(LEAST_CONTRAST / 2, StatUtils.min(contrasts));
        return Optional.of(new LevelMeter(layout, signature, channels, rest, contrast));
    }

    /** Starts a decoder, and gives each of its decisions a level on its way to {@code handler}. */
    Decoder around(Function<Consumer<Decision>, Decoder> starter, Consumer<Decision> handler) {
        Acquisition acquisition = new Acquisition(layout);
        Windowing windows = Windowing.of(Acquisition.output(layout), WINDOW_MS, STEP_MS);
        Queue<Reading> readings = new ArrayDeque<>();
        WindowStream stream = new WindowStream(windows, (window, number) -> {
            double level = above(signature.levels(TimeDomain.mav(window)), rest, channels) / contrast;
            readings.add(new Reading(windows.endS(number), level));
        });
        double[] latest = {0};
        Decoder inner = starter.apply(decision -> {
            double untilS = Math.min(decision.timeS(), decision.toS() + AHEAD_S);
            while (!readings.isEmpty() && readings.element().endS() <= untilS) {
                latest[0] = readings.remove().level();
            }
            handler.accept(decision.withLevel(latest[0]));
        });
        return new Decoder() {
            @Override
            public void accept(Block block) {
                CheckedTrials.requireDecodable(layout, block);
                stream.accept(acquisition.process(block));
                inner.accept(block);
            }

            @Override
            public void finish() {
                inner.finish();
            }
        };
    }

    /** Each channel's lowest level in any gesture, lowered further if that leaves a gesture too close. */
    private static double[] assumedRest(List<double[]> gestures, int[] channels) {
        double[] lowest = IntStream.range(0, gestures.get(0).length)
                .mapToDouble(c ->
                        gestures.stream().mapToDouble(each -> each[c]).min().orElseThrow())
                .toArray();
        double lack = Math.max(0, ASSUMED_CONTRAST - StatUtils.min(contrasts(gestures, lowest, channels)));
        return Arrays.stream(lowest).map(level -> level - lack).toArray();
    }

    private static double[] contrasts(List<double[]> gestures, double[] rest, int[] channels) {
        return gestures.stream()
                .mapToDouble(each -> above(each, rest, channels))
                .toArray();
    }

    private static double above(double[] levels, double[] rest, int[] channels) {
        double sum = 0;
        for (int c : channels) {
            sum += Math.exp(levels[c] - rest[c]);
        }
        return Math.log(sum / channels.length);
    }
}
