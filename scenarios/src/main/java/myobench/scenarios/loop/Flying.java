package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myobench.reports.Figure;
import myobench.scoring.Metric;
import myobench.scoring.metrics.ControlMetrics;
import myobench.signals.Segment;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;
import myobench.system.model.Model;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Holding bank and pitch along an approach. The pilot holds the stick over for as long as the worse error should take
 * to remove, and waits for the aircraft to settle before the next correction.
 */
final class Flying implements ControlTask {
    static final List<Metric> METRICS =
            List.of(ControlMetrics.BANK_ERROR, ControlMetrics.PITCH_ERROR, ControlMetrics.ON_COURSE);

    static final List<String> GESTURES = List.of("left", "right", "up", "down");

    private static final List<Axis.Handling> AXES = List.of(
            new Axis.Handling("bank", "right", "left", 6, 6, 1),
            new Axis.Handling("pitch", "up", "down", 2, 2, 1 / 3.0));

    /** By the share of the approach flown: a turn to the right, and then the glide slope and the flare. */
    private static final List<UnivariateFunction> COURSE = List.of(
            new LinearInterpolator()
                    .interpolate(new double[] {0, 0.05, 0.2, 0.35, 0.5, 1}, new double[] {0, 0, 20, 20, 0, 0}),
            new LinearInterpolator()
                    .interpolate(new double[] {0, 0.5, 0.6, 0.85, 0.95, 1}, new double[] {0, 0, -4, -4, 2, 2}));

    /** How long the pilot has learnt that the aircraft goes on turning after they let go. */
    private static final double COAST_S = 0.7;

    private static final double SHORTEST_PUSH_S = 0.4;
    private static final double LONGEST_PUSH_S = 2.5;

    /** Errors this far apart are taken for independent attempts. */
    private static final double LEG_S = 5;

    private record View(double timeS, double[] anglesDeg, double[] wantedDeg) {
        double errorDeg(int axis) {
            return wantedDeg[axis] - anglesDeg[axis];
        }

        /** Over 1 when the axis is off course. */
        double offCourse(int axis) {
            return Math.abs(errorDeg(axis)) / AXES.get(axis).toleranceDeg();
        }
    }

    private final Control control;
    private final Strokes muscles;
    private final Decoder decoder;
    private final Delay<String> stick;
    private final Delay<View> seen;
    private final List<Axis> axes;
    private final List<View> track = new ArrayList<>();
    private double lastS;
    private double readyS = 1;

    Flying(VirtualUser user, Model model) {
        control = user.control();
        muscles = new Strokes(user);
        Delay<String> wire = new Delay<>(control.delayS(), Segment.REST);
        stick = wire;
        decoder = model.start(model.commands(command -> wire.send(command.timeS(), command.label())));
        seen = new Delay<>(control.reactionS(), new View(0, new double[2], new double[2]));
        axes = AXES.stream()
                .map(each -> new Axis(each, user.control().flying().gustDegPerS(), user.seed()))
                .toList();
    }

    @Override
    public Intent intent() {
        return muscles;
    }

    @Override
    public Decoder decoder() {
        return decoder;
    }

    @Override
    public double longestS() {
        return control.flying().durationS();
    }

    @Override
    public boolean tick(double timeS) {
        String held = stick.latest(timeS);
        double flown = Math.min(1, timeS / longestS());
        View now = new View(
                timeS,
                axes.stream().mapToDouble(axis -> axis.fly(held, timeS - lastS)).toArray(),
                COURSE.stream().mapToDouble(course -> course.value(flown)).toArray());
        lastS = timeS;
        track.add(now);
        seen.send(timeS, now);
        correct(seen.latest(timeS), timeS);
        return flown < 1;
    }

    private void correct(View view, double timeS) {
        int worse = view.offCourse(0) >= view.offCourse(1) ? 0 : 1;
        if (timeS >= readyS && view.offCourse(worse) > 0.5) {
            Axis.Handling axis = AXES.get(worse);
            double errorDeg = view.errorDeg(worse);
            double pushS = Math.max(SHORTEST_PUSH_S, Math.min(LONGEST_PUSH_S, Math.abs(errorDeg) / axis.rateDegPerS()));
            muscles.make(errorDeg > 0 ? axis.raises() : axis.lowers(), timeS, timeS + pushS);
            readyS = timeS + pushS + COAST_S + control.reactionS();
        }
    }

    @Override
    public List<double[]> attempts() {
        int legs = (int) (longestS() / LEG_S);
        return IntStream.range(0, legs)
                .mapToObj(leg -> track.subList(leg * track.size() / legs, (leg + 1) * track.size() / legs))
                .map(leg -> new double[] {
                    mean(leg, view -> Math.abs(view.errorDeg(0))),
                    mean(leg, view -> Math.abs(view.errorDeg(1))),
                    mean(leg, view -> Math.max(view.offCourse(0), view.offCourse(1)) <= 1 ? 1 : 0)
                })
                .toList();
    }

    @Override
    public List<Figure> figures() {
        return List.of(figure("Bank", 0), figure("Pitch", 1));
    }

    private Figure figure(String title, int axis) {
        double[] timesS = track.stream().mapToDouble(View::timeS).toArray();
        return new Figure.Lines(
                title + " along the approach",
                "The worst subject's flight.",
                "Time (s)",
                title + " (deg)",
                false,
                List.of(
                        new Figure.Series(
                                "wanted",
                                timesS,
                                track.stream()
                                        .mapToDouble(view -> view.wantedDeg()[axis])
                                        .toArray()),
                        new Figure.Series(
                                "flown",
                                timesS,
                                track.stream()
                                        .mapToDouble(view -> view.anglesDeg()[axis])
                                        .toArray())));
    }

    private static double mean(List<View> views, ToDoubleFunction<View> value) {
        return views.stream().mapToDouble(value).average().orElseThrow();
    }
}
