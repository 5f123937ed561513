package myobench.reports;

import java.awt.BasicStroke;
import java.util.Arrays;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Curves on shared axes. */
final class LinesChart {
    private static final int HEIGHT = 380;
    private static final int MOST_MARKED_POINTS = 30;

    private LinesChart() {}

    static Canvas draw(Figure.Lines figure) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        // Series are keyed by position, as two may share a name.
        renderer.setLegendItemLabelGenerator(
                (dataset, i) -> figure.series().get(i).name());
        renderer.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < figure.series().size(); i++) {
            Figure.Series series = figure.series().get(i);
            data.addSeries(i, new double[][] {shown(series.x(), figure.logX()), shown(series.y(), figure.logY())});
            renderer.setSeriesPaint(i, Palette.hue(i));
            renderer.setSeriesStroke(i, new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            renderer.setSeriesShapesVisible(i, series.x().length <= MOST_MARKED_POINTS);
        }
        ValueAxis x = figure.logX() ? Axes.logarithmic(figure.xLabel()) : Axes.linear(figure.xLabel());
        x.setLowerMargin(0.01);
        x.setUpperMargin(0.01);
        x.setTickLabelInsets(new RectangleInsets(2, 14, 2, 14));
        ValueAxis y = figure.logY() ? Axes.logarithmic(figure.yLabel()) : Axes.linear(figure.yLabel());
        y.setTickLabelInsets(new RectangleInsets(8, 4, 8, 4));
        XYPlot plot = new XYPlot(data, x, y, renderer);
        plot.setInsets(new RectangleInsets(10, 4, 4, 24));
        if (figure.logY()) {
            wholeDecades(y, data);
        } else {
            widenIfConstant(y, DatasetUtils.findRangeBounds(data));
        }
        if (!figure.logX()) {
            widenIfConstant(x, DatasetUtils.findDomainBounds(data));
        }
        Canvas canvas = new Canvas(Canvas.PAGE_WIDTH, HEIGHT);
        canvas.chart(Axes.chart(plot, true));
        return canvas;
    }

    private static double[] shown(double[] values, boolean logarithmic) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) && (value > 0 || !logarithmic) ? value : Double.NaN)
                .toArray();
    }

    /** Left to itself, the axis of a single value would span a hundred-millionth. */
    private static void widenIfConstant(ValueAxis axis, @Nullable Range values) {
        if (values != null && values.getLength() == 0) {
            double value = values.getLowerBound();
            double reach = value == 0 ? 1 : Math.abs(value);
            axis.setRange(value == 0 ? -0.05 : value - reach, value + reach);
        }
    }

    /** Ticks lie at powers of ten, so a shorter axis might have none. */
    private static void wholeDecades(ValueAxis axis, DefaultXYDataset data) {
        var range = DatasetUtils.findRangeBounds(data);
        double low = range == null ? 0 : Math.floor(Math.log10(range.getLowerBound()));
        double high = range == null ? 1 : Math.ceil(Math.log10(range.getUpperBound()));
        axis.setRange(Math.pow(10, low - 0.01), Math.pow(10, Math.max(high, low + 1) + 0.01));
    }
}
