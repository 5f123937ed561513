package myobench.system.recognizer.spotter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** The frames on both sides of one moment. Their number is odd. */
record Span(List<Frame> frames) {
    private static final int MOST_BINS = 8;

    /** Added to amplitudes before the logarithm, as shares of a typical peak. The first hides how quiet the rest is. */
    private static final double ENVELOPE_FLOOR = 0.1;

    private static final double PATTERN_FLOOR = 0.02;

    /** The weight of the pattern, beside 1 for the envelopes and for the correlations. */
    private static final double PATTERN_WEIGHT = 1.2;

    /** The length of {@link #features}. */
    static int featureCount(int reach, int channels) {
        return (bins(2 * reach + 1) + Frame.distances(channels)) * channels;
    }

    /** The number of frames on each side of the middle. */
    int reach() {
        return frames.size() / 2;
    }

    /** A peak is the strongest moment within this many frames. */
    int peakRadius() {
        return 2 * reach() / 3;
    }

    /** The amplitude around the middle, under a triangular window. */
    double strength() {
        return strength(reach());
    }

    /** Whether the middle is a peak; of equal moments, the first is. */
    boolean isPeak() {
        double own = strength();
        return IntStream.rangeClosed(1, peakRadius())
                .allMatch(away -> strength(reach() - away) < own && strength(reach() + away) <= own);
    }

    /**
     * What a burst is judged by: each channel's log envelope, the pattern of log amplitudes whatever the effort, and the
     * correlations between channels. {@code scale} is the strength of a typical gesture.
     */
    double[] features(double scale) {
        int channels = frames.get(0).powers().length;
        DoubleStream.Builder features = DoubleStream.builder();
        int bins = bins(frames.size());
        for (int b = 0; b < bins; b++) {
            List<Frame> bin = frames.subList(b * frames.size() / bins, (b + 1) * frames.size() / bins);
            for (int c = 0; c < channels; c++) {
                double sum = 0;
                for (Frame frame : bin) {
                    sum += Math.sqrt(frame.powers()[c]);
                }
                features.add(Math.log(sum / bin.size() / scale + ENVELOPE_FLOOR) / Math.sqrt(bins));
            }
        }
        double[] rms = Arrays.stream(meanMoments(0))
                .map(power -> Math.sqrt(power) + PATTERN_FLOOR * scale)
                .toArray();
        double[] pattern = Arrays.stream(rms).map(Math::log).toArray();
        double effort = StatUtils.mean(pattern);
        Arrays.stream(pattern).forEach(level -> features.add(PATTERN_WEIGHT * (level - effort)));
        for (int d = 1; d < Frame.distances(channels); d++) {
            double[] products = meanMoments(d);
            for (int c = 0; c < channels; c++) {
                features.add(products[c] / rms[c] / rms[(c + d) % channels]);
            }
        }
        return features.build().toArray();
    }

    /** With the ring turned by some channels, and then a gain on each. */
    Span changed(int turn, double[] gains) {
        return new Span(frames.stream().map(frame -> frame.changed(turn, gains)).toList());
    }

    /** Whether the burst in the middle has fallen to half its strength at both ends. */
    boolean isBrief() {
        return Math.max(strength(0), strength(frames.size() - 1)) < strength() / 2;
    }

    /** With the frames around the middle repeated throughout, as if the contraction never began or ended. */
    Span sustained() {
        int radius = reach() / 4;
        return new Span(IntStream.range(0, frames.size())
                .mapToObj(i -> frames.get(reach() - radius + i % (2 * radius + 1)))
                .toList());
    }

    /**
     * With another span's activity before and after the burst. That gives way as the burst rises to half its strength, and
     * is itself no stronger, so that a weak burst still stands out.
     */
    Span amid(double mostGain, Span activity) {
        double half = Math.max(Double.MIN_NORMAL, strength() / 2);
        double gain = Math.min(mostGain, half / activity.strength());
        return new Span(IntStream.range(0, frames.size())
                .mapToObj(i -> frames.get(i).plus(gain * Math.max(0, 1 - strength(i) / half), activity.frames.get(i)))
                .toList());
    }

    private double strength(int at) {
        int radius = reach() / 3;
        double sum = 0;
        double weights = 0;
        for (int i = Math.max(0, at - radius); i <= Math.min(frames.size() - 1, at + radius); i++) {
            double weight = radius + 1 - Math.abs(i - at);
            sum += weight * frames.get(i).amplitude();
            weights += weight;
        }
        return sum / weights;
    }

    private double[] meanMoments(int distance) {
        return Vectors.mean(
                frames.stream().map(frame -> frame.moments()[distance]).toList());
    }

    private static int bins(int frames) {
        return Math.min(MOST_BINS, frames);
    }
}
