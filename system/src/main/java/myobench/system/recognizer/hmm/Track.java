package myobench.system.recognizer.hmm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Segment;
import myobench.system.math.Vectors;

/**
 * A training trial as a decoder would see it, before whitening: inactive frames are all zeros.
 *
 * @param peak the frame of the highest level
 */
record Track(String label, double[][] frames, boolean[] active, int peak) {
    /**
     * A rest trial counts as active throughout, so that the model of rest learns what a false onset looks like. So does
     * a gesture that is too weak for an onset.
     */
    static Track of(Example example, Onset onset) {
        List<double[]> averages = example.between(onset.rest());
        int peak = IntStream.range(0, averages.size())
                .boxed()
                .max(Comparator.comparingDouble(t -> onset.level(averages.get(t))))
                .orElseThrow();
        boolean ungated = example.isRest() || !onset.active(averages.get(peak), false);
        double[][] frames = new double[averages.size()][];
        boolean[] active = new boolean[frames.length];
        for (int t = 0; t < frames.length; t++) {
            active[t] = ungated || onset.active(averages.get(t), t > 0 && active[t - 1]);
            frames[t] = active[t] ? onset.compress(averages.get(t)) : new double[onset.rest().length];
        }
        return new Track(example.label(), frames, active, peak);
    }

    Stream<double[]> activeFrames() {
        return IntStream.range(0, frames.length).filter(t -> active[t]).mapToObj(t -> frames[t]);
    }

    /** The whitened training segments, each of {@code length} frames, with rest beyond the trial's ends. */
    Stream<double[][]> segments(Form form, int length, double[][] whitening) {
        double[][] whitened = Arrays.stream(frames)
                .map(frame -> Vectors.times(whitening, frame))
                .toArray(double[][]::new);
        double[] rest = new double[whitening.length];
        return starts(form, length)
                .mapToObj(start -> IntStream.range(start, start + length)
                        .mapToObj(t -> t >= 0 && t < whitened.length ? whitened[t] : rest)
                        .toArray(double[][]::new));
    }

    /**
     * A short segment starts at the onset that leads to the peak. A long one is centred on the peak, and on every
     * active frame a whole number of half segments away, since a held gesture is decoded all along its length.
     */
    private IntStream starts(Form form, int length) {
        if (form == Form.SHORT && !label.equals(Segment.REST)) {
            int onset = peak;
            while (onset > 0 && active[onset - 1]) {
                onset--;
            }
            return IntStream.of(onset);
        }
        int hop = form == Form.SHORT ? length : Math.max(1, length / 2);
        return IntStream.iterate(peak % hop, t -> t < frames.length, t -> t + hop)
                .filter(t -> active[t])
                .map(t -> t - length / 2);
    }
}
