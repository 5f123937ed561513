package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import myobench.reports.Figure;
import myobench.scoring.Metric;
import myobench.scoring.metrics.ControlMetrics;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;
import myobench.system.model.Model;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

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

    private record View(Vector2D pointer, Vector2D target) {}

    private final Control control;
    private final Steering muscles;
    private final Screen screen;
    private final Delay<View> seen;
    private final Delay<Vector2D> seenBefore = new Delay<>(GLANCE_S, Vector2D.ZERO);
    private final List<Reach> done = new ArrayList<>();
    private Reach reach;
    private boolean coasting;

    Pointing(VirtualUser user, Model model) {
        control = user.control();
        muscles = new Steering(user);
        screen = new Screen(user, model);
        seen = new Delay<>(control.reactionS(), new View(Vector2D.ZERO, Vector2D.ZERO));
        reach = new Reach(control.pointing(), Vector2D.ZERO, 0, 0);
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
        return control.pointing().targets() * (control.pointing().timeoutS() + 0.1);
    }

    @Override
    public boolean tick(double timeS) {
        Vector2D pointer = screen.pointerAt(timeS);
        int targets = control.pointing().targets();
        if (reach.ends(pointer, timeS)) {
            done.add(reach);
            reach = new Reach(control.pointing(), pointer, 2 * Math.PI * done.size() / targets, timeS);
        }
        seen.send(timeS, new View(pointer, reach.target()));
        steer(seen.latest(timeS), timeS);
        return done.size() < targets;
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
        muscles.push(Math.atan2(error.getY(), error.getX()), coasting ? 0 : level);
    }

    @Override
    public List<double[]> attempts() {
        return done.stream().map(Reach::scores).toList();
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
