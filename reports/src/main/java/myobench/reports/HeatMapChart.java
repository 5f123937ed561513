package myobench.reports;

import java.awt.Color;
import java.awt.Paint;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import myobench.scoring.Measurement;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;

/** A shaded cell for each pair of values, with its number where there is room. */
final class HeatMapChart {
    private static final int SHADES = 64;
    private static final int MOST_NUMBERED = 14;

    private HeatMapChart() {}

    static Canvas draw(Figure.HeatMap figure) {
        int rows = figure.rows().size();
        int columns = figure.columns().size();
        double[][] cells = new double[3][rows * columns];
        Arrays.setAll(cells[0], i -> i % columns);
        Arrays.setAll(cells[1], i -> Math.floorDiv(i, columns));
        Arrays.setAll(cells[2], i -> figure.values()[i / columns][i % columns]);
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(0, cells);
        LookupPaintScale scale = scale(cells[2]);
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);
        SymbolAxis y = axis(figure.rowLabel(), figure.rows());
        y.setInverted(true);
        XYPlot plot = new XYPlot(data, axis(figure.columnLabel(), figure.columns()), y, renderer);
        for (int i = 0; i < cells[2].length && Math.max(rows, columns) <= MOST_NUMBERED; i++) {
            XYTextAnnotation number = new XYTextAnnotation(
                    Double.isNaN(cells[2][i]) ? "–" : Measurement.round(cells[2][i], Measurement.DIGITS),
                    cells[0][i],
                    cells[1][i]);
            number.setFont(Canvas.FONT);
            number.setPaint(Palette.inkOn((Color) scale.getPaint(cells[2][i])));
            plot.addAnnotation(number);
        }
        var chart = Axes.chart(plot, false);
        PaintScaleLegend legend = new PaintScaleLegend(scale, Axes.linear(""));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setMargin(10, 14, 50, 4);
        chart.addSubtitle(legend);
        Canvas canvas =
                new Canvas(Canvas.PAGE_WIDTH, 110 + Math.max(Math.min(530, 44 * rows), Math.min(1300, 20 * rows)));
        canvas.chart(chart);
        return canvas;
    }

    private static SymbolAxis axis(String label, List<String> names) {
        SymbolAxis axis = Axes.styled(new SymbolAxis(label, names.toArray(String[]::new)));
        axis.setGridBandsVisible(false);
        axis.setRange(-0.5, names.size() - 0.5);
        return axis;
    }

    private static LookupPaintScale scale(double[] values) {
        DoubleSummaryStatistics seen =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double low = seen.getCount() == 0 ? 0 : seen.getMin();
        double high = seen.getMax() > low ? seen.getMax() : low + 1;
        LookupPaintScale scale = new LookupPaintScale(low, high, Palette.NEUTRAL) {
            @Override
            public Paint getPaint(double value) {
                return Double.isNaN(value) ? Palette.NEUTRAL : super.getPaint(value);
            }
        };
        for (int i = 0; i < SHADES; i++) {
            float depth = (float) i / (SHADES - 1);
            scale.add(
                    low + (high - low) * i / SHADES,
                    new Color(0.95f - 0.95f * depth, 0.97f - 0.62f * depth, 1 - 0.4f * depth));
        }
        return scale;
    }
}
