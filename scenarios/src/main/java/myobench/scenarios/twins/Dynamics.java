package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Segment;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How a person's levels vary: between repetitions, within a hold, between rests, and as a gesture begins. What the trials
 * cannot show is NaN.
 *
 * @param onsetS from the start of a trial until its level is halfway up from rest
 * @param overshoot the level just after the onset, less that of the last third
 * @param settleS the time constant in which that fades
 */
record Dynamics(Variance repetitions, Variance holds, Variance rest, double onsetS, double overshoot, double settleS) {
    /** An onset shows only in a gesture whose level is this far above rest. */
    private static final double LEAST_RISE = 0.4;

    /** About 10 dB. A held gesture falls by half of that at most. */
    private static final double BRIEF_FALL = 1.2;

    /** Stretches after the onset, in steps of the course. */
    private static final int EARLY_FROM = 2;

    private static final int EARLY_TO = 9;
    private static final int MIDDLE_FROM = 14;
    private static final int MIDDLE_TO = 26;

    static Dynamics of(Sessions person) {
        double restLevel = person.trials(true)
                .mapToDouble(trial -> StatUtils.mean(trial.levels()))
                .average()
                .orElse(Double.NaN);
        List<double[]> shapes = new ArrayList<>();
        person.trials(false).forEach(trial -> {
            double rise = Double.isNaN(restLevel) ? 1 : StatUtils.mean(trial.levels()) - restLevel;
            double[] course = trial.course();
            int onset = IntStream.range(0, course.length)
                    .filter(i -> course[i] > -rise / 2)
                    .findFirst()
                    .orElse(0);
            if (rise > LEAST_RISE) {
                double late = mean(course, 2 * course.length / 3, course.length);
                shapes.add(new double[] {
                    onset * TrialMeasures.COURSE_STEP_S,
                    mean(course, onset + EARLY_FROM, onset + EARLY_TO) - late,
                    mean(course, onset + MIDDLE_FROM, onset + MIDDLE_TO) - late
                });
            }
        });
        double[] highest = highest(person);
        double early = typical(shapes, 1);
        double left = Math.max(0.05, Math.min(0.7, typical(shapes, 2) / early));
        double betweenS = (MIDDLE_FROM + MIDDLE_TO - EARLY_FROM - EARLY_TO) * TrialMeasures.COURSE_STEP_S / 2;
        return new Dynamics(
                repetitions(person, label -> !label.equals(Segment.REST)),
                Variance.typical(person.trials(false)
                        .map(trial -> Variance.within(Stream.of(List.of(trial.blocks())), highest))),
                repetitions(person, Segment.REST::equals),
                typical(shapes, 0),
                early,
                -betweenS / Math.log(left));
    }

    /** Whether the gestures have died away by the last third of their trials. */
    boolean brief() {
        return overshoot > BRIEF_FALL;
    }

    /** For each gesture, how much its pattern over the channels varies between repetitions, over that of them all. */
    static Map<String, Double> variations(Sessions person) {
        double all = repetitions(person, label -> !label.equals(Segment.REST)).spatial();
        Map<String, Double> ratios = new HashMap<>();
        for (String label : person.labels()) {
            double ratio = repetitions(person, label::equals).spatial() / all;
            ratios.put(label, Double.isFinite(ratio) ? Math.sqrt(ratio) : 1);
        }
        return ratios;
    }

    private static Variance repetitions(Sessions person, Predicate<String> labels) {
        double[] highest = highest(person);
        return Variance.within(
                person.repetitions()
                        .filter(same -> labels.test(same.get(0).label()))
                        .map(same -> same.stream().map(TrialMeasures::levels).toList()),
                highest);
    }

    /** Each channel's level in the gesture that drives it most. */
    private static double[] highest(Sessions person) {
        List<double[]> means = person.repetitions()
                .map(same ->
                        Variance.mean(same.stream().map(TrialMeasures::levels).toList()))
                .toList();
        return IntStream.range(0, person.channels())
                .mapToDouble(c ->
                        means.stream().mapToDouble(levels -> levels[c]).max().orElseThrow())
                .toArray();
    }

    private static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, Math.min(from, values.length), Math.min(to, values.length))
                .average()
                .orElse(Double.NaN);
    }

    /** The mean of a column, without its highest and lowest tenth. */
    private static double typical(List<double[]> rows, int column) {
        double[] sorted = rows.stream()
                .mapToDouble(row -> row[column])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return mean(sorted, sorted.length / 10, sorted.length - sorted.length / 10);
    }
}
