package myobench.system.recognizer.hmm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Trial;
import myobench.system.activity.Streams;
import myobench.system.feature.TimeDomain;
import myobench.system.feature.Windowing;

/**
 * A training trial reduced to moving averages.
 *
 * @param whole the averages of the windows that lie inside the trial
 * @param overlapping the averages of every window that touches the trial, with silence beyond its ends
 * @param outside the share of each overlapping window that lies beyond the trial
 */
record Example(String label, List<double[]> whole, List<double[]> overlapping, double[] outside) {
    static Example of(Trial trial, Layout input, Streams streams, Windowing windows) {
        Block signal = streams.start(input).apply(trial.samples());
        int length = windows.lengthSamples();
        int step = windows.stepSamples();
        int leading = (length - 1) / step;
        int channels = signal.channels();
        Block padded = Block.join(
                channels, List.of(Block.zeros(leading * step, channels), signal, Block.zeros(length - 1, channels)));
        List<double[]> overlapping = windows.features(padded, TimeDomain::mav);
        List<double[]> whole = new ArrayList<>();
        double[] outside = new double[overlapping.size()];
        for (int i = 0; i < outside.length; i++) {
            int start = (i - leading) * step;
            int inside = Math.min(start + length, signal.samples()) - Math.max(start, 0);
            outside[i] = 1 - (double) inside / length;
            if (inside == length) {
                whole.add(overlapping.get(i));
            }
        }
        return new Example(trial.label(), whole, overlapping, outside);
    }

    boolean isRest() {
        return label.equals(Segment.REST);
    }

    /** The averages that a stream would give if rest came before and after the trial. */
    List<double[]> between(double[] rest) {
        return IntStream.range(0, outside.length)
                .mapToObj(i -> IntStream.range(0, rest.length)
                        .mapToDouble(c -> overlapping.get(i)[c] + outside[i] * rest[c])
                        .toArray())
                .toList();
    }
}
