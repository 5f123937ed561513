package myobench.reports;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import myobench.documents.Numbers;
import org.jfree.chart.ui.TextAnchor;

/** A tree that lies on its side, with its leaves on the left. */
final class DendrogramChart {
    private static final int LEFT = 220;
    private static final int WIDTH = Canvas.PAGE_WIDTH - LEFT - 30;
    private static final int ROW = 18;
    private static final int TICKS = 5;

    private final Canvas canvas;
    private int leaves;

    private DendrogramChart(Canvas canvas) {
        this.canvas = canvas;
    }

    static Canvas draw(Figure.Dendrogram figure) {
        int bottom = ROW * (count(figure.root()) + 1);
        Canvas canvas = new Canvas(Canvas.PAGE_WIDTH, bottom + 46);
        for (int tick = 0; tick <= TICKS; tick++) {
            double x = LEFT + (double) WIDTH * tick / TICKS;
            canvas.stroke(new Line2D.Double(x, ROW / 2.0, x, bottom), Palette.NEUTRAL, 1);
            canvas.text(Numbers.plain((double) tick / TICKS), x, bottom + 2, TextAnchor.TOP_CENTER, Palette.QUIET);
        }
        canvas.text(figure.xLabel(), LEFT + WIDTH / 2.0, bottom + 22, TextAnchor.TOP_CENTER, Palette.INK);
        new DendrogramChart(canvas).branch(figure.root());
        return canvas;
    }

    /** Draws a cluster, and returns the point from which its stem leaves. */
    private Point2D branch(Figure.Cluster cluster) {
        if (cluster.parts().isEmpty()) {
            double y = ROW * ++leaves;
            canvas.text(canvas.fitted(cluster.name(), LEFT - 16), LEFT - 8, y, TextAnchor.CENTER_RIGHT, Palette.INK);
            return new Point2D.Double(LEFT, y);
        }
        double x = LEFT + WIDTH * cluster.distance();
        double top = Double.POSITIVE_INFINITY;
        double bottom = 0;
        for (Figure.Cluster part : cluster.parts()) {
            Point2D stem = branch(part);
            canvas.stroke(new Line2D.Double(stem.getX(), stem.getY(), x, stem.getY()), Palette.hue(0), 1.5f);
            top = Math.min(top, stem.getY());
            bottom = Math.max(bottom, stem.getY());
        }
        canvas.stroke(new Line2D.Double(x, top, x, bottom), Palette.hue(0), 1.5f);
        return new Point2D.Double(x, (top + bottom) / 2);
    }

    private static int count(Figure.Cluster cluster) {
        return Math.max(
                1, cluster.parts().stream().mapToInt(DendrogramChart::count).sum());
    }
}
