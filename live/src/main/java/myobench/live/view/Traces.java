package myobench.live.view;

import java.util.ArrayList;
import java.util.List;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;

/**
 * A stretch of some channels, thinned to the width of a screen. Each column has the lowest and the highest of its
 * samples, so that no spike is missed. Each channel lies about its mean.
 *
 * @param first the number of the first sample
 * @param step the samples in a column
 * @param extremes for each channel in turn, the lowest and the highest value of each column
 * @param gaps where samples were lost
 */
public record Traces(long first, int step, int columns, float[] extremes, List<Annotation> gaps) {
    /** Time for the filters to settle before the stretch starts. */
    private static final double LEAD_S = 0.6;

    private static final double NOTCH_WIDTH_HZ = 4;

    /**
     * What to show. A filter's frequency is 0 for none.
     *
     * @param endS where the stretch ends; infinite for the latest sample
     */
    public record View(
            double endS, double spanS, int width, int firstChannel, int channels, double highPassHz, double notchHz) {}

    public static Traces of(History history, View view) {
        double rateHz = history.layout().rateHz();
        long end = history.end();
        long oldest = Math.max(0, end - history.length());
        int span = (int) Math.max(2, Math.min(history.length(), Math.ceil(view.spanS() * rateHz)));
        int step = (span + view.width() - 1) / view.width();
        // Columns keep their samples as the signal moves on, or the picture would shimmer.
        long last = Math.max(oldest, Math.min(end, Math.round(view.endS() * rateHz))) / step * step;
        int columns = (int) (Math.max(0, Math.min(span + step - 1, last - oldest)) / step);
        long first = last - (long) columns * step;
        float[] extremes = new float[2 * columns * view.channels()];
        if (columns == 0) {
            return new Traces(first, step, 0, extremes, List.of());
        }
        List<Biquad> filters = filters(view, rateHz);
        int lead = filters.isEmpty() ? 0 : (int) Math.min(first - oldest, Math.round(LEAD_S * rateHz));
        for (int c = 0; c < view.channels(); c++) {
            double[] values = history.read(view.firstChannel() + c, first - lead, last);
            if (!filters.isEmpty()) {
                filter(values, filters);
            }
            thin(values, lead, step, extremes, 2 * columns * c);
        }
        return new Traces(first, step, columns, extremes, gaps(history.lost(first, last), first, step, rateHz));
    }

    private static List<Biquad> filters(View view, double rateHz) {
        List<Biquad> filters = new ArrayList<>();
        if (view.highPassHz() > 0 && view.highPassHz() < rateHz / 2) {
            filters.add(Biquad.highPass(rateHz, view.highPassHz()));
        }
        if (view.notchHz() > 0 && view.notchHz() < rateHz / 2) {
            double gain = 1 / (1 + Math.tan(Math.PI * NOTCH_WIDTH_HZ / rateHz));
            double middle = -2 * gain * Math.cos(2 * Math.PI * view.notchHz() / rateHz);
            filters.add(new Biquad(gain, middle, gain, middle, 2 * gain - 1));
        }
        return filters;
    }

    /** Starts from the first value, so that an electrode's offset is no step for the filters. */
    private static void filter(double[] values, List<Biquad> filters) {
        double start = values[0];
        for (int n = 0; n < values.length; n++) {
            values[n] -= start;
        }
        new Cascade(filters, 1).filter(new Block(1, values));
    }

    private static void thin(double[] values, int from, int step, float[] extremes, int at) {
        double sum = 0;
        for (int n = from; n < values.length; n++) {
            sum += values[n];
        }
        double mean = sum / (values.length - from);
        for (int start = from; start < values.length; start += step) {
            double lowest = values[start];
            double highest = lowest;
            for (int n = start + 1; n < start + step; n++) {
                lowest = Math.min(lowest, values[n]);
                highest = Math.max(highest, values[n]);
            }
            extremes[at++] = (float) (lowest - mean);
            extremes[at++] = (float) (highest - mean);
        }
    }

    /** Gaps less than a column apart become one. */
    private static List<Annotation> gaps(boolean[] lost, long first, int step, double rateHz) {
        List<Annotation> gaps = new ArrayList<>();
        int start = -1;
        int latest = -1;
        for (int n = 0; n <= lost.length + step; n++) {
            if (n < lost.length && lost[n]) {
                start = start < 0 ? n : start;
                latest = n;
            } else if (start >= 0 && n - latest >= step) {
                gaps.add(new Annotation((first + start) / rateHz, (latest + 1 - start) / rateHz, "lost"));
                start = -1;
            }
        }
        return gaps;
    }
}
