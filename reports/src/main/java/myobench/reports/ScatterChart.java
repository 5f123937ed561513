package myobench.reports;

import java.awt.geom.Ellipse2D;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Groups of points. */
final class ScatterChart {
    private static final int HEIGHT = 440;

    private ScatterChart() {}

    static Canvas draw(Figure.Scatter figure) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        dots.setLegendItemLabelGenerator((dataset, i) -> figure.groups().get(i).name());
        for (Figure.Series group : figure.groups()) {
            int index = data.getSeriesCount();
            data.addSeries(index, new double[][] {group.x(), group.y()});
            dots.setSeriesPaint(index, Palette.translucent(Palette.hue(index), 0.85));
            dots.setSeriesShape(index, new Ellipse2D.Double(-4, -4, 8, 8));
        }
        Canvas canvas = new Canvas(Canvas.PAGE_WIDTH, HEIGHT);
        canvas.chart(
                Axes.chart(new XYPlot(data, Axes.linear(figure.xLabel()), Axes.linear(figure.yLabel()), dots), true));
        return canvas;
    }
}
