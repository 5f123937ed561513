package myobench.reports;

import java.awt.AWTError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jfree.chart.ui.TextAnchor;

/** Draws figures as pictures. */
public final class Charts {
    static {
        // Otherwise a stale DISPLAY makes Java look for a window system.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private Charts() {}

    /** The figure as a PNG file; empty for the two kinds of table. Fails, saying what to install, without fonts. */
    public static Optional<byte[]> png(Figure figure) {
        if (figure instanceof Figure.Table || figure instanceof Figure.Confusion) {
            return Optional.empty();
        }
        problem().ifPresent(problem -> {
            throw new UncheckedIOException(problem, new IOException("text cannot be drawn"));
        });
        return Optional.of(draw(figure).png());
    }

    /** Why this machine cannot draw charts, if it cannot. */
    static Optional<String> problem() {
        try {
            new Canvas(1, 1).text("0", 0, 0, TextAnchor.CENTER, Palette.INK);
            return Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            // Which of these is thrown depends on the JDK, and on whether a font or a native library is missing.
            return Optional.of(
                    "Charts cannot be drawn, because Java finds no fonts on this machine. Install fontconfig,"
                            + " FreeType, HarfBuzz and a font; on Debian or Ubuntu:"
                            + " apt-get install fontconfig libfreetype6 libharfbuzz0b fonts-dejavu-core");
        }
    }

    private static Canvas draw(Figure figure) {
        if (figure instanceof Figure.Traces traces) {
            return TracesChart.draw(traces);
        }
        if (figure instanceof Figure.TracePanels panels) {
            return TracesChart.draw(panels);
        }
        if (figure instanceof Figure.CrossSection section) {
            return CrossSectionChart.draw(section);
        }
        if (figure instanceof Figure.Lines lines) {
            return LinesChart.draw(lines);
        }
        if (figure instanceof Figure.Curves curves) {
            return CurvesChart.draw(curves);
        }
        if (figure instanceof Figure.HeatMap map) {
            return HeatMapChart.draw(map);
        }
        if (figure instanceof Figure.Paths paths) {
            return PathsChart.draw(paths);
        }
        if (figure instanceof Figure.ScalpMaps maps) {
            return ScalpChart.draw(maps);
        }
        if (figure instanceof Figure.Raster raster) {
            return RowCharts.raster(raster);
        }
        if (figure instanceof Figure.Scatter scatter) {
            return ScatterChart.draw(scatter);
        }
        if (figure instanceof Figure.Dendrogram dendrogram) {
            return DendrogramChart.draw(dendrogram);
        }
        return RowCharts.ranges((Figure.Ranges) figure);
    }
}
