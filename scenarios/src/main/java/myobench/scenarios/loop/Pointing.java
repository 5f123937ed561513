package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.reports.Figure;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.metrics.ControlMetrics;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;
import myobench.system.model.Model;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/**
 * Fitts' task. The user pushes toward the target from where they expect the pointer to be, harder from further off.
 * Once it will arrive they let it coast, and push again if it stops outside or strays far.
 */
final class Pointing implements ControlTask {
    static final List<Metric> METRICS = List.of(
            ControlMetrics.THROUGHPUT,
            ControlMetrics.COMPLETION,
            ControlMetrics.PATH_EFFICIENCY,
            ControlMetrics.OVERSHOOTS);

    /** The lag that the user has learnt to expect of muscles and system. */
    private static final double EXPECTED_LAG_S = 0.35;

    /** The eye judges speed over this long. */
    private static final double GLANCE_S = 0.1;

    /** A pointer that moves less than this in a glance has stopped. */
    private static final double STILL_MM = 1;

    private static final double FULL_EFFORT_MM = 100;
    private static final double LEAST_LEVEL = 0.4;

    /** The user relaxes when they expect to stop within this share of the target's width from its centre. */
    private static final double CONTENT_SHARE = 0.3;

    private static final int MOST_SHOWN = 16;

    private record View(Vector2D pointer, Vector2D target, Reach.Kind kind, int number, boolean down) {}

    private final Control control;
    private final Steering muscles;
    private final Screen screen;
    private final Delay<View> seen;
    private final Delay<Vector2D> seenBefore = new Delay<>(GLANCE_S, Vector2D.ZERO);
    private final List<Reach> done = new ArrayList<>();
    private final OtherArm.@Nullable Button button;
    private final Clicking clicking = new Clicking();
    private Reach reach;
    private boolean coasting;

    Pointing(VirtualUser user, Model model) {
        control = user.control();
        muscles = new Steering(user);
        screen = new Screen(user, model);
        seen = new Delay<>(control.reactionS(), new View(Vector2D.ZERO, Vector2D.ZERO, Reach.Kind.DWELL, 0, false));
        button = control.pointing().clicks() ? new OtherArm.Button(user, longestS()) : null;
        reach = next(Vector2D.ZERO, 0);
    }

    static List<Metric> metrics(Control.Targets rules) {
        List<Metric> metrics = new ArrayList<>(METRICS);
        if (rules.select() == Control.Targets.Selection.CLICK) {
            metrics.addAll(List.of(ControlMetrics.CLICK_TIME, ControlMetrics.STRAY_CLICKS));
        }
        if (rules.drags() > 0) {
            metrics.add(ControlMetrics.DRAG_COMPLETION);
        }
        return metrics;
    }

    /** The targets go once round the compass, and then so do the drags. */
    private Reach next(Vector2D pointer, double timeS) {
        Control.Targets rules = control.pointing();
        int drag = done.size() - rules.targets();
        Reach.Kind kind = drag >= 0
                ? Reach.Kind.DRAG
                : rules.select() == Control.Targets.Selection.CLICK ? Reach.Kind.CLICK : Reach.Kind.DWELL;
        double turn = drag >= 0 ? (drag + 0.5) / Math.max(1, rules.drags()) : (double) done.size() / rules.targets();
        return new Reach(rules, kind, pointer, 2 * Math.PI * turn, timeS);
    }

    private int attemptsInAll() {
        return control.pointing().targets() + control.pointing().drags();
    }

    @Override
    public Intent intent() {
        return muscles;
    }

    @Override
    public Decoder decoder() {
        return screen.decoder();
    }

    @Override
    public double longestS() {
        return attemptsInAll() * (control.pointing().timeoutS() + 0.1);
    }

    @Override
    public boolean tick(double timeS) {
        Vector2D pointer = screen.pointerAt(timeS);
        boolean down = button != null && button.downAt(timeS);
        if (reach.ends(pointer, down, timeS)) {
            done.add(reach);
            reach = next(pointer, timeS);
        }
        seen.send(timeS, new View(pointer, reach.target(), reach.kind(), done.size(), down));
        steer(seen.latest(timeS), timeS);
        return done.size() < attemptsInAll();
    }

    private void steer(View view, double timeS) {
        seenBefore.send(timeS, view.pointer());
        Vector2D glimpsed = view.pointer().subtract(seenBefore.latest(timeS));
        Vector2D expected = view.pointer().add((control.reactionS() + EXPECTED_LAG_S) / GLANCE_S, glimpsed);
        Vector2D error = view.target().subtract(expected);
        Vector2D way = view.target().subtract(view.pointer());
        double widthMm = control.pointing().widthMm();
        if (error.getNorm() < CONTENT_SHARE * widthMm || error.dotProduct(way) < 0) {
            coasting = true;
        } else if (way.getNorm() > widthMm / 2 && (glimpsed.getNorm() < STILL_MM || error.getNorm() > widthMm)) {
            coasting = false;
        }
        double level = Math.max(LEAST_LEVEL, Math.min(1, error.getNorm() / FULL_EFFORT_MM));
        if (button != null) {
            boolean arrived = coasting && Math.max(way.getNorm(), error.getNorm()) <= widthMm / 2;
            button.press(clicking.presses(view.kind(), view.number(), arrived, view.down(), timeS));
        }
        muscles.push(
                Math.atan2(error.getY(), error.getX()),
                coasting || !clicking.mayMove(view.kind(), view.down()) ? 0 : level);
    }

    @Override
    public List<double[]> attempts() {
        return done.stream()
                .filter(each -> each.kind() != Reach.Kind.DRAG)
                .map(Reach::scores)
                .toList();
    }

    @Override
    public Stream<Observation> furtherCases(String subject) {
        return done.stream().flatMap(each -> each.buttonCases(subject));
    }

    @Override
    public List<Figure> figures() {
        List<Reach> shown = done.subList(0, Math.min(done.size(), MOST_SHOWN));
        return List.of(new Figure.Paths(
                "Pointing",
                "The worst subject's paths to their targets, each drawn from the origin.",
                "mm",
                shown.stream().map(each -> each.path("")).toList(),
                shown.stream().map(Reach::disc).toList()));
    }
}
