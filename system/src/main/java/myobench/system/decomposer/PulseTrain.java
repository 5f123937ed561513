package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Firings;
import myobench.system.decomposer.trains.Template;
import myobench.system.math.Convolution;
import myobench.system.math.Interleaved;
import myobench.system.math.Whitener;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A unit's estimated source, from which its silhouette and its pulse-to-noise ratio follow. It is the output of the
 * unit's matched filter on the whitened signal less all other units, squared with its sign, and about one at a firing.
 */
public final class PulseTrain {
    private static final int MOST_COMPONENTS = 40;

    /** The noise of the ratio is taken further than this from any firing: 3 samples at 2048 Hz. */
    private static final double PULSE_S = 0.0015;

    private final SummaryStatistics peaks = new SummaryStatistics();
    private final List<Integer> pulses = new ArrayList<>();
    private final float[] values;
    private double otherSum;
    private long others;
    private double noiseEnergy;
    private long noises;
    private int shift;

    /** Its values are kept for so many samples, which may be none. */
    PulseTrain(int keptSamples) {
        values = new float[keptSamples];
    }

    /** Each component's source over a stretch. */
    static List<double[]> sources(Stretch signal, Descent fit) {
        if (fit.components().isEmpty()) {
            return List.of();
        }
        double[][] axes = Whitener.principalAxes(Interleaved.of(signal.channels()), MOST_COMPONENTS);
        Interleaved residual = Whitener.along(axes, fit.residual().rows());
        Whitener whitener = new Whitener(residual, Whitener.along(axes, signal.channels()));
        int length = fit.components().get(0).length();
        List<Interleaved> subtracted = whitened(fit, Component::potential, axes, whitener);
        List<Interleaved> means =
                whitened(fit, unit -> unit.freePotential(fit.residual()).mean(), axes, whitener);
        Convolution sliding = new Convolution(whitener.apply(residual), length, length / 2);
        return IntStream.range(0, means.size())
                .parallel()
                .mapToObj(unit -> {
                    Firings firings = fit.components().get(unit).firings();
                    Interleaved filter = Template.steady(means.get(unit))
                            .denoised(firings.size())
                            .mean();
                    return source(sliding, filter, subtracted.get(unit), firings);
                })
                .toList();
    }

    /** A wave of each component. They pass the whitener together, one after another. */
    private static List<Interleaved> whitened(
            Descent fit, Function<Component, double[][]> wave, double[][] axes, Whitener whitener) {
        int count = fit.components().size();
        int length = fit.components().get(0).length();
        Interleaved slots = Interleaved.zeros(axes.length, 2 * length * count);
        for (int unit = 0; unit < count; unit++) {
            slots.write(
                    2 * length * unit,
                    Whitener.along(axes, wave.apply(fit.components().get(unit))));
        }
        Interleaved white = whitener.apply(slots);
        return IntStream.range(0, count)
                .mapToObj(unit -> white.cut(2 * length * unit, length))
                .toList();
    }

    /** Takes a stretch's source from the recording's sample {@code from} up to {@code to}. Times count from its start. */
    void add(Stretch signal, double[] source, double[] times, int from, int to) {
        int reach = (int) Math.round(PULSE_S * signal.rateHz());
        BitSet fired = new BitSet();
        BitSet near = new BitSet();
        for (double time : times) {
            int at = (int) Math.max(0, Math.round(time));
            fired.set(at);
            near.set(Math.max(0, at - reach), at + reach + 1);
        }
        for (int sample = from; sample < to; sample++) {
            int t = sample - signal.start();
            if (sample < values.length) {
                values[sample] = (float) source[t];
            }
            if (fired.get(t)) {
                peaks.addValue(source[t]);
                pulses.add(sample);
            } else {
                otherSum += source[t];
                others++;
            }
            if (!near.get(t) && source[t] >= 0 && !pulses.isEmpty() && t < fired.length()) {
                noiseEnergy += source[t] * source[t];
                noises++;
            }
        }
    }

    /** Moves it in time by whole samples, to where the unit's firings are marked. */
    void shift(int samples) {
        shift = samples;
    }

    /** The samples at which it fires. */
    public int[] pulses() {
        return pulses.stream()
                .mapToInt(sample -> sample + shift)
                .filter(sample -> sample >= 0 && sample < values.length)
                .toArray();
    }

    /** Zero where no value was kept. */
    public float at(int sample) {
        return sample - shift >= 0 && sample - shift < values.length ? values[sample - shift] : 0;
    }

    /** SIL: the firings' squared distances from the other samples' mean, less those from their own, over the larger. */
    double silhouette() {
        double within = peaks.getPopulationVariance();
        double between = within + Math.pow(peaks.getMean() - otherSum / others, 2);
        return (between - within) / between;
    }

    /** PNR: the mean square at the firings over that of the values between them which are not negative. */
    double ratioDb() {
        return 10 * Math.log10(peaks.getSumsq() / peaks.getN() / (noiseEnergy / noises));
    }

    /** The filter's output on the residual, with the unit's own potentials put back. */
    private static double[] source(
            Convolution residual, Interleaved template, Interleaved subtracted, Firings firings) {
        int length = template.samples();
        double[] own = new Convolution(subtracted.cut(-length, 2 * length + 1), length, 0).with(template);
        Interleaved matches = Interleaved.of(residual.with(template));
        firings.place(matches, new double[][] {own}, 1);
        double energy = Math.max(Double.MIN_NORMAL, template.energy());
        double[] source = matches.rows()[0];
        Arrays.setAll(source, t -> source[t] / energy * Math.abs(source[t] / energy));
        return source;
    }
}
