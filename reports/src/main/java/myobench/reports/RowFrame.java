package myobench.reports;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A horizontal axis under an empty area, with room on the left to name the rows that a chart draws there. */
final class RowFrame {
    /** The height that the axis and its label take. */
    static final int AXIS_HEIGHT = 50;

    private static final int WIDEST_NAME = 220;
    private static final int GAP = 8;

    /** Room kept free beside and under the frame. */
    record Margins(int right, int bottom) {}

    private final Canvas canvas;
    private final NumberAxis axis;
    private final Rectangle2D area;

    RowFrame(Canvas canvas, String label, double from, double to, List<String> names, Margins margins) {
        this.canvas = canvas;
        axis = Axes.linear(label);
        axis.setRange(from, to > from ? to : from + Math.max(1, Math.abs(from)));
        axis.setTickLabelInsets(new RectangleInsets(2, 14, 2, 14));
        NumberAxis rows = new NumberAxis();
        rows.setVisible(false);
        XYPlot plot = new XYPlot(null, axis, rows, null);
        int widest = names.stream().mapToInt(canvas::widthOf).max().orElse(0);
        plot.setInsets(
                new RectangleInsets(4, Math.min(widest, WIDEST_NAME) + 2.0 * GAP, margins.bottom(), margins.right()));
        area = canvas.chart(Axes.chart(plot, false));
    }

    Rectangle2D area() {
        return area;
    }

    /** Where a value lies in the picture; a value beyond the axis lies at its end. */
    double x(double value) {
        return axis.valueToJava2D(axis.getRange().constrain(value), area, RectangleEdge.BOTTOM);
    }

    boolean shows(double value) {
        return axis.getRange().contains(value);
    }

    void name(String name, double y) {
        canvas.text(canvas.fitted(name, WIDEST_NAME), area.getMinX() - GAP, y, TextAnchor.CENTER_RIGHT, Palette.INK);
    }
}
