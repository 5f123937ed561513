package myobench.reports;

import java.util.List;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import myobench.signals.Block;
import myobench.signals.Segment;
import org.jspecify.annotations.Nullable;

/** Something to show in a report. A figure is only data; it is drawn when the report is written. */
public sealed interface Figure {
    String title();

    String caption();

    /** Text in rows and columns. */
    record Table(String title, String caption, List<String> header, List<List<String>> rows) implements Figure {}

    /** Counts with a row for each truth and a column for each answer. There may be answers that are never true. */
    record Confusion(String title, String caption, List<String> truths, List<String> answers, long[][] counts)
            implements Figure {}

    /**
     * Stacked channels on one scale, under lanes of faults, truth, decisions and commands. The first sample lies at
     * {@code startS} on the segments' clock. A command is marked at its start.
     */
    record Traces(
            String title,
            String caption,
            Block samples,
            double rateHz,
            double startS,
            String unit,
            List<String> channelNames,
            List<Segment> truth,
            List<Segment> decisions,
            List<Segment> commands,
            List<Segment> faults)
            implements Figure {
        /** With no faults. */
        public Traces(
                String title,
                String caption,
                Block samples,
                double rateHz,
                double startS,
                String unit,
                List<String> channelNames,
                List<Segment> truth,
                List<Segment> decisions,
                List<Segment> commands) {
            this(title, caption, samples, rateHz, startS, unit, channelNames, truth, decisions, commands, List.of());
        }
    }

    /** Traces side by side, each under its title and on a scale of its own. */
    record TracePanels(String title, String caption, List<Traces> panels) implements Figure {}

    /** A cut across a limb. Angle 0 is up, and angles grow clockwise. {@code radiusMm} includes fat and skin. */
    record CrossSection(
            String title,
            String caption,
            double radiusMm,
            double fatMm,
            double skinMm,
            double boneRadiusMm,
            List<Region> muscles,
            List<Marker> electrodes)
            implements Figure {}

    /** Curves on shared axes. A point that an axis cannot show leaves a gap. */
    record Lines(
            String title, String caption, String xLabel, String yLabel, boolean logX, boolean logY, List<Series> series)
            implements Figure {
        public Lines(String title, String caption, String xLabel, String yLabel, boolean logY, List<Series> series) {
            this(title, caption, xLabel, yLabel, false, logY, series);
        }
    }

    /** Measurements along a key, with their intervals and limit. With {@code xNames}, x counts those from 0. */
    record Curves(
            String title,
            String caption,
            String xLabel,
            List<String> xNames,
            List<Curve> curves,
            @Nullable Limit limit) implements Figure {}

    /** One measurement at each x. */
    record Curve(String name, double[] x, List<Measurement> points) {}

    /** A value for each row and column. */
    record HeatMap(
            String title,
            String caption,
            String rowLabel,
            List<String> rows,
            String columnLabel,
            List<String> columns,
            double[][] values)
            implements Figure {}

    /** Paths in a plane, with one scale on both axes. A disc has the colour of the path of the same number. */
    record Paths(String title, String caption, String unit, List<Series> paths, List<Disc> discs) implements Figure {}

    /** A round target. */
    record Disc(double x, double y, double radius) {}

    /** A row of ticks for each series, at the times in its {@code x}. */
    record Raster(String title, String caption, List<Series> rows, double fromS, double toS) implements Figure {}

    /**
     * Heads from above, nose up, each shaded by a value at every electrode on a scale that is symmetric about zero.
     *
     * @param electrodes their places, where the circle through the nose and the ears has a radius of 1
     */
    record ScalpMaps(String title, String caption, Series electrodes, List<ScalpMap> maps) implements Figure {}

    /** A value for each electrode. */
    record ScalpMap(String name, double[] values) {}

    /** Horizontal bars on one axis, to compare distributions. They take turns through a number of colours. */
    record Ranges(String title, String caption, String xLabel, List<Range> ranges, int colours) implements Figure {
        /** With a colour for each bar. */
        public Ranges(String title, String caption, String xLabel, List<Range> ranges) {
            this(title, caption, xLabel, ranges, ranges.size());
        }
    }

    /** Groups of points, not joined. */
    record Scatter(String title, String caption, String xLabel, String yLabel, List<Series> groups) implements Figure {}

    /** Clusters that join at distances from 0 to 1. */
    record Dendrogram(String title, String caption, String xLabel, Cluster root) implements Figure {}

    /** A named leaf, or the parts that join at a distance. */
    record Cluster(String name, double distance, List<Cluster> parts) {}

    /** A sector of a ring, centred on {@code angleDeg}, with radii from the limb's axis. */
    record Region(String name, double angleDeg, double widthDeg, double innerMm, double outerMm) {}

    /** An electrode on the skin. {@code moved} marks where it sits in the test trials. */
    record Marker(String name, double angleDeg, boolean moved) {}

    /** Named points. */
    record Series(String name, double[] x, double[] y) {}

    /** The median of a distribution, between a lower and an upper percentile. */
    record Range(String name, double low, double median, double high) {
        /** A value within its interval. */
        public static Range of(String name, Measurement measurement) {
            return new Range(name, measurement.low(), measurement.value(), measurement.high());
        }
    }
}
