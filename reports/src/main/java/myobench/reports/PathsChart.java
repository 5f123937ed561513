package myobench.reports;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Paths in a plane, with the same scale on both axes. */
final class PathsChart {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 560;

    private PathsChart() {}

    static Canvas draw(Figure.Paths figure) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setLegendItemLabelGenerator(
                (dataset, i) -> figure.paths().get(i).name());
        renderer.setDrawSeriesLineAsPath(true);
        DoubleSummaryStatistics xs = DoubleStream.of(0).summaryStatistics();
        DoubleSummaryStatistics ys = DoubleStream.of(0).summaryStatistics();
        for (int i = 0; i < figure.paths().size(); i++) {
            Figure.Series path = figure.paths().get(i);
            data.addSeries(i, new double[][] {path.x(), path.y()});
            renderer.setSeriesPaint(i, Palette.hue(i));
            renderer.setSeriesStroke(i, new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            Arrays.stream(path.x()).filter(Double::isFinite).forEach(xs);
            Arrays.stream(path.y()).filter(Double::isFinite).forEach(ys);
        }
        NumberAxis x = Axes.linear("x (" + figure.unit() + ")");
        NumberAxis y = Axes.linear("y (" + figure.unit() + ")");
        XYPlot plot = new XYPlot(data, x, y, renderer);
        for (int i = 0; i < figure.discs().size(); i++) {
            Figure.Disc disc = figure.discs().get(i);
            Ellipse2D shape = new Ellipse2D.Double(
                    disc.x() - disc.radius(), disc.y() - disc.radius(), 2 * disc.radius(), 2 * disc.radius());
            plot.addAnnotation(new XYShapeAnnotation(
                    shape, new BasicStroke(1), Palette.hue(i), Palette.translucent(Palette.hue(i), 0.12)));
            DoubleStream.of(shape.getMinX(), shape.getMaxX()).forEach(xs);
            DoubleStream.of(shape.getMinY(), shape.getMaxY()).forEach(ys);
        }
        boolean legend = figure.paths().stream().anyMatch(path -> !path.name().isEmpty());
        // The room inside the axes is known only once they are drawn.
        Rectangle2D room = new Canvas(WIDTH, HEIGHT).chart(Axes.chart(plot, legend));
        double perPixel = 1.08 * Math.max(span(xs) / room.getWidth(), span(ys) / room.getHeight());
        centre(x, xs, perPixel * room.getWidth());
        centre(y, ys, perPixel * room.getHeight());
        Canvas canvas = new Canvas(WIDTH, HEIGHT);
        canvas.chart(Axes.chart(plot, legend));
        return canvas;
    }

    private static double span(DoubleSummaryStatistics values) {
        return Math.max(1, values.getMax() - values.getMin());
    }

    private static void centre(NumberAxis axis, DoubleSummaryStatistics values, double length) {
        axis.setRangeAboutValue((values.getMin() + values.getMax()) / 2, length);
    }
}
