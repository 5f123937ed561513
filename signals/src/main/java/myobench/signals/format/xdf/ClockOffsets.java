package myobench.signals.format.xdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Turns a stream's time stamps into the recorder's time. The measured offsets between the two clocks are fitted with a
 * line, and with a new one after each restart of the stream's clock.
 */
final class ClockOffsets {
    /** At one measurement in five seconds, almost a week. */
    private static final int MOST_MEASUREMENTS = 100_000;

    private static final double JUMP_S = 1;

    private record Measurement(double timeS, double offsetS) {}

    private record Line(double fromS, double toS, Measurement point, double slope) {
        /** Through the medians of both halves, so that a few delayed measurements do not tilt it. */
        static Line through(List<Measurement> all) {
            Measurement early = median(all.subList(0, (all.size() + 1) / 2));
            Measurement late = median(all.subList(all.size() / 2, all.size()));
            double slope = late.timeS > early.timeS ? (late.offsetS - early.offsetS) / (late.timeS - early.timeS) : 0;
            return new Line(all.get(0).timeS, all.get(all.size() - 1).timeS, early, slope);
        }

        double distanceS(double timeS) {
            return Math.max(0, Math.max(fromS - timeS, timeS - toS));
        }
    }

    private final List<Measurement> measurements = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private int current;
    private double previousS = Double.NaN;

    void add(double timeS, double offsetS) {
        if (Math.abs(timeS) < 1e15 && Math.abs(offsetS) < 1e15 && measurements.size() < MOST_MEASUREMENTS) {
            measurements.add(new Measurement(timeS, offsetS));
        }
    }

    /** For stamps in the order of the file, once all offsets are known. */
    double corrected(double stampS) {
        if (measurements.isEmpty()) {
            return stampS;
        }
        if (lines.isEmpty()) {
            fit();
        }
        while (current + 1 < lines.size() && hasRestarted(stampS)) {
            current++;
            previousS = stampS;
        }
        previousS = stampS;
        Line line = lines.get(current);
        return stampS + line.point.offsetS + line.slope * (stampS - line.point.timeS);
    }

    /** After a restart the same times may come again, so a step back counts as well as nearness. */
    private boolean hasRestarted(double stampS) {
        Line line = lines.get(current);
        Line next = lines.get(current + 1);
        boolean back = next.fromS < line.toS;
        return (back && !Double.isNaN(previousS))
                ? stampS < previousS - JUMP_S
                : next.distanceS(stampS) < line.distanceS(stampS);
    }

    private void fit() {
        int first = 0;
        for (int i = 1; i <= measurements.size(); i++) {
            if (i == measurements.size() || jumps(measurements.get(i - 1), measurements.get(i))) {
                lines.add(Line.through(measurements.subList(first, i)));
                first = i;
            }
        }
    }

    private static boolean jumps(Measurement before, Measurement after) {
        return after.timeS < before.timeS || Math.abs(after.offsetS - before.offsetS) > JUMP_S;
    }

    private static Measurement median(List<Measurement> some) {
        return new Measurement(median(some, Measurement::timeS), median(some, Measurement::offsetS));
    }

    private static double median(List<Measurement> some, ToDoubleFunction<Measurement> part) {
        return new Median().evaluate(some.stream().mapToDouble(part).toArray());
    }
}
