package myobench.reports;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.ui.TextAnchor;

/** A limb cut across: numbered muscles under fat and skin, the electrodes around it, and a legend beside it. */
final class CrossSectionChart {
    private static final int SIZE = 560;
    private static final double CENTRE = SIZE / 2.0;
    private static final double RADIUS = 200;
    private static final double BADGE = 9.5;
    private static final double LEGEND_LEFT = SIZE + 40;
    private static final Color SKIN = new Color(0xB58B6A);
    private static final Color FAT = new Color(0xFBF0D2);
    private static final Color TISSUE = new Color(0xFAF7F5);
    private static final Color BONE = new Color(0xD5D8DD);
    private static final Color MOVED = new Color(0xCC3311);

    private final Figure.CrossSection figure;
    private final Canvas canvas = new Canvas(Canvas.PAGE_WIDTH, SIZE);
    private final double perMm;

    private CrossSectionChart(Figure.CrossSection figure) {
        this.figure = figure;
        this.perMm = RADIUS / figure.radiusMm();
    }

    static Canvas draw(Figure.CrossSection figure) {
        CrossSectionChart chart = new CrossSectionChart(figure);
        chart.tissues();
        chart.numbers();
        chart.electrodes();
        chart.legend();
        return chart.canvas;
    }

    private void tissues() {
        Point2D axis = at(0, 0);
        canvas.fill(disc(axis, RADIUS), SKIN);
        canvas.fill(disc(axis, RADIUS - perMm * figure.skinMm()), FAT);
        canvas.fill(disc(axis, RADIUS - perMm * (figure.skinMm() + figure.fatMm())), TISSUE);
        canvas.fill(disc(axis, perMm * figure.boneRadiusMm()), BONE);
        if (perMm * figure.boneRadiusMm() > canvas.widthOf("bone") / 2.0) {
            canvas.text("bone", CENTRE, CENTRE, TextAnchor.CENTER, Palette.QUIET);
        }
        for (int i = 0; i < figure.muscles().size(); i++) {
            Shape sector = sector(figure.muscles().get(i));
            canvas.fill(sector, Palette.translucent(Palette.hue(i), 0.35));
            canvas.stroke(sector, Palette.hue(i), 1);
        }
        canvas.box(8, SIZE - 12, 8 + 10 * perMm, SIZE - 10, Palette.INK);
        canvas.text("10 mm", 8, SIZE - 14, TextAnchor.BOTTOM_LEFT, Palette.INK);
    }

    /** Each number goes as near to its muscle's middle as the earlier numbers allow. */
    private void numbers() {
        List<Point2D> taken = new ArrayList<>();
        for (Figure.Region muscle : figure.muscles()) {
            Point2D place = places(muscle).stream()
                    .max(Comparator.comparingDouble(
                            point -> taken.stream().mapToDouble(point::distance).reduce(2 * BADGE + 1, Math::min)))
                    .orElseThrow();
            badge(taken.size(), place);
            taken.add(place);
        }
    }

    private List<Point2D> places(Figure.Region muscle) {
        double[] shares = {0, -0.15, 0.15, -0.3, 0.3};
        double middleMm = (muscle.innerMm() + muscle.outerMm()) / 2;
        List<Point2D> places = new ArrayList<>();
        for (double across : shares) {
            for (double deep : shares) {
                places.add(at(
                        muscle.angleDeg() + across * muscle.widthDeg(),
                        perMm * (middleMm + deep * (muscle.outerMm() - muscle.innerMm()))));
            }
        }
        return places;
    }

    /** Moved electrodes lie further out, so that a small shift hides neither. A name that would collide is left out. */
    private void electrodes() {
        boolean anyMoved = figure.electrodes().stream().anyMatch(Figure.Marker::moved);
        List<Rectangle2D> taken = new ArrayList<>();
        for (Figure.Marker marker : figure.electrodes()) {
            double angleDeg = marker.angleDeg();
            double radius = RADIUS + (marker.moved() ? 18 : 5);
            if (marker.moved()) {
                canvas.stroke(new Line2D.Double(at(angleDeg, RADIUS), at(angleDeg, radius)), MOVED, 1.5f);
            }
            electrode(at(angleDeg, radius), marker.moved());
            String name = canvas.fitted(marker.name(), 50);
            double width = canvas.widthOf(name);
            double sideways = Math.abs(Math.sin(Math.toRadians(angleDeg)));
            double reach = RADIUS + (anyMoved ? 28 : 14) + Math.max(8, sideways * width / 2);
            Point2D place = at(angleDeg, reach);
            Rectangle2D box = new Rectangle2D.Double(place.getX() - width / 2 - 2, place.getY() - 7, width + 4, 14);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                canvas.text(name, place.getX(), place.getY(), TextAnchor.CENTER, marker.moved() ? MOVED : Palette.INK);
            }
        }
    }

    private void legend() {
        List<Boolean> kinds = figure.electrodes().stream()
                .map(Figure.Marker::moved)
                .distinct()
                .sorted()
                .toList();
        int lines = figure.muscles().size() + kinds.size();
        double pitch = Math.min(23, (SIZE - 8.0) / Math.max(1, lines));
        double y = CENTRE - pitch * (lines - 1) / 2;
        for (int i = 0; i < figure.muscles().size(); i++, y += pitch) {
            badge(i, new Point2D.Double(LEGEND_LEFT, y));
            explain(figure.muscles().get(i).name(), y);
        }
        for (boolean moved : kinds) {
            electrode(new Point2D.Double(LEGEND_LEFT, y), moved);
            explain(moved ? "electrode in the test trials" : "electrode", y);
            y += pitch;
        }
    }

    private void explain(String text, double y) {
        double x = LEGEND_LEFT + 2 * BADGE;
        canvas.text(canvas.fitted(text, Canvas.PAGE_WIDTH - x), x, y, TextAnchor.CENTER_LEFT, Palette.INK);
    }

    private void badge(int muscle, Point2D place) {
        Color colour = Palette.hue(muscle);
        canvas.fill(disc(place, BADGE), colour);
        canvas.text(Integer.toString(muscle + 1), place.getX(), place.getY(), TextAnchor.CENTER, Palette.inkOn(colour));
    }

    private void electrode(Point2D place, boolean moved) {
        canvas.fill(disc(place, 5), moved ? Color.WHITE : Palette.INK);
        canvas.stroke(disc(place, 5), moved ? MOVED : Palette.INK, 2);
    }

    private Shape sector(Figure.Region muscle) {
        // Java's arcs start at three o'clock and run anticlockwise.
        double startDeg = 90 - muscle.angleDeg() - muscle.widthDeg() / 2;
        Rectangle2D outer = disc(at(0, 0), perMm * muscle.outerMm()).getBounds2D();
        Area sector = new Area(new Arc2D.Double(outer, startDeg, muscle.widthDeg(), Arc2D.PIE));
        sector.subtract(new Area(disc(at(0, 0), perMm * muscle.innerMm())));
        return sector;
    }

    private static Point2D at(double angleDeg, double radius) {
        double angle = Math.toRadians(angleDeg);
        return new Point2D.Double(CENTRE + radius * Math.sin(angle), CENTRE - radius * Math.cos(angle));
    }

    private static Shape disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }
}
