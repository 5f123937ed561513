package myobench.scenarios.loop;

import java.util.ArrayList;
import java.util.List;
import myobench.reports.Figure;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** One attempt at one target, and its scores. */
final class Reach {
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

    Reach(Control.Targets rules, Vector2D start, double radians, double startS) {
        this.rules = rules;
        this.start = start;
        this.target = start.add(Screen.toward(radians, rules.distanceMm()));
        this.startS = startS;
    }

    Vector2D target() {
        return target;
    }

    /** Follows the pointer, and says whether the attempt is over. */
    boolean ends(Vector2D pointer, double timeS) {
        Vector2D moved = pointer.subtract(start);
        travelledMm += moved.distance(path.get(path.size() - 1));
        path.add(moved);
        boolean wasInside = inside;
        inside = pointer.distance(target) <= rules.widthMm() / 2;
        enteredS = inside && !wasInside ? timeS : enteredS;
        overshoots += wasInside && !inside ? 1 : 0;
        selected = inside && timeS - enteredS >= rules.dwellS();
        return selected || timeS - startS >= rules.timeoutS();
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
