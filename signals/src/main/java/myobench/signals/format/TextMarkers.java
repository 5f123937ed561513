package myobench.signals.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import myobench.signals.Annotation;

/** The annotations within a text recording: the cells of its marker columns, and LabChart's comments and blocks. */
final class TextMarkers {
    private static final int MOST_ANNOTATIONS = 500_000;

    private TextMarkers() {}

    static boolean mayBeIn(TextPlan plan) {
        return plan.shape() == TextPlan.Shape.BLOCKS || markerColumns(plan).length > 0;
    }

    /** Reads all the rows. A marker that fills several in a row lasts as long. */
    static List<Annotation> read(TextRows rows, TextPlan plan, double rateHz) throws IOException {
        int[] columns = markerColumns(plan);
        List<Annotation> found = new ArrayList<>();
        String[] open = new String[columns.length];
        long[] since = new long[columns.length];
        int blocks = 1;
        for (long sample = 0; ; sample++) {
            TextRow row = rows.next();
            for (int i = 0; i < columns.length; i++) {
                String text = row == null ? "" : row.text(columns[i]);
                if (!text.equals(open[i])) {
                    if (open[i] != null && !open[i].isEmpty()) {
                        long length = sample - since[i];
                        found.add(new Annotation(since[i] / rateHz, length > 1 ? length / rateHz : 0, open[i]));
                    }
                    open[i] = text;
                    since[i] = sample;
                }
            }
            if (row == null) {
                found.sort(Comparator.comparingDouble(Annotation::startS));
                return found;
            }
            if (!rows.heading().isEmpty()) {
                found.add(new Annotation(sample / rateHz, 0, "block " + ++blocks));
            }
            if (plan.shape() == TextPlan.Shape.BLOCKS) {
                for (String comment : LabChartExport.comments(row, plan.width())) {
                    found.add(new Annotation(sample / rateHz, 0, comment));
                }
            }
            if (found.size() > MOST_ANNOTATIONS) {
                throw rows.error(rows.lineNumber(), "has over " + MOST_ANNOTATIONS + " annotations, the limit");
            }
        }
    }

    private static int[] markerColumns(TextPlan plan) {
        return plan.channels().stream()
                .filter(channel -> channel.use() == TextChannel.Use.NOTES)
                .mapToInt(TextChannel::column)
                .toArray();
    }
}
