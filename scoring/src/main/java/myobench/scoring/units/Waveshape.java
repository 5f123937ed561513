package myobench.scoring.units;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A unit's potential on one channel, counted from 1; the channel is 0 if it is not known. */
public record Waveshape(int channel, double rateHz, double[] values) {
    private static final double COMPARED_S = 0.02;
    private static final int STEPS_PER_SAMPLE = 20;

    /** A true and a found waveshape at a peak-to-peak of one, aligned, at the truth's rate. */
    public record Overlay(double rateHz, double[] truth, double[] found) {
        /** The RMS of their difference. */
        double error() {
            double[] difference = found.clone();
            Sinc.addAt(difference, truth, 0, -1);
            return Math.sqrt(StatUtils.sumSq(difference) / truth.length);
        }
    }

    boolean isFlat() {
        return !(peakToPeak() > 0);
    }

    /** Lays a found waveshape over the 20 ms of this true one that hold most energy, at the shift of least error. */
    Overlay overlay(Waveshape found) {
        int length = Math.min(values.length, Math.max(2, (int) Math.round(COMPARED_S * rateHz)));
        double[] whole = MathArrays.scale(1 / peakToPeak(), values);
        double[] truth = IntStream.rangeClosed(0, whole.length - length)
                .mapToObj(from -> Sinc.cut(whole, from, length))
                .max(Comparator.comparingDouble(StatUtils::sumSq))
                .orElseThrow();
        double[] other = found.resampled(rateHz);
        Overlay best = new Overlay(rateHz, truth, new double[length]);
        double bestShift = 0;
        for (double step : new double[] {1, 1.0 / STEPS_PER_SAMPLE}) {
            double from = step == 1 ? -length : bestShift - 1;
            double to = step == 1 ? other.length : bestShift + 1;
            for (int i = 0; from + i * step <= to; i++) {
                Overlay tried = new Overlay(rateHz, truth, Sinc.cut(other, from + i * step, length));
                if (tried.error() < best.error()) {
                    best = tried;
                    bestShift = from + i * step;
                }
            }
        }
        return best;
    }

    private double[] resampled(double toHz) {
        double[] out = new double[(int) ((values.length - 1) * toHz / rateHz) + 1];
        Arrays.setAll(out, i -> Sinc.cut(values, i * (rateHz / toHz), 1)[0]);
        return MathArrays.scale(1 / peakToPeak(), out);
    }

    private double peakToPeak() {
        return StatUtils.max(values) - StatUtils.min(values);
    }
}
