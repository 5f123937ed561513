package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import myobench.reports.Figure;
import myobench.scoring.Metric;
import myobench.scoring.metrics.ControlMetrics;
import myobench.signals.Draws;
import myobench.signals.Segment;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;
import myobench.system.model.Model;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** The rover of Trejo and others: it drives on at a constant speed, and each hand turns it to its own side. In metres. */
final class Rover implements ControlTask {
    static final List<Metric> METRICS = List.of(ControlMetrics.GATE_SHARE, ControlMetrics.GATE_MISS);

    private static final double SPEED_MPS = 1;
    private static final double TURN_RAD_PER_S = Math.toRadians(10);

    /** It never turns back, so every gate is reached. */
    private static final double STEEPEST_RAD = Math.toRadians(60);

    private static final double GATES_APART_M = 25;

    /** The user lets a smaller error of heading be. */
    private static final double TOLERATED_RAD = Math.toRadians(6);

    private final Control.Course rules;
    private final Imagery imagery;
    private final Delay<Double> seenErrorRad;
    private final List<Vector2D> gates = new ArrayList<>();
    private final List<Vector2D> path = new ArrayList<>(List.of(Vector2D.ZERO));
    private final List<double[]> attempts = new ArrayList<>();
    private double headingRad;
    private double lastS;

    Rover(VirtualUser user, Model model) {
        rules = user.control().rover();
        imagery = new Imagery(user, model);
        seenErrorRad = new Delay<>(user.control().reactionS(), 0.0);
        Draws draws = user.seed().child("gates").draws();
        for (int gate = 1; gate <= rules.gates(); gate++) {
            gates.add(new Vector2D(gate * GATES_APART_M, (gate % 2 == 0 ? -1 : 1) * draws.uniform(2.5, 4.5)));
        }
    }

    @Override
    public Intent intent() {
        return imagery;
    }

    @Override
    public Decoder decoder() {
        return imagery.decoder();
    }

    @Override
    public double longestS() {
        return rules.gates() * GATES_APART_M / (SPEED_MPS * Math.cos(STEEPEST_RAD));
    }

    @Override
    public boolean tick(double timeS) {
        double turned = headingRad + TURN_RAD_PER_S * (timeS - lastS) * imagery.lead("left", "right", timeS);
        headingRad = Math.max(-STEEPEST_RAD, Math.min(STEEPEST_RAD, turned));
        Vector2D place = path.get(path.size() - 1).add(Screen.toward(headingRad, SPEED_MPS * (timeS - lastS)));
        path.add(place);
        lastS = timeS;
        Vector2D ahead = gates.get(attempts.size()).subtract(place);
        if (ahead.getX() <= 0) {
            double missM = Math.abs(ahead.getY());
            attempts.add(new double[] {missM <= rules.widthM() / 2 ? 1 : 0, missM});
        } else {
            seenErrorRad.send(timeS, Math.atan2(ahead.getY(), ahead.getX()) - headingRad);
        }
        double errorRad = seenErrorRad.latest(timeS);
        imagery.think(Math.abs(errorRad) <= TOLERATED_RAD ? Segment.REST : errorRad > 0 ? "left" : "right");
        return attempts.size() < gates.size();
    }

    @Override
    public List<double[]> attempts() {
        return attempts;
    }

    @Override
    public List<Figure> figures() {
        List<Vector2D> lines = new ArrayList<>();
        Vector2D half = new Vector2D(0, rules.widthM() / 2);
        gates.forEach(gate ->
                lines.addAll(List.of(gate.subtract(half), gate.add(half), new Vector2D(gate.getX(), Double.NaN))));
        return List.of(new Figure.Lines(
                "The rover's path",
                "The worst subject's drive, from above.",
                "Ahead (m)",
                "To the left (m)",
                false,
                List.of(Screen.series("gates", lines), Screen.series("rover", path))));
    }
}
