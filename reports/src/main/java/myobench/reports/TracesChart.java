package myobench.reports;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.signals.Segment;
import org.apache.commons.math3.stat.StatUtils;
import org.jfree.chart.ui.TextAnchor;

/** Stacked channels, each about its own mean and all on one scale, under lanes of faults, truth, decisions and commands. */
final class TracesChart {
    private static final int LANE_HEIGHT = 22;
    private static final int SCALE_BAR_MARGIN = 84;

    /** How far from its baseline a trace may reach before it is cut off, as a share of the distance to the next. */
    private static final double OVERRUN = 0.6;

    private final Figure.Traces figure;
    private final LabelLegend legend;
    private final Canvas canvas;
    private final RowFrame frame;

    private TracesChart(Figure.Traces figure, int width) {
        this.figure = figure;
        List<List<Segment>> lanes = List.of(figure.truth(), figure.decisions(), figure.commands(), figure.faults());
        long laneCount = lanes.stream().filter(lane -> !lane.isEmpty()).count();
        legend = new LabelLegend(lanes.stream().flatMap(List::stream).toList(), width);
        int channels = figure.samples().channels();
        int height = (int) laneCount * LANE_HEIGHT + Math.max(160, channels * (channels > 8 ? 34 : 44));
        canvas = new Canvas(width, height + RowFrame.AXIS_HEIGHT + legend.height());
        List<String> names = new ArrayList<>(figure.channelNames());
        names.add(laneCount > 0 ? "commands" : "00");
        double endS = timeS(figure.samples().samples());
        frame = new RowFrame(
                canvas,
                "Time (s)",
                figure.startS(),
                endS,
                names,
                new RowFrame.Margins(SCALE_BAR_MARGIN, legend.height()));
        legend.draw(canvas, height + RowFrame.AXIS_HEIGHT);
    }

    static Canvas draw(Figure.Traces figure) {
        return draw(figure, Canvas.PAGE_WIDTH);
    }

    static Canvas draw(Figure.TracePanels figure) {
        int width = Canvas.PAGE_WIDTH / Math.max(1, figure.panels().size());
        List<Canvas> panels =
                figure.panels().stream().map(panel -> draw(panel, width)).toList();
        int height = panels.stream().mapToInt(Canvas::height).max().orElse(0);
        Canvas whole = new Canvas(Canvas.PAGE_WIDTH, LANE_HEIGHT + height);
        for (int i = 0; i < panels.size(); i++) {
            String title = whole.fitted(figure.panels().get(i).title(), width);
            whole.text(title, (i + 0.5) * width, LANE_HEIGHT / 2.0, TextAnchor.CENTER, Palette.INK);
            whole.paste(panels.get(i), i * width, LANE_HEIGHT);
        }
        return whole;
    }

    private static Canvas draw(Figure.Traces figure, int width) {
        TracesChart chart = new TracesChart(figure, width);
        double top = chart.frame.area().getMinY();
        top = chart.lane("faults", figure.faults(), top);
        top = chart.lane("truth", figure.truth(), top);
        top = chart.lane("decisions", figure.decisions(), top);
        top = chart.commands(top);
        chart.shadeTruth(top);
        chart.signals(top);
        return chart.canvas;
    }

    /** Returns the top of whatever comes next. */
    private double lane(String name, List<Segment> segments, double top) {
        if (segments.isEmpty()) {
            return top;
        }
        double middle = top + LANE_HEIGHT / 2.0 - 1;
        frame.name(name, middle);
        for (Segment segment : visible(segments)) {
            double left = frame.x(segment.startS());
            double right = frame.x(segment.endS());
            Color colour = legend.colour(segment);
            canvas.box(left, top, right, top + LANE_HEIGHT - 2, colour);
            String label = canvas.fitted(segment.label(), right - left - 4);
            if (!segment.isRest() && (label.equals(segment.label()) || label.length() > 4)) {
                canvas.text(label, (left + right) / 2, middle, TextAnchor.CENTER, Palette.inkOn(colour));
            }
        }
        return top + LANE_HEIGHT;
    }

