package myobench.scenarios.units;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;

/** A unit's potential on one channel, counted from 1; the channel is 0 if it is not known. */
public record Waveshape(int channel, double rateHz, double[] values) {
    private static final double COMPARED_S = 0.02;
    private static final int STEPS_PER_SAMPLE = 20;

    /** A true and a found waveshape at a peak-to-peak of one, aligned, at the truth's rate. */
    record Overlay(double rateHz, double[] truth, double[] found) {
        /** The RMS of their difference. */
        double error() {
            double[] difference = found.clone();
            Sinc.addAt(difference, truth, 0, -1);
            return Math.sqrt(Waves.energy(difference) / truth.length);
        }
    }

    boolean isFlat() {
        return !(Waves.peakToPeak(values) > 0);
    }

    /** Lays a found waveshape over the 20 ms of this true one that hold most energy, at the shift of least error. */
    Overlay overlay(Waveshape found) {
        int length = Math.min(values.length, Math.max(2, (int) Math.round(COMPARED_S * rateHz)));
        double[] whole = Waves.scaled(values, 1 / Waves.peakToPeak(values));
        int start = Peaks.highest(IntStream.rangeClosed(0, whole.length - length)
                .mapToDouble(from -> Waves.energy(Sinc.cut(whole, from, length)))
                .toArray());
        double[] truth = Sinc.cut(whole, start, length);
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
        return Waves.scaled(out, 1 / Waves.peakToPeak(values));
    }
}
