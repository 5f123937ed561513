package myobench.system.recognizer.llgmn;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.system.Shapes;

/**
 * Parts a frame of envelopes into a pattern, a strength and a click.
 *
 * @param rest each channel's envelope at rest
 * @param floor guards eq. 1, which at rest divides nothing by nothing
 * @param clickChannel counted from 1; 0 for none
 * @param clickLevel the envelope above which that channel clicks
 */
record Scaling(double[] rest, double floor, int clickChannel, double clickLevel) {
    Scaling {
        Shapes.require(floor > 0, "floor must be positive");
        Shapes.require(clickChannel >= 0 && clickChannel <= rest.length, "clickChannel is no channel");
    }

    /** Eq. 1: each channel's share of the activity above rest. */
    double[] pattern(double[] frame) {
        double[] excess = excess(frame).map(value -> value + floor).toArray();
        double sum = Arrays.stream(excess).sum();
        return Arrays.stream(excess).map(value -> value / sum).toArray();
    }

    /** The numerator of eq. 15. */
    double strength(double[] frame) {
        return excess(frame).sum();
    }

    boolean clicks(double[] frame) {
        return clickChannel > 0 && frame[clickChannel - 1] > clickLevel;
    }

    int patternSize() {
        return rest.length - (clickChannel > 0 ? 1 : 0);
    }

    private DoubleStream excess(double[] frame) {
        return IntStream.range(0, rest.length)
                .filter(c -> c + 1 != clickChannel)
                .mapToDouble(c -> Math.max(0, frame[c] - rest[c]));
    }
}
