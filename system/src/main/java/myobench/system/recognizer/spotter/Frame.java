package myobench.system.recognizer.spotter;

import java.util.Arrays;
import myobench.signals.Block;
import myobench.system.math.Vectors;

/**
 * One step of a signal, reduced to its second moments.
 *
 * @param moments by distance and channel: the mean product of a channel with the one that far after it, round the ring.
 *     Those at a distance of 0 are the powers
 * @param amplitude the mean of the channels' RMS
 */
record Frame(double[][] moments, double amplitude) {
    /** Channels further apart share little, and would make a large grid's features too many. */
    private static final int FURTHEST = 4;

    private Frame(double[][] moments) {
        this(moments, Arrays.stream(moments[0]).map(Math::sqrt).sum() / moments[0].length);
    }

    /** The number of distances, 0 among them. */
    static int distances(int channels) {
        return 1 + Math.min(FURTHEST, channels / 2);
    }

    static Frame of(Block window) {
        double[][] signals = window.byChannel();
        double[][] moments = new double[distances(signals.length)][signals.length];
        for (int d = 0; d < moments.length; d++) {
            for (int c = 0; c < signals.length; c++) {
                moments[d][c] = Vectors.dot(signals[c], signals[(c + d) % signals.length]) / window.samples();
            }
        }
        return new Frame(moments);
    }

    /** Of channels that have these powers and nothing in common. */
    static Frame uncorrelated(double[] powers) {
        double[][] moments = new double[distances(powers.length)][powers.length];
        moments[0] = powers;
        return new Frame(moments);
    }

    double[] powers() {
        return moments[0];
    }

    /** With an independent signal added, whose amplitude is scaled by {@code gain}. */
    Frame plus(double gain, Frame other) {
        double[][] sum = Arrays.stream(moments).map(double[]::clone).toArray(double[][]::new);
        for (int d = 0; d < sum.length; d++) {
            Vectors.addScaled(sum[d], gain * gain, other.moments[d]);
        }
        return new Frame(sum);
    }

    /** With the ring turned by some channels, and then a gain on each. */
    Frame changed(int turn, double[] gains) {
        int channels = gains.length;
        double[][] changed = new double[moments.length][channels];
        for (int d = 0; d < moments.length; d++) {
            for (int c = 0; c < channels; c++) {
                changed[d][c] = gains[c] * gains[(c + d) % channels] * moments[d][(c + turn) % channels];
            }
        }
        return new Frame(changed);
    }
}
