package myobench.system.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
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
 * Measures how strong a contraction is, for {@link Decision#level}: the logarithm of the channels' mean ratio to rest. It
 * also finds the gestures that are {@link Decision#unlikely}.
 *
 * @param channels the indices of those that the recognizer uses
 * @param rest each channel's level at rest, on the signature's scale
 * @param contrast the logarithm of the weakest gesture's ratio to rest, which is the unit of a level
 */
record LevelMeter(
        Layout layout, List<String> labels, Signature signature, int[] channels, double[] rest, double contrast) {
    private static final double WINDOW_MS = 150;
    private static final double STEP_MS = 25;

    /** A recognizer that waits for more signal gets the level of the moment that it speaks for, or this much later. */
    private static final double AHEAD_S = 0.2;

    /** If the typical gesture is no louder than this, amplitude does not show contractions. */
    private static final double LEAST_CONTRAST = Math.log(1.5);

    /** Without rest trials, the weakest gesture is taken to be this far above rest. */
    private static final double ASSUMED_CONTRAST = Math.log(4);

    /** A gesture is unlikely if another's pattern is nearer by this many of the signature's spreads. */
    private static final double MARGIN = 0.25;

    private record Reading(double endS, double[] levels) {}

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
        return Optional.of(new LevelMeter(layout, labels, signature, channels, rest, contrast));
    }

    /** Starts a decoder, and gives each of its decisions a level on its way to {@code handler}. */
    Decoder around(Function<Consumer<Decision>, Decoder> starter, Consumer<Decision> handler) {
        Acquisition acquisition = new Acquisition(layout);
        Windowing windows = Windowing.of(Acquisition.output(layout), WINDOW_MS, STEP_MS);
        Queue<Reading> readings = new ArrayDeque<>();
        WindowStream stream = new WindowStream(
                windows,
                (window, number) ->
                        readings.add(new Reading(windows.endS(number), signature.levels(TimeDomain.mav(window)))));
        double[][] latest = {rest};
        Decoder inner = starter.apply(decision -> {
            double untilS = Math.min(decision.timeS(), decision.toS() + AHEAD_S);
            while (!readings.isEmpty() && readings.element().endS() <= untilS) {
                latest[0] = readings.remove().levels();
            }
            // One moment's pattern cannot dispute a recognizer that has waited to see a gesture's course.
            Set<String> unlikely = decision.toS() < decision.timeS() ? Set.of() : unlikely(latest[0]);
            handler.accept(decision.measured(above(latest[0], rest, channels) / contrast, unlikely));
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

    /** Effort counts for little in a signature's distances, so the overshoot of an onset does not mislead them. */
    private Set<String> unlikely(double[] levels) {
        Map<String, Double> distances = new HashMap<>();
        IntStream.range(0, labels.size()).forEach(k -> distances.put(labels.get(k), signature.distance(levels, k)));
        distances.remove(Segment.REST);
        double nearest = Collections.min(distances.values());
        distances.values().removeIf(distance -> distance <= nearest + MARGIN);
        return Set.copyOf(distances.keySet());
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
