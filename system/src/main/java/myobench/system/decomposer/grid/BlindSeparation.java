package myobench.system.decomposer.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.decomposer.trains.Finder;
import myobench.system.decomposer.trains.Mixture;
import myobench.system.decomposer.trains.Peeling;
import myobench.system.decomposer.trains.Track;
import myobench.system.decomposer.trains.Train;
import myobench.system.math.Convolution;
import myobench.system.math.Interleaved;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;

/**
 * Convolutive blind separation. A whitened signal extended by its delayed copies is still white, so the fixed-point
 * rule of independent component analysis for a sparse source is: average the signal at the peaks of the source, and
 * use that average as the next filter. Each source found is subtracted before the next is sought.
 */
public final class BlindSeparation implements Finder {
    private static final double FILTER_S = 0.016;
    private static final double APART_S = 0.015;

    /** Starts are made in batches, which see the same remainder. A wide grid gets a batch for so many channels. */
    private static final int BATCH = 4;

    private static final int BATCHES = 8;
    private static final int CHANNELS_FOR_A_BATCH = 5;

    private static final int ITERATIONS = 9;
    private static final int FIRST_PEAKS = 6;

    /** A filter from fewer peaks than this is so many times narrower, since each of its samples adds noise. */
    private static final int MANY_PEAKS = 40;

    private static final int NARROWER = 4;

    /** How many samples around a peak its own share of the filter raises. */
    private static final int OWN_REACH = 3;

    /** In standard deviations of the source: the least height of a peak, and the least mean height of a unit's. */
    private static final double LEAST_PEAK = 2.5;

    private static final double LEAST_HEIGHT = 4;

    /** Peaks below this share of the typical height belong to other units. */
    private static final double OWN = 0.65;

    /** A source that an earlier one of its batch leaves less than this share of was the same. */
    private static final double LEFT = 0.5;

    @Override
    public List<Train> propose(Interleaved residual, double rateHz, int round) {
        // The upper frequencies of a whitened signal hold more noise than potential, and a first filter has little to
        // spare.
        residual.add(residual.cut(1, residual.samples()), 1);
        residual.add(residual.cut(-1, residual.samples()), 1);
        Mixture remainder = new Mixture(residual, (int) Math.round(FILTER_S * rateHz) | 1);
        int apart = (int) (APART_S * rateHz);
        int fewest = Peeling.fewestFirings(residual.samples() / rateHz);
        int batches = Math.max(BATCHES, residual.channels() / CHANNELS_FOR_A_BATCH);
        BitSet tried = new BitSet();
        Draws draws = new Seed(round).draws();
        int batch = 0;
        while (batch < batches) {
            Convolution sliding = new Convolution(residual, remainder.length(), remainder.lead());
            int[] active = Peaks.of(Waves.smooth(residual.power(), remainder.lead() / (2 * NARROWER)), 0, apart);
            for (int known = remainder.size(); batch < batches && remainder.size() == known; batch++) {
                List<Train> found = starts(active, tried, draws).parallelStream()
                        .flatMap(start -> separate(remainder, sliding, start, apart).stream())
                        .filter(train -> train.size() >= fewest)
                        .toList();
                double[] sizes = found.stream()
                        .mapToDouble(train -> size(remainder, train))
                        .toArray();
                for (int i = 0; i < sizes.length; i++) {
                    if (size(remainder, found.get(i)) > LEFT * sizes[i]) {
                        remainder.add(Track.of(found.get(i)));
                    }
                }
            }
        }
        return remainder.trains();
    }

    /** Moments that have not been tried, mostly among the loudest. */
    private static List<Integer> starts(int[] active, BitSet tried, Draws draws) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < BATCH; i++) {
            int[] busiest = Arrays.stream(active).filter(t -> !tried.get(t)).toArray();
            if (busiest.length > 0) {
                int at = busiest[(int) (busiest.length * 0.3 * Math.pow(draws.uniform(0, 1), 2))];
                tried.set(at);
                starts.add(at);
            }
        }
        return starts;
    }

    private static double size(Mixture remainder, Train train) {
        int[] peaks = Arrays.stream(train.samples())
                .mapToInt(t -> (int) Math.round(t))
                .toArray();
        return mean(remainder, peaks).energy();
    }

    private static Optional<Train> separate(Mixture remainder, Convolution sliding, int start, int apart) {
        int[] peaks = {start};
        double[] source = {};
        double height = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] next = source(remainder, sliding, peaks);
            int[] highest = Peaks.of(next, LEAST_PEAK, apart);
            int most = Math.min(highest.length, Math.max(FIRST_PEAKS, 2 * peaks.length));
            if (most == 0) {
                return Optional.empty();
            }
            height = next[highest[most / 4]];
            double floor = OWN * height;
            peaks = Arrays.stream(highest, 0, most).filter(t -> next[t] > floor).toArray();
            source = next;
            if (iteration >= 3 && height < LEAST_HEIGHT - 0.5) {
                break;
            }
        }
        double[] last = source;
        return height < LEAST_HEIGHT
                ? Optional.empty()
                : Optional.of(Train.at(Arrays.stream(peaks).mapToDouble(t -> Peaks.refine(last, t))));
    }

    private static Interleaved mean(Mixture remainder, int[] peaks) {
        Interleaved mean = Interleaved.zeros(remainder.residual().channels(), remainder.length());
        Interleaved window = mean.copy();
        for (int t : peaks) {
            remainder.residual().read(t - remainder.lead(), window);
            mean.add(window, 1.0 / peaks.length);
        }
        return mean;
    }

    /**
     * The output of the filter that the peaks give, in standard deviations. A peak's match with its own share of the
     * filter is taken out; otherwise any choice of peaks would confirm itself.
     */
    private static double[] source(Mixture remainder, Convolution sliding, int[] peaks) {
        Interleaved signal = remainder.residual();
        int reach = remainder.lead() / (peaks.length < MANY_PEAKS ? NARROWER : 1);
        Interleaved mean = mean(remainder, peaks).cut(remainder.lead() - reach, 2 * reach + 1);
        double[] source = sliding.with(mean.cut(reach - remainder.lead(), remainder.length()));
        Interleaved own = mean.copy();
        for (int t : peaks) {
            signal.read(t - reach, own);
            for (int near = Math.max(0, t - OWN_REACH); near <= Math.min(source.length - 1, t + OWN_REACH); near++) {
                source[near] -= own.dot(signal, near - reach) / peaks.length;
            }
        }
        return Waves.scaled(source, 1 / Math.sqrt(Waves.energy(source) / source.length));
    }
}
