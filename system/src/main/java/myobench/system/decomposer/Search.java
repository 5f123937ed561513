package myobench.system.decomposer;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.signals.Spectrum;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.signals.filter.Resampler;
import myobench.signals.filter.Sinc;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Finder;
import myobench.system.decomposer.trains.Firings;
import myobench.system.decomposer.trains.Known;
import myobench.system.decomposer.trains.Peeling;
import myobench.system.decomposer.trains.Sighting;
import myobench.system.math.Vectors;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A recording as the search for firings sees it: at no higher a rate than its potentials need.
 *
 * @param factor the recording's samples for each one here
 */
public record Search(double[][] signal, double rateHz, int factor, double templateS) {
    private static final double LOWEST_RATE_HZ = 2000;
    private static final double ENOUGH_RATE_HZ = 8000;

    /** Samples for each cycle of the frequency below which the slopes have {@link #SHARE} of their power. */
    private static final double OVERSAMPLING = 5;

    private static final double SHARE = 0.9;
    private static final int SPECTRUM = 256;

    /** A potential on one channel lasts this many samples, within the two limits below. */
    private static final double POTENTIAL_SAMPLES = 80;

    private static final double SHORTEST_POTENTIAL_S = 0.016;
    private static final double LONGEST_POTENTIAL_S = 0.022;
    private static final double LOUDEST = 3;

    public static Search of(Stretch recording) {
        double neededHz = OVERSAMPLING
                * bandwidth(levelled(recording.channels(), gains(recording.channels())))
                * recording.rateHz();
        int factor =
                (int) Math.max(1, recording.rateHz() / Math.min(ENOUGH_RATE_HZ, Math.max(LOWEST_RATE_HZ, neededHz)));
        double rateHz = recording.rateHz() / factor;
        double[][] signal = decimated(recording.channels(), factor);
        double potentialS = Math.max(SHORTEST_POTENTIAL_S, Math.min(LONGEST_POTENTIAL_S, POTENTIAL_SAMPLES / rateHz));
        return new Search(
                signal,
                rateHz,
                factor,
                potentialS + 0.75 * recording.electrodes().crossingS());
    }

    /** Finds units round by round. Their times, and the known potentials, are in the recording's samples. */
    List<Sighting> peel(List<Finder> finders, List<Known> known) {
        double[] gains = gains(signal);
        List<Known> sharp = known.stream()
                .map(unit -> unit.with(sharpened(lowered(unit.potential()), gains)))
                .toList();
        return new Peeling(sharpened(signal, gains), rateHz, templateS, sharp)
                .run(finders).stream()
                        .map(seen -> new Sighting(restored(seen.candidate()), seen.terms(), seen.origin()))
                        .toList();
    }

    /** A candidate with its times in the recording's samples. */
    public Candidate restored(Candidate found) {
        return found.at(new Firings(
                Waves.scaled(found.firings().times(), factor), found.firings().amplitudes()));
    }

    /** A potential at this rate, with room on both sides and the firing still on its middle sample. */
    private double[][] lowered(double[][] potential) {
        int reach = (int) Math.ceil(templateS * rateHz) * factor;
        return decimated(Waves.cut(potential, potential[0].length / 2 - reach, 2 * reach), factor);
    }

    private static double[][] decimated(double[][] channels, int factor) {
        return Arrays.stream(channels)
                .map(channel -> factor == 1 ? channel : Resampler.decimate(channel, factor))
                .toArray(double[][]::new);
    }

    private double[][] sharpened(double[][] channels, double[] gains) {
        double[][] sharp = levelled(channels, gains);
        for (double[] channel : sharp) {
            new Cascade(List.of(Biquad.highPass(rateHz, rateHz / 100)), 1).filter(new Block(1, channel));
        }
        return sharp;
    }

    /** They bring the channels to a scale of about one, on which none is much louder than the others. */
    private static double[] gains(double[][] channels) {
        double[] sizes = Arrays.stream(channels)
                .mapToDouble(channel -> Math.sqrt(Waves.energy(channel) / channel.length))
                .toArray();
        double most = LOUDEST * Waves.medianOfPositive(sizes);
        return Arrays.stream(sizes)
                .map(size -> size > 0 ? 1 / Math.max(most, size) : 0)
                .toArray();
    }

    private static double[][] levelled(double[][] channels, double[] gains) {
        double[][] levelled = new double[channels.length][];
        Arrays.setAll(levelled, c -> Waves.scaled(channels[c], gains[c]));
        return levelled;
    }

    /** In cycles a sample. Only what stands above the noise at the top of the spectrum counts. */
    private static double bandwidth(double[][] channels) {
        double[] power = spectrum(channels);
        double floor = 2 * StatUtils.percentile(power, 15);
        double[] sums = new double[power.length];
        for (int bin = 1; bin < power.length; bin++) {
            sums[bin] = sums[bin - 1] + Math.max(0, power[bin] - floor) * bin * bin;
        }
        double enough = SHARE * sums[sums.length - 1];
        return (double) Arrays.stream(sums).filter(sum -> sum < enough).count() / SPECTRUM;
    }

    private static double[] spectrum(double[][] channels) {
        double[] power = new double[SPECTRUM / 2];
        int step = Math.max(SPECTRUM / 2, channels[0].length / 1000 * channels.length);
        for (double[] channel : channels) {
            for (int from = 0; from < channel.length - SPECTRUM / 2; from += step) {
                double[] piece = Sinc.cut(channel, from, SPECTRUM);
                Arrays.setAll(piece, t -> piece[t] * Math.pow(Math.sin(Math.PI * t / SPECTRUM), 2));
                Vectors.addScaled(power, 1, Spectrum.fourierPowers(piece));
            }
        }
        return power;
    }
}
