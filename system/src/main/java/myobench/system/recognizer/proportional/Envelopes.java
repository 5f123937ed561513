package myobench.system.recognizer.proportional;

import java.util.function.ObjLongConsumer;
import myobench.signals.Block;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.FrontEnd;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;

/**
 * The inputs of the regression along one stream: each channel's MAV and waveform length, as they are and as fourth roots, each smoothed
 * over a short and a longer span of time. Weighing these against each other matches the lag of a muscle's force.
 */
final class Envelopes {

    /** Beyond so many, neighbouring channels are pooled, which bounds the time of training. */
    private static final int MOST_CHANNELS = 32;

    private static final int KINDS = 4;

    private final Acquisition acquisition;
    private final Windowing windows;
    private final WindowStream stream;
    private final double[] timeConstantsS;
    private final double[] smoothed;
    private final int groups;

    /** The handler gets each window's inputs, which are its to keep, and the window's number. */
    Envelopes(FrontEnd frontEnd, double[] timeConstantsS, ObjLongConsumer<double[]> handler) {
        this.timeConstantsS = timeConstantsS;
        acquisition = new Acquisition(frontEnd.layout(), frontEnd.filter());
        windows = frontEnd.windows();
        groups = Math.min(MOST_CHANNELS, frontEnd.layout().channels());
        smoothed = new double[size(frontEnd, timeConstantsS)];
        stream = new WindowStream(windows, (window, number) -> handler.accept(advance(window, number), number));
    }

    static int size(FrontEnd frontEnd, double[] timeConstantsS) {
        return KINDS * Math.min(MOST_CHANNELS, frontEnd.layout().channels()) * timeConstantsS.length;
    }

    void accept(Block block) {
        stream.accept(acquisition.process(block));
    }

    /** The first window starts every smoother at its level. Each later one adds the samples that are new in it. */
    private double[] advance(Block window, long number) {
        int fresh = Math.max(2, Math.min(windows.stepSamples(), window.samples()));
        double[] levels = levels(number == 0 ? window : window.slice(window.samples() - fresh, window.samples()));
        for (int t = 0; t < timeConstantsS.length; t++) {
            double share = number == 0 ? 1 : -Math.expm1(-windows.startS(1) / timeConstantsS[t]);
            for (int i = 0; i < levels.length; i++) {
                smoothed[t * levels.length + i] += share * (levels[i] - smoothed[t * levels.length + i]);
            }
        }
        return smoothed.clone();
    }

    private double[] levels(Block samples) {
        double[] levels = new double[KINDS * groups];
        for (int c = 0; c < samples.channels(); c++) {
            double size = 0;
            double length = 0;
            for (int n = 0; n < samples.samples(); n++) {
                size += Math.abs(samples.get(n, c));
                length += n == 0 ? 0 : Math.abs(samples.get(n, c) - samples.get(n - 1, c));
            }
            int group = c * groups / samples.channels();
            size /= samples.samples();
            length /= samples.samples() - 1;
            levels[group] += size;
            levels[groups + group] += length;
            // Roots spread out the weak forces, as a logarithm would, and need no floor.
            levels[2 * groups + group] += Math.sqrt(Math.sqrt(size));
            levels[3 * groups + group] += Math.sqrt(Math.sqrt(length));
        }
        return levels;
    }
}
