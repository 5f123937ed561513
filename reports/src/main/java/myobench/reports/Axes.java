package myobench.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all charts share. */
final class Axes {
    private Axes() {}

    static NumberAxis linear(String label) {
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setAutoRangeIncludesZero(false);
        axis.setNumberFormatOverride(digits());
        return axis;
    }

    static LogAxis logarithmic(String label) {
        LogAxis axis = styled(new LogAxis(label));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        axis.setNumberFormatOverride(digits());
        return axis;
    }

    static JFreeChart chart(XYPlot plot, boolean legend) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(Palette.NEUTRAL);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlinePaint(Palette.NEUTRAL);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(null, Canvas.FONT, plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        if (legend) {
            chart.getLegend().setItemFont(Canvas.FONT);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        }
        return chart;
    }

    static <T extends ValueAxis> T styled(T axis) {
        axis.setLabelFont(Canvas.FONT);
        axis.setLabelPaint(Palette.INK);
        axis.setTickLabelFont(Canvas.FONT);
        axis.setTickLabelPaint(Palette.QUIET);
        return axis;
    }

    private static DecimalFormat digits() {
        return new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }
}
