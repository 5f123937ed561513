package myobench.live.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import myobench.live.feed.Range;
import myobench.signals.Spectrum;

/**
 * One channel over the last two or three seconds, unfiltered and in its own unit.
 *
 * @param offset the mean
 * @param rms about the mean
 * @param level the RMS of the last quarter of a second
 * @param peakToPeak from the lowest value to the highest
 */
public record Reading(
        double offset,
        double rms,
        double level,
        double peakToPeak,
        Optional<Hum> hum,
        Optional<Spectrum> spectrum,
        Set<Trouble> troubles) {

    /** What can be wrong with a channel. */
    public enum Trouble {
        FLAT,
        CLIPPING,
        HUM,
        LOSSES
    }

    private static final double LEVEL_S = 0.25;
    private static final double TROUBLING_HUM_SHARE = 0.2;
    private static final int FEWEST_SAMPLES = 16;
    private static final int LONGEST_WINDOW = 1 << 16;

    /** The reading of a channel up to the sample {@code end}. */
    public static Reading of(History history, int channel, long end, Optional<Range> range) {
        double rateHz = history.layout().rateHz();
        int window = Math.min(LONGEST_WINDOW, Integer.highestOneBit((int) (1.5 * Math.max(rateHz, FEWEST_SAMPLES))));
        long from = Math.max(0, end - Math.min(2 * window, history.length()));
        double[] all = history.read(channel, from, end);
        boolean[] lost = history.lost(from, end);
        double[] came = IntStream.range(0, all.length)
                .filter(n -> !lost[n])
                .mapToDouble(n -> all[n])
                .toArray();
        Set<Trouble> troubles = EnumSet.noneOf(Trouble.class);
        if (came.length < all.length) {
            troubles.add(Trouble.LOSSES);
        }
        if (came.length < FEWEST_SAMPLES) {
            return new Reading(
                    Double.NaN, Double.NaN, Double.NaN, Double.NaN, Optional.empty(), Optional.empty(), troubles);
        }
        DoubleSummaryStatistics extent = Arrays.stream(came).summaryStatistics();
        double peakToPeak = extent.getMax() - extent.getMin();
        Spectrum spectrum = Spectrum.of(all, rateHz, window);
        Optional<Hum> hum = Hum.in(spectrum);
        if (range.filter(its -> Clipping.reaches(came, its)).isPresent()) {
            troubles.add(Trouble.CLIPPING);
        } else if (peakToPeak <= 1.5 * range.map(Range::step).orElse(0.0)) {
            troubles.add(Trouble.FLAT);
        } else if (Clipping.pilesUp(came)) {
            troubles.add(Trouble.CLIPPING);
        }
        if (hum.filter(line -> line.share() >= TROUBLING_HUM_SHARE).isPresent()) {
            troubles.add(Trouble.HUM);
        }
        int latest = (int) Math.min(came.length, Math.max(FEWEST_SAMPLES, LEVEL_S * rateHz));
        return new Reading(
                extent.getAverage(),
                rms(came, 0),
                rms(came, came.length - latest),
                peakToPeak,
                hum,
                Optional.of(spectrum),
                troubles);
    }

    private static double rms(double[] values, int from) {
        double sum = 0;
        double squares = 0;
        for (int n = from; n < values.length; n++) {
            double value = values[n] - values[from];
            sum += value;
            squares += value * value;
        }
        int count = values.length - from;
        return Math.sqrt(Math.max(0, squares - sum * sum / count) / count);
    }
}
