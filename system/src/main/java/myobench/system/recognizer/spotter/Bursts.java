package myobench.system.recognizer.spotter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Segment;
import myobench.system.feature.Examples;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The bursts of the training trials, and variants of them. A few trials then stand for other timings and efforts, and
 * half a minute of activity for activities that were never recorded.
 */
final class Bursts {
    /** A burst is judged if it has this share of the strength of the weakest training gestures. */
    private static final double GATE_SHARE = 0.5;

    private static final double WEAKEST_PERCENT = 5;

    /** Each example of a gesture is learnt this much weaker and stronger. */
    private static final double EFFORT_FACTOR = 1.25;

    /** In another trial of a held gesture, any moment with this share of the peak may be the peak. */
    private static final double PLATEAU_SHARE = 0.85;

    private static final double SURROUNDING_GAIN = 0.7;
    private static final int ACTIVITY_VARIANTS = 16;

    /** The standard deviation of the logarithm of a variant's gain. */
    private static final double ACTIVITY_SCATTER = 0.3;

    /** These bound the time that training takes. */
    private static final int MOST_GESTURE_EXAMPLES = 1500;

    private static final int FEWEST_PER_GESTURE = 14;
    private static final int MOST_ACTIVITY_EXAMPLES = 8000;

    private final int channels;
    private final List<Track> gestures;
    private final List<Span> activity;
    private final double scale;
    private final double gate;

    /** A trial as the span around each of its frames. */
    record Track(String label, List<Span> spans) {
        /** Beyond its ends lie {@code quiet} frames, as they do for a stream. */
        static Track of(String label, List<Frame> frames, Frame quiet, int reach) {
            List<Frame> padded = new ArrayList<>(Collections.nCopies(reach, quiet));
            padded.addAll(frames);
            padded.addAll(Collections.nCopies(reach, quiet));
            return new Track(
                    label,
                    IntStream.range(0, frames.size())
                            .mapToObj(i -> new Span(padded.subList(i, i + 2 * reach + 1)))
                            .toList());
        }

        boolean isRest() {
            return label.equals(Segment.REST);
        }

        double[] strengths() {
            return spans.stream().mapToDouble(Span::strength).toArray();
        }
    }

    Bursts(List<Track> tracks, int channels) {
        this.channels = channels;
        gestures = tracks.stream().filter(track -> !track.isRest()).toList();
        double[] peaks = gestures.stream()
                .mapToDouble(track -> StatUtils.max(track.strengths()))
                .toArray();
        scale = Math.max(SpotterClassifier.LEAST_SCALE, StatUtils.percentile(peaks, 50));
        double weakest = GATE_SHARE * StatUtils.percentile(peaks, WEAKEST_PERCENT);
        gate = weakest;
        activity = tracks.stream()
                .filter(Track::isRest)
                .flatMap(track -> track.spans().stream())
                .filter(span -> span.strength() > weakest / EFFORT_FACTOR && span.isPeak())
                .toList();
    }

    /** The strength of a typical gesture. */
    double scale() {
        return scale;
    }

    /** The strength below which no burst is a gesture. */
    double gate() {
        return gate;
    }

    /** Each gesture a little early and late, weaker and stronger, and amid activity. */
    Examples gestures(Draws draws) {
        long labels = gestures.stream().map(Track::label).distinct().count();
        Examples examples = new Examples((int) Math.max(FEWEST_PER_GESTURE, MOST_GESTURE_EXAMPLES / labels));
        for (Track track : gestures) {
            double[] strengths = track.strengths();
            int peak = Vectors.highest(strengths);
            Span best = track.spans().get(peak);
            int shift = Math.max(1, best.reach() / 6);
            List<Span> variants = new ArrayList<>();
            for (int i = peak % shift; i < strengths.length; i += shift) {
                int away = Math.abs(i - peak) / shift;
                if (away <= 1 || (away % 2 == 0 && strengths[i] >= PLATEAU_SHARE * strengths[peak])) {
                    variants.add(track.spans().get(i).changed(0, gains(() -> EFFORT_FACTOR)));
                    variants.add(track.spans().get(i).changed(0, gains(() -> 1 / EFFORT_FACTOR)));
                }
            }
            // Beyond the limit every second example is dropped, which must not be every weak one.
            draws.shuffle(variants);
            variants.add(activity.isEmpty() ? best : best.amid(SURROUNDING_GAIN, anyActivity(draws)));
            examples.add(track.label(), features(variants));
        }
        return examples;
    }

    /** Each burst of the rest trials, as it is and in other muscles at other strengths; and each brief gesture, sustained. */
    List<double[]> others(Draws draws) {
        Examples examples = new Examples(MOST_ACTIVITY_EXAMPLES);
        int count = Math.min(ACTIVITY_VARIANTS, MOST_ACTIVITY_EXAMPLES / Math.max(1, activity.size()) - 1);
        for (Span burst : activity) {
            List<Span> variants = new ArrayList<>(List.of(burst));
            for (int i = 0; i < count; i++) {
                double effort = draws.factor(ACTIVITY_SCATTER);
                variants.add(burst.changed(
                        draws.generator().nextInt(channels), gains(() -> effort * draws.factor(ACTIVITY_SCATTER))));
            }
            examples.add(Segment.REST, features(variants));
        }
        for (Track track : gestures) {
            Span best = track.spans().get(Vectors.highest(track.strengths()));
            if (best.isBrief()) {
                examples.add(Segment.REST, features(List.of(best.sustained())));
            }
        }
        return Examples.vectors(examples.rows());
    }

    private Span anyActivity(Draws draws) {
        return activity.get(draws.generator().nextInt(activity.size()));
    }

    private double[] gains(DoubleSupplier gain) {
        return DoubleStream.generate(gain).limit(channels).toArray();
    }

    private List<double[]> features(List<Span> spans) {
        return spans.stream().map(span -> span.features(scale)).toList();
    }
}
