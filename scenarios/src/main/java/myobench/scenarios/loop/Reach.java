package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.reports.Figure;
import myobench.scoring.Observation;
import myobench.scoring.metrics.ControlMetrics;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** One attempt at one target, and its scores. */
final class Reach {

    /** What ends an attempt well: staying in the target, pressing the button there, or letting it go there. */
    enum Kind {
        DWELL,
        CLICK,
        DRAG
    }

    private final Kind kind;
    private final Control.Targets rules;
    private final Vector2D start;
    private final Vector2D target;
    private final double startS;
    private final List<Vector2D> path = new ArrayList<>(List.of(Vector2D.ZERO));
    private double travelledMm;
    private int overshoots;
    private boolean inside;
    private double enteredS;
    private boolean selected;
    private double endS;
    private int strayClicks;
    private boolean grabbed;

    /** A button that is down from before has not been pressed for this target. */
    private boolean wasDown = true;

    Reach(Control.Targets rules, Kind kind, Vector2D start, double radians, double startS) {
        this.kind = kind;
        this.rules = rules;
        this.start = start;
        this.target = start.add(Screen.toward(radians, rules.distanceMm()));
        this.startS = startS;
    }

    Vector2D target() {
        return target;
    }

    Kind kind() {
        return kind;
    }

    /** Follows the pointer and the button, and says whether the attempt is over. */
    boolean ends(Vector2D pointer, boolean down, double timeS) {
        Vector2D moved = pointer.subtract(start);
        travelledMm += moved.distance(path.get(path.size() - 1));
        path.add(moved);
        boolean wasInside = inside;
        inside = pointer.distance(target) <= rules.widthMm() / 2;
        enteredS = inside && !wasInside ? timeS : enteredS;
        overshoots += wasInside && !inside ? 1 : 0;
        boolean pressed = down && !wasDown;
        wasDown = down;
        grabbed |= kind == Kind.DRAG && pressed && !inside;
        boolean dropped = grabbed && !down;
        strayClicks += kind == Kind.CLICK && pressed && !inside ? 1 : 0;
        selected = inside
                && switch (kind) {
                    case DWELL -> timeS - enteredS >= rules.dwellS();
                    case CLICK -> pressed;
                    case DRAG -> dropped;
                };
        endS = timeS;
        return selected || dropped || timeS - startS >= rules.timeoutS();
    }

    /** What the button did. */
    Stream<Observation> buttonCases(String subject) {
        return switch (kind) {
            case DWELL -> Stream.empty();
            case CLICK ->
                Stream.concat(
                        Stream.of(Observation.of(ControlMetrics.STRAY_CLICKS, subject, strayClicks)),
                        selected
                                ? Stream.of(Observation.of(ControlMetrics.CLICK_TIME, subject, endS - enteredS))
                                : Stream.empty());
            case DRAG -> Stream.of(Observation.of(ControlMetrics.DRAG_COMPLETION, subject, selected));
        };
    }

    /** In the order of {@link Pointing#METRICS}. A target that was given up carries no information. */
    double[] scores() {
        double gainedMm = rules.distanceMm() - path.get(path.size() - 1).distance(target.subtract(start));
        return new double[] {
            selected ? rules.bits() / (enteredS - startS) : 0,
            selected ? 1 : 0,
            gainedMm > 0 ? gainedMm / travelledMm : 0,
            overshoots
        };
    }

    /** Where the pointer went, from where it began. */
    Figure.Series path(String name) {
        return Screen.series(name, path);
    }

    Figure.Disc disc() {
        Vector2D centre = target.subtract(start);
        return new Figure.Disc(centre.getX(), centre.getY(), rules.widthMm() / 2);
    }
}
