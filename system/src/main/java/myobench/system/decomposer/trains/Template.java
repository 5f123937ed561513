package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.system.math.Convolution;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;

/**
 * A unit's potential, which may change slowly, as it does with fatigue.
 *
 * @param terms the mean potential, and then the waves that the trend's polynomials add to it, if any
 */
public record Template(List<Interleaved> terms, Trend trend) {
    /** A stretch of a wave is kept only where its power exceeds this multiple of the noise of averaging. */
    private static final double NOISE_MARGIN = 2;

    private static final int NOISE_REACH = 4;

    /** A change is believed if it exceeds the noise of its estimate by this share, and by this much of white noise. */
    private static final double CLEAR_SHARE = 0.3;

    private static final double LEAST_CHANGE = 6;
    private static final int FIRINGS_FOR_A_TERM = 12;

    public static Template steady(Interleaved wave) {
        return new Template(List.of(wave), Trend.NONE);
    }

    public Interleaved mean() {
        return terms.get(0);
    }

    /** The energy of the change over that of the mean. */
    double drift() {
        return terms.stream().skip(1).mapToDouble(Interleaved::energy).sum() / mean().energy();
    }

    public Interleaved at(double sample) {
        Interleaved wave = mean().copy();
        for (int k = 1; k < terms.size(); k++) {
            wave.add(terms.get(k), trend.at(k, sample));
        }
        return wave;
    }

    /** How many times the noise of the mean it holds at one moment. That is most near its first and last firing. */
    double leverage(double sample) {
        return IntStream.range(0, terms.size())
                .mapToDouble(k -> Math.pow(trend.at(k, sample), 2))
                .sum();
    }

    /** Its energy at each of some times. */
    double[] energies(double[] times) {
        double[][] weights = trend.at(terms.size(), times, 1);
        double[] energies = new double[times.length];
        for (int j = 0; j < terms.size(); j++) {
            for (int k = 0; k < terms.size(); k++) {
                double product = terms.get(j).dot(terms.get(k), 0);
                for (int f = 0; f < times.length; f++) {
                    energies[f] += product * weights[j][f] * weights[k][f];
                }
            }
        }
        return energies;
    }

    /** The product of a signal with this template, fired at each of its samples. */
    double[] matches(Convolution signal) {
        double[] matches = signal.with(mean());
        for (int k = 1; k < terms.size(); k++) {
            double[] change = signal.with(terms.get(k));
            for (int t = 0; t < matches.length; t++) {
                matches[t] += trend.at(k, t) * change[t];
            }
        }
        return matches;
    }

    void place(Interleaved signal, Train train, double gain) {
        double[] times = train.samples();
        new Placement(times, mean().samples()).place(signal, terms, trend.at(terms.size(), times, gain));
    }

    /** Puts {@code next} in this template's place in a residual, and returns it. */
    Template replace(Interleaved residual, Train train, Template next) {
        if (terms.size() == 1 && next.terms.size() == 1) {
            Interleaved lost = mean().copy();
            lost.add(next.mean(), -1);
            steady(lost).place(residual, train, 1);
        } else {
            double[] times = train.samples();
            new Placement(times, mean().samples())
                    .place(
                            residual,
                            Stream.concat(terms.stream(), next.terms.stream()).toList(),
                            joined(trend.at(terms.size(), times, 1), next.trend.at(next.terms.size(), times, -1)));
        }
        return next;
    }

    /** The least-squares template of so many terms, given a residual from which this one has been subtracted. */
    Template refitted(Interleaved residual, Train train, int count) {
        double[] times = train.samples();
        int most = Math.min(count, mostTerms(train));
        Trend next = Trend.of(times, most);
        double[][] weights = next.at(most, times, 1.0 / Math.max(1, times.length));
        return completed(new Placement(times, mean().samples()).sums(residual, weights), next, weights, times);
    }

    /** As above, with as many terms as stand above the noise. The residual must be white. */
    Template refitted(Interleaved residual, Train train) {
        double[] times = train.samples();
        int most = Math.min(terms.size() == 1 ? 2 : Trend.MOST_TERMS, mostTerms(train));
        Trend next = Trend.of(times, most);
        double[][] weights = next.at(most, times, 1.0 / Math.max(1, times.length));
        double[][] noiseWeights = {Placement.alternating(weights[most - 1])};
        List<Interleaved> sums = new Placement(times, mean().samples()).sums(residual, joined(weights, noiseWeights));
        List<Interleaved> all = completed(sums.subList(0, most), next, weights, times).terms;
        double noise = sums.get(most).energy();
        int kept = most;
        while (kept > 1 && all.get(kept - 1).energy() - noise < Math.max(LEAST_CHANGE, CLEAR_SHARE * noise)) {
            kept--;
        }
        return new Template(all.subList(0, kept), next);
    }

    /** Shrinks a fit to {@code count} firings, each with white noise of variance one, as a Wiener filter would. */
    public Template denoised(int count) {
        return new Template(terms.stream().map(term -> denoised(term, count)).toList(), trend);
    }

    private static Interleaved denoised(Interleaved wave, int count) {
        double[][] rows = wave.rows();
        for (double[] row : rows) {
            double[] power = Waves.smooth(Waves.power(new double[][] {row}), NOISE_REACH);
            for (int i = 0; i < row.length; i++) {
                double ratio = power[i] * count;
                row[i] = ratio > NOISE_MARGIN ? row[i] * (1 - 1 / ratio) : 0;
            }
        }
        return Interleaved.of(rows);
    }

    /** Adds this template's own share to the sums of a residual. */
    private Template completed(List<Interleaved> sums, Trend next, double[][] weights, double[] times) {
        double[][] own = trend.at(terms.size(), times, 1);
        for (int k = 0; k < sums.size(); k++) {
            for (int j = 0; j < own.length; j++) {
                sums.get(k).add(terms.get(j), Waves.dot(weights[k], own[j], 0));
            }
        }
        return new Template(new ArrayList<>(sums), next);
    }

    private static int mostTerms(Train train) {
        return Math.max(1, Math.min(Trend.MOST_TERMS, train.size() / FIRINGS_FOR_A_TERM));
    }

    private static double[][] joined(double[][] first, double[][] second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray(double[][]::new);
    }
}
