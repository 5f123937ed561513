package myobench.system.decomposer.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import myobench.signals.Seed;
import myobench.system.decomposer.trains.Finder;
import myobench.system.decomposer.trains.Mixture;
import myobench.system.decomposer.trains.Peeling;
import myobench.system.decomposer.trains.Train;
import myobench.system.math.Convolution;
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
    private static final int STARTS = 30;
    private static final int ITERATIONS = 9;
    private static final int FIRST_PEAKS = 6;

    /** In standard deviations of the source: the least height of a peak, and the least mean height of a unit's. */
    private static final double LEAST_PEAK = 2.5;

    private static final double LEAST_HEIGHT = 4.5;

    /** Peaks below this share of the typical height belong to other units. */
    private static final double OWN = 0.65;

    @Override
    public List<Train> propose(double[][] residual, double rateHz, int round) {
        Mixture remainder = new Mixture(residual, (int) Math.round(FILTER_S * rateHz));
        int apart = (int) (APART_S * rateHz);
        int fewest = Peeling.fewestFirings(residual[0].length / rateHz);
        BitSet tried = new BitSet();
        Seed seed = new Seed(round);
        int start = 0;
        while (start < STARTS) {
            Convolution sliding = new Convolution(residual, remainder.length(), remainder.lead());
            int[] active = Peaks.of(Waves.smooth(Waves.power(residual), remainder.length() / 4), 0, apart);
            for (int known = remainder.size(); start < STARTS && remainder.size() == known; start++) {
                int[] busiest = Arrays.stream(active).filter(t -> !tried.get(t)).toArray();
                if (busiest.length > 0) {
                    int at = busiest[
                            (int) (busiest.length
                                    * 0.3
                                    * Math.pow(seed.child(start).fraction(), 2))];
                    tried.set(at);
                    separate(remainder, sliding, at, apart)
                            .filter(train -> train.size() >= fewest)
                            .ifPresent(remainder::add);
                }
            }
        }
        return remainder.trains();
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

    /**
     * The output of the filter that the peaks give, in standard deviations. A peak's match with its own share of the
     * filter is taken out; otherwise any choice of peaks would confirm itself.
     */
    private static double[] source(Mixture remainder, Convolution sliding, int[] peaks) {
        double[][] signal = remainder.residual();
        double[][] mean = new double[signal.length][remainder.length()];
        for (int t : peaks) {
            Waves.add(mean, signal, t - remainder.lead(), 1.0 / peaks.length);
        }
        double[] source = sliding.with(mean);
        double size = Math.sqrt(Waves.energy(mean));
        for (int t : peaks) {
            double[][] own = Waves.cut(signal, t - remainder.lead(), remainder.length());
            for (int near = Math.max(0, t - 2); near <= Math.min(source.length - 1, t + 2); near++) {
                source[near] -= Waves.dot(own, signal, near - remainder.lead()) / peaks.length;
            }
        }
        return Waves.scaled(source, 1 / size);
    }
}
