package myobench.reports;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import myobench.signals.Segment;
import org.jfree.chart.ui.TextAnchor;

/** Gives each label a colour, and lists them in as many lines as it takes. Rest is neutral. */
final class LabelLegend {
    private static final int LINE_HEIGHT = 20;
    private static final int SWATCH = 12;
    private static final int MARGIN = 16;
    private static final int WIDEST_LABEL = 300;

    private record Entry(String text, Color colour, int x, int line) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final int lines;

    LabelLegend(List<Segment> segments, int canvasWidth) {
        Canvas ruler = new Canvas(1, 1);
        int hues = 0;
        int x = MARGIN;
        int line = 0;
        for (String label : segments.stream().map(Segment::label).distinct().toList()) {
            String text = ruler.fitted(label, WIDEST_LABEL);
            int width = SWATCH + 5 + ruler.widthOf(text) + MARGIN;
            if (x + width > canvasWidth) {
                x = MARGIN;
                line++;
            }
            Color colour = label.equals(Segment.REST) ? Palette.NEUTRAL : Palette.hue(hues++);
            entries.put(label, new Entry(text, colour, x, line));
            x += width;
        }
        lines = entries.isEmpty() ? 0 : line + 1;
    }

    Color colour(Segment segment) {
        return Objects.requireNonNull(entries.get(segment.label())).colour();
    }

    int height() {
        return lines * LINE_HEIGHT;
    }

    void draw(Canvas canvas, double top) {
        for (Entry entry : entries.values()) {
            double y = top + (entry.line() + 0.5) * LINE_HEIGHT;
            canvas.box(entry.x(), y - SWATCH / 2.0, entry.x() + SWATCH, y + SWATCH / 2.0, entry.colour());
            canvas.text(entry.text(), entry.x() + SWATCH + 5, y, TextAnchor.CENTER_LEFT, Palette.INK);
        }
    }
}
