package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.reports.Figure;
import myobench.scoring.Metric;
import myobench.scoring.metrics.ControlMetrics;
import myobench.signals.Segment;
import myobench.simulator.intent.Intent;
import myobench.system.Decoder;
import myobench.system.model.Model;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/**
 * The needle gauge of Trejo and others, on a scale from -1 to 1. The rhythm of rest drives the needle right, and its
 * drop left. The user brings it from the middle to a mark on either side, and holds it there.
 */
final class Needle implements ControlTask {
    static final List<Metric> METRICS = List.of(ControlMetrics.TARGET_SHARE, ControlMetrics.NEEDLE_ERROR);

    private static final double MARK = 0.5;
    private static final double SPEED_PER_S = 0.25;

    /** The needle is held in the middle for so long after a new mark appears. */
    private static final double HELD_S = 1.5;

    private static final int PLOTTED_TARGETS = 8;

    private final Control.Dial rules;
    private final String hand;
    private final Imagery imagery;
    private final List<Double> marks = new ArrayList<>();
    private final Delay<Double> seenError;

    /** For each target, the needle's times and places. */
    private final List<List<Vector2D>> tracks = new ArrayList<>();

    private double needle;
    private double lastS;

    Needle(VirtualUser user, Model model) {
        rules = user.control().gauge();
        hand = user.setup().labels().get(0);
        imagery = new Imagery(user, model);
        seenError = new Delay<>(user.control().reactionS(), 0.0);
        IntStream.range(0, rules.targets()).forEach(i -> marks.add(i % 2 == 0 ? MARK : -MARK));
        user.seed().child("marks").draws().shuffle(marks);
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
        return rules.targets() * turnS();
    }

    @Override
    public boolean tick(double timeS) {
        int target = (int) (timeS / turnS());
        if (target >= marks.size()) {
            return false;
        }
        if (target == tracks.size()) {
            tracks.add(new ArrayList<>());
        }
        double moved = needle + SPEED_PER_S * (timeS - lastS) * imagery.lead(Segment.REST, hand, timeS);
        needle = timeS % turnS() < HELD_S ? 0 : Math.max(-1, Math.min(1, moved));
        lastS = timeS;
        tracks.get(target).add(new Vector2D(timeS, needle));
        seenError.send(timeS, marks.get(target) - needle);
        imagery.think(seenError.latest(timeS) < 0 ? hand : Segment.REST);
        return true;
    }

    /** Each target is judged over the second half of its time. */
    @Override
    public List<double[]> attempts() {
        List<double[]> attempts = new ArrayList<>();
        for (int target = 0; target < tracks.size(); target++) {
            double mark = marks.get(target);
            double fromS = (target + 1) * turnS() - rules.allowedS() / 2;
            List<Double> places = tracks.get(target).stream()
                    .filter(point -> point.getX() >= fromS)
                    .map(Vector2D::getY)
                    .toList();
            attempts.add(new double[] {
                places.stream().mapToDouble(place -> place * mark).sum() > 0 ? 1 : 0,
                places.stream().mapToDouble(place -> Math.abs(place - mark)).sum() / places.size()
            });
        }
        return attempts;
    }

    @Override
    public List<Figure> figures() {
        List<Vector2D> wanted = new ArrayList<>();
        List<Vector2D> shown = new ArrayList<>();
        for (int target = 0; target < Math.min(PLOTTED_TARGETS, tracks.size()); target++) {
            wanted.add(new Vector2D(target * turnS(), marks.get(target)));
            wanted.add(new Vector2D((target + 1) * turnS(), marks.get(target)));
            shown.addAll(tracks.get(target));
        }
        return List.of(new Figure.Lines(
                "The needle's path",
                "The worst subject's first targets. The needle returns to the middle for each.",
                "Time (s)",
                "Left to right",
                false,
                List.of(Screen.series("mark", wanted), Screen.series("needle", shown))));
    }

    private double turnS() {
        return HELD_S + rules.allowedS();
    }
}
