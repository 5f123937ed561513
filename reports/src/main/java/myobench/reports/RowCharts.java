package myobench.reports;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.ui.TextAnchor;

/** Charts with a named row for each item: rasters of firings, and percentile bars. */
final class RowCharts {
    private static final RowFrame.Margins MARGINS = new RowFrame.Margins(24, 0);
    private static final int NAME_HEIGHT = 18;
    private static final int TALLEST_RASTER = 600;
    private static final int RANGES_WIDTH = 640;
    private static final int RANGE_HEIGHT = 30;

    private RowCharts() {}

    static Canvas raster(Figure.Raster figure) {
        List<Figure.Series> rows = figure.rows();
        int height = Math.min(TALLEST_RASTER, (NAME_HEIGHT + 2) * Math.max(2, rows.size()));
        Canvas canvas = new Canvas(Canvas.PAGE_WIDTH, height + RowFrame.AXIS_HEIGHT);
        List<String> names = rows.stream().map(Figure.Series::name).toList();
        RowFrame frame = new RowFrame(canvas, "Time (s)", figure.fromS(), figure.toS(), names, MARGINS);
        double pitch = (frame.area().getHeight() - 4) / Math.max(1, rows.size());
        int namedEvery = (int) Math.ceil(NAME_HEIGHT / pitch);
        for (int row = 0; row < rows.size(); row++) {
            double y = frame.area().getMinY() + 4 + (row + 0.5) * pitch;
            if (row % namedEvery == 0) {
                frame.name(names.get(row), y);
            }
            for (double timeS : rows.get(row).x()) {
                if (frame.shows(timeS)) {
                    double x = frame.x(timeS);
                    canvas.box(x - 0.5, y - 0.4 * pitch, x + 0.5, y + 0.4 * pitch, Palette.hue(row % 2));
                }
            }
        }
        return canvas;
    }

    static Canvas ranges(Figure.Ranges figure) {
        List<Figure.Range> ranges = figure.ranges();
        double[] ends = ranges.stream()
                .filter(RowCharts::isMeasured)
                .flatMapToDouble(range -> DoubleStream.of(range.low(), range.high()))
                .toArray();
        double from = Arrays.stream(ends).min().orElse(0);
        double to = Arrays.stream(ends).max().orElse(1);
        double margin = 0.05 * (to > from ? to - from : Math.max(1, Math.abs(to)));
        Canvas canvas = new Canvas(RANGES_WIDTH, RANGE_HEIGHT * Math.max(1, ranges.size()) + RowFrame.AXIS_HEIGHT);
        List<String> names = ranges.stream().map(Figure.Range::name).toList();
        RowFrame frame = new RowFrame(canvas, figure.xLabel(), from - margin, to + margin, names, MARGINS);
        for (int row = 0; row < ranges.size(); row++) {
            Figure.Range range = ranges.get(row);
            double y = frame.area().getMinY() + (row + 0.5) * frame.area().getHeight() / ranges.size();
            frame.name(range.name(), y);
            if (isMeasured(range)) {
                Color colour = Palette.hue(row % figure.colours());
                double median = frame.x(range.median());
                canvas.box(
                        frame.x(range.low()), y - 7, frame.x(range.high()), y + 7, Palette.translucent(colour, 0.45));
                canvas.box(median - 1.5, y - 10, median + 1.5, y + 10, colour);
            } else {
                canvas.text("not measured", frame.area().getMinX() + 4, y, TextAnchor.CENTER_LEFT, Palette.QUIET);
            }
        }
        return canvas;
    }

    private static boolean isMeasured(Figure.Range range) {
        return Double.isFinite(range.low() + range.median() + range.high());
    }
}
