package myobench.reports;

import java.awt.BasicStroke;
import java.util.Objects;
import java.util.stream.Stream;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Measurements along a key, each curve within the band of its intervals. */
final class CurvesChart {
    private static final int HEIGHT = 360;
    private static final int MOST_MARKED_POINTS = 30;

    private CurvesChart() {}

    static Canvas draw(Figure.Curves figure) {
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        DeviationRenderer renderer = new DeviationRenderer();
        renderer.setAlpha(0.18f);
        for (int i = 0; i < figure.curves().size(); i++) {
            Figure.Curve curve = figure.curves().get(i);
            data.addSeries(series(curve));
            renderer.setSeriesPaint(i, Palette.hue(i));
            renderer.setSeriesFillPaint(i, Palette.hue(i));
            renderer.setSeriesStroke(i, new BasicStroke(1.8f));
            renderer.setSeriesShapesVisible(i, curve.x().length <= MOST_MARKED_POINTS);
        }
        Measurement first = figure.curves().get(0).points().get(0);
        String unit = first.metric().unit().symbol();
        NumberAxis y = Axes.linear(first.name() + (unit.isEmpty() ? "" : " (" + unit + ")"));
        y.setTickLabelInsets(new RectangleInsets(8, 4, 8, 4));
        NumberAxis x = figure.xNames().isEmpty() ? Axes.linear(figure.xLabel()) : named(figure);
        x.setTickLabelInsets(new RectangleInsets(2, 14, 2, 14));
        XYPlot plot = new XYPlot(data, x, y, renderer);
        plot.setInsets(new RectangleInsets(10, 4, 4, 24));
        Limit limit = figure.limit();
        if (limit != null) {
            Stream.of(limit.atLeast(), limit.atMost()).filter(Objects::nonNull).forEach(bound -> {
                plot.addRangeMarker(new ValueMarker(
                        bound,
                        Palette.INK,
                        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0)));
                double margin = 0.05
                        * Math.max(
                                y.getRange().getLength(),
                                Math.abs(bound - y.getRange().getCentralValue()));
                y.setRange(Math.min(y.getLowerBound(), bound - margin), Math.max(y.getUpperBound(), bound + margin));
            });
        }
        Canvas canvas = new Canvas(Canvas.PAGE_WIDTH, HEIGHT);
        canvas.chart(Axes.chart(plot, true));
        return canvas;
    }

    private static YIntervalSeries series(Figure.Curve curve) {
        YIntervalSeries series = new YIntervalSeries(curve.name());
        for (int i = 0; i < curve.x().length; i++) {
            Measurement point = curve.points().get(i);
            if (Double.isFinite(point.value())) {
                boolean bounded = Double.isFinite(point.low() + point.high());
                series.add(
                        curve.x()[i],
                        point.value(),
                        bounded ? point.low() : point.value(),
                        bounded ? point.high() : point.value());
            }
        }
        return series;
    }

    private static NumberAxis named(Figure.Curves figure) {
        SymbolAxis axis =
                Axes.styled(new SymbolAxis(figure.xLabel(), figure.xNames().toArray(String[]::new)));
        axis.setGridBandsVisible(false);
        return axis;
    }
}
