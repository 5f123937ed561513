package myobench.system.decomposer.dvca;

import java.util.Arrays;
import myobench.signals.filter.Sinc;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Firings;
import myobench.system.math.Interleaved;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The parameters of one component as Wheeler, Chang and Knuth define them. Times are in samples, the first channel is
 * the reference, and every coupling is one.
 *
 * @param waveshape s, with a peak-to-peak of one
 * @param amplitudes alpha
 * @param period tau F
 * @param conduction tau C
 * @param offsets tau S
 */
record Periodic(double[] waveshape, double[] amplitudes, double period, double conduction, double[] offsets) {
    /** Eq. 1, for one component. Its window is wide enough for the waveshape on the last channel. */
    Component component(int channels) {
        int length = waveshape.length + 2 * margin(channels);
        double[][] potential = new double[channels][];
        Arrays.setAll(potential, m -> Sinc.cut(waveshape, -margin(channels) - m * conduction, length));
        double[] times = new double[offsets.length];
        Arrays.setAll(times, f -> f * period + offsets[f]);
        return new Component(potential, new Firings(times, amplitudes));
    }

    /** Eq. 13: Y, the autocorrelation of U. Eq. 12 takes its maximum. */
    static double periodicity(double[][] deduced, int lag) {
        return Waves.dot(deduced, deduced, lag);
    }

    /** Eq. 12, between two periods. The firings stay where they are. */
    Periodic withPeriod(double[][] deduced, int shortest, int longest) {
        return trend(Peaks.argmax(lag -> periodicity(deduced, lag), shortest, longest) - period);
    }

    /** Eq. 14 and 15: the lag at which U best matches its next channel, from zero to {@code longest}. */
    Periodic withConduction(double[][] deduced, int longest) {
        double[][] earlier = Arrays.copyOfRange(deduced, 0, deduced.length - 1);
        double[][] later = Arrays.copyOfRange(deduced, 1, deduced.length);
        double delay = Peaks.argmax(lag -> Waves.dot(earlier, later, lag), 0, (int) Math.min(longest, period / 2));
        return new Periodic(waveshape, amplitudes, period, delay, offsets);
    }

    /** The parameters that give these firings. */
    Periodic withFirings(Firings firings) {
        double[] latencies = new double[firings.size()];
        Arrays.setAll(latencies, f -> firings.times()[f] - f * period);
        return new Periodic(waveshape, firings.amplitudes(), period, conduction, latencies);
    }

    /** The first degeneracy: a steady trend in the offsets belongs to the period. */
    Periodic detrended() {
        SimpleRegression line = new SimpleRegression();
        for (int f = 0; f < offsets.length; f++) {
            line.addData(f, offsets[f]);
        }
        return offsets.length < 2 ? this : trend(line.getSlope());
    }

    /** Eq. 19 and 20. */
    private Periodic trend(double mu) {
        double[] latencies = new double[offsets.length];
        Arrays.setAll(latencies, f -> offsets[f] - f * mu);
        return new Periodic(waveshape, amplitudes, period + mu, conduction, latencies);
    }

    /** The least-squares waveshape over all firings and channels, scaled to a peak-to-peak of one. */
    Periodic withWaveshape(Interleaved residual) {
        int channels = residual.channels();
        double[][] mean = component(channels).freePotential(residual).mean();
        double[] sum = new double[waveshape.length];
        for (int m = 0; m < channels; m++) {
            Sinc.addAt(sum, Sinc.cut(mean[m], margin(channels) + m * conduction, sum.length), 0, 1.0 / channels);
        }
        double size = Waves.peakToPeak(sum);
        return size > 0
                ? new Periodic(Waves.scaled(sum, 1 / size), Waves.scaled(amplitudes, size), period, conduction, offsets)
                : this;
    }

    int peak() {
        return Peaks.highest(waveshape);
    }

    /** The second degeneracy: moves the waveshape's peak to a given sample, and the offsets the other way. */
    Periodic peakingAt(int sample) {
        int shift = peak() - sample;
        double[] latencies =
                Arrays.stream(offsets).map(offset -> offset + shift).toArray();
        return new Periodic(Sinc.cut(waveshape, shift, waveshape.length), amplitudes, period, conduction, latencies);
    }

    private int margin(int channels) {
        return (int) Math.ceil((channels - 1) * conduction);
    }
}
