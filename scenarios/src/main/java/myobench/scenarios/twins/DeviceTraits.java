package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Spectrum;
import org.apache.commons.math3.stat.StatUtils;

/** What a person's trials show of the device, gathered as they stream by: its steps, offsets, spikes, hum and aliasing. */
final class DeviceTraits {
    /** A spike stands so many times the RMS above the signal, and its neighbours under a fifth of it. */
    private static final double SPIKE_RMS = 12;

    private static final double FINE_WINDOW_S = 1.44;

    private static final int[] USUAL_BITS = {8, 10, 12, 16};
    private static final int FINEST_BITS = 24;
    private static final double ALIASED_DENSITY = 0.35;

    private final Layout layout;
    private final double[] sums;
    private final List<Double> spikeHeights = new ArrayList<>();
    private final Hum hum;

    private final List<Double> topDensities = new ArrayList<>();
    private long samples;
    private long samplesAtRest;
    private int spikesAtRest;
    private double peak;
    private double step = Double.POSITIVE_INFINITY;

    DeviceTraits(Layout layout) {
        this.layout = layout;
        sums = new double[layout.channels()];
        hum = new Hum(layout);
    }

    /** Takes a trial in, and returns its channels about their means and without spikes. */
    double[][] clean(Block trial, boolean rest, boolean test) {
        double[][] channels = trial.byChannel();
        Map<Integer, Double> spikes = new TreeMap<>();
        for (int c = 0; c < channels.length; c++) {
            double[] values = channels[c];
            for (int i = 1; i < values.length; i++) {
                double change = Math.abs(values[i] - values[i - 1]);
                step = change > 0 ? Math.min(step, change) : step;
                peak = Math.max(peak, Math.max(values[i], -values[i] - (Double.isFinite(step) ? step : 0)));
            }
            double mean = StatUtils.mean(values);
            sums[c] += mean * values.length;
            Arrays.setAll(values, i -> values[i] - mean);
            removeSpikes(values, spikes);
        }
        samples += trial.samples();
        if (rest) {
            samplesAtRest += trial.samples();
            spikesAtRest += spikes.size();
        }
        spikeHeights.addAll(spikes.values());
        listen(channels, rest, test);
        return channels;
    }

    /** Whether anything ever changed. */
    boolean hasSignal() {
        return Double.isFinite(step);
    }

    /** The bits of the smallest usual converter that holds the samples; 24 if they show no steps. */
    int bits() {
        return IntStream.of(USUAL_BITS)
                .filter(bits -> peak < 1.000_001 * step * ((1 << (bits - 1)) - 1))
                .findFirst()
                .orElse(FINEST_BITS);
    }

    double fullScale() {
        return bits() == FINEST_BITS
                ? Math.max(8 * peak, Math.min(step * (1 << 23), 256 * peak))
                : step * (1 << (bits() - 1));
    }

    /** The power of the converter's rounding. */
    double roundingPower() {
        return Math.pow(fullScale() / (1 << (bits() - 1)), 2) / 12;
    }

    double[] offsets() {
        return Arrays.stream(sums).map(sum -> sum / samples).toArray();
    }

    double spikesPerMinInGestures() {
        return (spikeHeights.size() - spikesAtRest) * 60 * layout.rateHz() / (samples - samplesAtRest);
    }

    /** As in gestures, for someone who has no trial of rest. */
    double spikesPerMinAtRest() {
        return samplesAtRest == 0 ? spikesPerMinInGestures() : spikesAtRest * 60 * layout.rateHz() / samplesAtRest;
    }

    double spikeHeight() {
        return spikeHeights.isEmpty() ? 0 : median(spikeHeights.stream().mapToDouble(Double::doubleValue));
    }

    /** Whether the gestures' spectrum is still high at half the rate, as it is with no filter against aliasing. */
    boolean aliases() {
        return median(topDensities.stream().mapToDouble(Double::doubleValue)) > ALIASED_DENSITY;
    }

    Hum hum() {
        return hum;
    }

    static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }

    private static void removeSpikes(double[] values, Map<Integer, Double> found) {
        // The mean absolute value, which the spikes themselves hardly raise, stands for 0.8 of the RMS.
        double limit =
                SPIKE_RMS * Arrays.stream(values).map(Math::abs).average().orElseThrow() / 0.8;
        for (int i = 1; i < values.length - 1; i++) {
            double height = Math.abs(values[i]);
            if (height > limit && Math.max(Math.abs(values[i - 1]), Math.abs(values[i + 1])) < height / 5) {
                found.merge(i, height, Math::max);
                values[i] = (values[i - 1] + values[i + 1]) / 2;
            }
        }
    }

    private void listen(double[][] channels, boolean rest, boolean test) {
        double halfHz = layout.rateHz() / 2;
        List<Spectrum> spectra = Stream.of(channels)
                .map(values -> Spectrum.of(values, layout.rateHz(), (int) (FINE_WINDOW_S * layout.rateHz())))
                .toList();
        hum.listen(spectra, test);
        if (!rest) {
            spectra.stream()
                    .filter(spectrum -> spectrum.power(0, halfHz) > 0)
                    .forEach(spectrum ->
                            topDensities.add(10 * spectrum.power(0.9 * halfHz, halfHz) / spectrum.power(0, halfHz)));
        }
    }
}
