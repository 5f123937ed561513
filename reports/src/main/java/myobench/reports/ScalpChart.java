package myobench.reports;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import myobench.documents.Numbers;
import org.jfree.chart.ui.TextAnchor;

/** Rows of heads, shaded between their electrodes from blue below zero to red above. */
final class ScalpChart {
    private static final int IN_A_ROW = 4;
    private static final int ROW_HEIGHT = 262;
    private static final double RADIUS = 96;
    private static final double CELL = 1.5;
    private static final double SMOOTHING = 0.12;
    private static final Color BELOW = new Color(0x2166AC);
    private static final Color ABOVE = new Color(0xB2182B);

    private ScalpChart() {}

    static Canvas draw(Figure.ScalpMaps figure) {
        int count = figure.maps().size();
        Canvas canvas = new Canvas(Canvas.PAGE_WIDTH, ROW_HEIGHT * ((count + IN_A_ROW - 1) / IN_A_ROW));
        double width = (double) Canvas.PAGE_WIDTH / Math.min(count, IN_A_ROW);
        for (int i = 0; i < count; i++) {
            double top = ROW_HEIGHT * Math.floorDiv(i, IN_A_ROW);
            head(canvas, figure.electrodes(), figure.maps().get(i), width * (i % IN_A_ROW + 0.5), top + 38 + RADIUS);
        }
        return canvas;
    }

    private static void head(Canvas canvas, Figure.Series electrodes, Figure.ScalpMap map, double x, double y) {
        double peak = Arrays.stream(map.values())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        int cells = (int) (RADIUS / CELL);
        for (int row = -cells; row <= cells; row++) {
            for (int column = -cells; column <= cells; column++) {
                double value = between(electrodes, map.values(), (double) column / cells, (double) -row / cells);
                if (Math.hypot(row, column) < cells && peak > 0 && !Double.isNaN(value)) {
                    double left = x + CELL * (column - 0.5);
                    double top = y + CELL * (row - 0.5);
                    canvas.box(left, top, left + CELL, top + CELL, shade(value / peak));
                }
            }
        }
        canvas.stroke(disc(x, y, RADIUS), Palette.INK, 2);
        Path2D nose = new Path2D.Double();
        nose.moveTo(x - 10, y - RADIUS);
        nose.lineTo(x, y - RADIUS - 11);
        nose.lineTo(x + 10, y - RADIUS);
        canvas.stroke(nose, Palette.INK, 2);
        for (int e = 0; e < electrodes.x().length; e++) {
            canvas.fill(
                    disc(x + RADIUS * electrodes.x()[e], y - RADIUS * electrodes.y()[e], 1.4), Palette.INK);
        }
        canvas.text(map.name(), x, y - RADIUS - 25, TextAnchor.CENTER, Palette.INK);
        for (int i = -30; i < 30; i++) {
            canvas.box(x + i, y + RADIUS + 10, x + i + 1, y + RADIUS + 19, shade(i / 30.0));
        }
        canvas.text(Numbers.rounded(-peak, 2), x - 35, y + RADIUS + 14, TextAnchor.CENTER_RIGHT, Palette.QUIET);
        canvas.text(Numbers.rounded(peak, 2), x + 35, y + RADIUS + 14, TextAnchor.CENTER_LEFT, Palette.QUIET);
    }

    /** A mean of the electrodes nearby; NaN where there is none. */
    private static double between(Figure.Series electrodes, double[] values, double x, double y) {
        double sum = 0;
        double weights = 0;
        for (int e = 0; e < values.length; e++) {
            double dx = (x - electrodes.x()[e]) / SMOOTHING;
            double dy = (y - electrodes.y()[e]) / SMOOTHING;
            if (dx * dx + dy * dy < 25 && Double.isFinite(values[e])) {
                double weight = Math.exp(-(dx * dx + dy * dy) / 2);
                sum += weight * values[e];
                weights += weight;
            }
        }
        return weights > 0.02 ? sum / weights : Double.NaN;
    }

    private static Color shade(double share) {
        Color full = share < 0 ? BELOW : ABOVE;
        DoubleUnaryOperator mixed = part -> 255 + Math.abs(share) * (part - 255);
        return new Color((int) mixed.applyAsDouble(full.getRed()), (int) mixed.applyAsDouble(full.getGreen()), (int)
                mixed.applyAsDouble(full.getBlue()));
    }

    private static Ellipse2D disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
