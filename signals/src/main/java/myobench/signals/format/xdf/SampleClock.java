package myobench.signals.format.xdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import myobench.documents.Numbers;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Series;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Places a stream's samples by their time stamps. The stamps jitter, so each unbroken run is fitted with a line, and the
 * time between two runs is filled with missing samples.
 */
final class SampleClock {
    private static final int MOST_GAPS = 10_000;
    private static final double LONGEST_GAP_S = 86_400;
    private static final double RATE_TOLERANCE = 0.01;

    /** {@code first} counts the stored samples, and {@code place} the missing ones too. */
    private record Run(long first, long count, long place, double startS, double periodS) {}

    private final List<Run> runs = new ArrayList<>();
    private final NavigableMap<Double, Run> byTime = new TreeMap<>();
    private final Contents contents;
    private final double nominalHz;
    private final double rateHz;

    /** {@code nominalHz} is 0 for a stream that states no rate. */
    SampleClock(Contents contents, Series timesS, double nominalHz) {
        this.contents = contents;
        this.nominalHz = nominalHz;
        double longestStepS = nominalHz > 0 ? longestStepS(timesS) : Double.POSITIVE_INFINITY;
        long first = 0;
        for (long i = 1; i <= timesS.length(); i++) {
            if (i == timesS.length() || timesS.get(i) - timesS.get(i - 1) > longestStepS) {
                addRun(timesS, first, i - first);
                first = i;
            }
        }
        double measuredHz = timesS.length()
                / runs.stream().mapToDouble(run -> run.count * run.periodS).sum();
        rateHz = nominalHz > 0 ? nominalHz : Double.parseDouble(Numbers.rounded(measuredHz, 6));
        if (nominalHz == 0) {
            contents.warn("the stream states no rate; its samples are read as evenly spaced");
        } else if (Math.abs(measuredHz / nominalHz - 1) > RATE_TOLERANCE) {
            contents.warn("the stream states " + Numbers.rounded(nominalHz, 6) + " Hz, but its time stamps give "
                    + Numbers.rounded(measuredHz, 4) + " Hz; samples may have been lost");
        }
    }

    /** NaN if neither the header nor the stamps give one. */
    double rateHz() {
        return rateHz > 0 && Double.isFinite(rateHz) ? rateHz : Double.NaN;
    }

    /** A channel's stored samples, with the gaps between them. */
    Series placed(Series stored) {
        long[] places = runs.stream().mapToLong(Run::place).toArray();
        Run last = runs.get(runs.size() - 1);
        return runs.size() == 1
                ? stored
                : new Series(last.place + last.count, place -> {
                    int found = Arrays.binarySearch(places, place);
                    Run run = runs.get(found >= 0 ? found : -found - 2);
                    return place - run.place < run.count ? stored.get(run.first + place - run.place) : Double.NaN;
                });
    }

    /** Where a moment on the recorder's clock lies in the signal, in seconds from its first sample. */
    double signalTimeS(double timeS) {
        Map.Entry<Double, Run> before = byTime.floorEntry(timeS);
        Run run = before == null ? runs.get(0) : before.getValue();
        return Math.rint(1e6 * (run.place + (timeS - run.startS) / run.periodS) / rateHz) / 1e6;
    }

    /**
     * Samples that come in bursts have long steps and then short ones, and only a step of over a second is a sure loss.
     * Stamps that never catch up show even one lost sample.
     */
    private double longestStepS(Series timesS) {
        double sureS = Math.max(1, 10 / nominalHz);
        long gaps = 0;
        for (long i = 1; i < timesS.length(); i++) {
            double periods = (timesS.get(i) - timesS.get(i - 1)) * nominalHz;
            gaps += periods > 1.5 ? 1 : 0;
            if (periods < 0.75 || gaps > Math.min(MOST_GAPS, timesS.length() / 5)) {
                return sureS;
            }
        }
        return 1.5 / nominalHz;
    }

    private void addRun(Series timesS, long first, long count) {
        double originS = timesS.get(first);
        SimpleRegression line = new SimpleRegression();
        for (long i = 0; i < count; i++) {
            line.addData((double) i, timesS.get(first + i) - originS);
        }
        boolean fitted = line.getSlope() > 0;
        double startS = originS + (fitted ? line.getIntercept() : 0);
        long place = 0;
        if (!runs.isEmpty()) {
            Run last = runs.get(runs.size() - 1);
            double gapS = startS - last.startS - last.count * last.periodS;
            if (!(gapS <= LONGEST_GAP_S) || runs.size() > MOST_GAPS) {
                throw contents.error("after sample " + first + ", the stream has a gap of " + Numbers.rounded(gapS, 6)
                        + " s; expected " + MOST_GAPS + " gaps at most, of up to a day");
            }
            place = last.place + last.count + Math.max(0, Math.round(gapS * nominalHz));
        }
        Run run = new Run(first, count, place, startS, fitted ? line.getSlope() : 1 / nominalHz);
        runs.add(run);
        byTime.put(startS, run);
    }
}