    /** A command is named where there is room before the next. */
    private double commands(double top) {
        if (figure.commands().isEmpty()) {
            return top;
        }
        double middle = top + LANE_HEIGHT / 2.0 - 1;
        frame.name("commands", middle);
        double next = Canvas.PAGE_WIDTH;
        for (Segment command : figure.commands().stream()
                .filter(each -> frame.shows(each.startS()))
                .sorted(Comparator.comparingDouble(Segment::startS).reversed())
                .toList()) {
            double x = frame.x(command.startS());
            Path2D mark = new Path2D.Double();
            mark.moveTo(x, middle - 8);
            mark.lineTo(x + 5, middle + 6);
            mark.lineTo(x - 5, middle + 6);
            mark.closePath();
            canvas.fill(mark, legend.colour(command));
            canvas.stroke(mark, Palette.INK, 0.5f);
            if (x + 14 + canvas.widthOf(command.label()) < next) {
                canvas.text(command.label(), x + 8, middle, TextAnchor.CENTER_LEFT, Palette.INK);
            }
            next = x;
        }
        return top + LANE_HEIGHT;
    }

    private void shadeTruth(double top) {
        for (Segment segment : visible(figure.truth())) {
            if (!segment.isRest()) {
                Color shade = Palette.translucent(legend.colour(segment), 0.16);
                canvas.box(
                        frame.x(segment.startS()),
                        top,
                        frame.x(segment.endS()),
                        frame.area().getMaxY(),
                        shade);
            }
        }
    }

    private void signals(double top) {
        int channels = figure.samples().channels();
        List<double[]> centred = IntStream.range(0, channels)
                .mapToObj(channel -> centred(figure.samples().channel(channel)))
                .toList();
        double peak = fullScale(centred);
        double span = peak > 0 ? 2 * peak : 1;
        double pitch = (frame.area().getMaxY() - top) / channels;
        for (int channel = 0; channel < channels; channel++) {
            double baseline = top + (channel + 0.5) * pitch;
            String name = channel < figure.channelNames().size()
                    ? figure.channelNames().get(channel)
                    : "";
            frame.name(name.isEmpty() ? Integer.toString(channel + 1) : name, baseline);
            double[] heights = centred.get(channel);
            Arrays.setAll(heights, i -> baseline - pitch * Math.max(-OVERRUN, Math.min(OVERRUN, heights[i] / span)));
            trace(heights);
        }
        double bar = roundDown(span);
        double x = frame.area().getMaxX() + 8;
        double bottom = frame.area().getMaxY() - 4;
        double length = bar * pitch / span;
        canvas.box(x, bottom - length, x + 2, bottom, Palette.INK);
        String size = (Numbers.rounded(bar, 1) + " " + figure.unit()).strip();
        canvas.text(size, x + 6, bottom - length / 2, TextAnchor.CENTER_LEFT, Palette.INK);
    }

    /** A line through the samples or, where several share a column of pixels, their envelope. */
    private void trace(double[] heights) {
        int columns = (int) (Canvas.DENSITY * frame.area().getWidth());
        if (heights.length <= 2 * columns) {
            Path2D line = new Path2D.Double();
            line.moveTo(frame.x(timeS(0)), heights.length > 0 ? heights[0] : 0);
            for (int i = 1; i < heights.length; i++) {
                line.lineTo(frame.x(timeS(i)), heights[i]);
            }
            canvas.stroke(line, Palette.INK, 0.8f);
            return;
        }
        for (long column = 0; column < columns; column++) {
            int from = (int) (column * heights.length / columns);
            int to = (int) ((column + 1) * heights.length / columns);
            // One sample more joins each column to the next.
            var extremes = Arrays.stream(heights, from, Math.min(to + 1, heights.length))
                    .summaryStatistics();
            double x = frame.area().getMinX() + column / Canvas.DENSITY;
            canvas.box(x, extremes.getMin(), x + 1 / Canvas.DENSITY, extremes.getMax(), Palette.INK);
        }
    }

    private List<Segment> visible(List<Segment> segments) {
        return segments.stream()
                .filter(segment -> frame.x(segment.endS()) > frame.x(segment.startS()))
                .toList();
    }

    private double timeS(int sample) {
        return figure.startS() + sample / figure.rateHz();
    }

    /** The highest value, unless a few spikes or one noisy channel would flatten all the rest. */
    private static double fullScale(List<double[]> channels) {
        List<double[]> sizes = channels.stream()
                .map(values -> Arrays.stream(values).map(Math::abs).toArray())
                .toList();
        double peak = sizes.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        double[] highs = sizes.stream()
                .mapToDouble(values -> StatUtils.percentile(values, 99.9))
                .sorted()
                .toArray();
        double usual = highs[3 * highs.length / 4];
        return usual > 0 ? Math.min(peak, 1.5 * usual) : peak;
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value - mean : 0)
                .toArray();
    }

    /** The largest of 1, 2 and 5 times a power of ten that does not exceed {@code value}. */
    private static double roundDown(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
    }
}
