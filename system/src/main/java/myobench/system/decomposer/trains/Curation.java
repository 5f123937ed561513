package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.system.math.Bisection;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;

/** Keeps one train for each unit: drops noise and echoes, joins halves of one unit and parts blends of two. */
final class Curation {
    /** Templates fitted to the peaks of white noise stay below this energy. */
    private static final double LEAST_ENERGY = 20;

    /** A train is an echo of another if this share of its firings follows that one at a constant lag. */
    private static final double ECHO = 0.4;

    private static final double SAME_TIME_S = 0.0005;

    /** One neuron seldom fires twice within this time; two neurons do so by chance. */
    private static final double PAUSE_S = 0.025;

    private static final double SIMILAR = 0.7;
    private static final double ALIKE = 0.97;

    private final Mixture mixture;
    private final double ticksPerS;
    private final int fewest;

    Curation(Mixture mixture, double rateHz) {
        this.mixture = mixture;
        this.ticksPerS = rateHz * Train.TICKS_PER_SAMPLE;
        this.fewest = Peeling.fewestFirings(mixture.residual()[0].length / rateHz);
    }

    /** A template's energy, less what averaging the noise adds to it. */
    static double strength(Mixture mixture, int unit) {
        double[][] template = mixture.template(unit);
        return Waves.energy(template)
                - (double) template.length
                        * mixture.length()
                        / mixture.train(unit).size();
    }

    void prune() {
        for (int unit = mixture.size() - 1; unit >= 0; unit--) {
            if (mixture.train(unit).size() < fewest || strength(mixture, unit) < LEAST_ENERGY || isEcho(unit)) {
                mixture.remove(unit);
            }
        }
    }

    private boolean isEcho(int unit) {
        Train train = mixture.train(unit);
        int reach = mixture.length() * Train.TICKS_PER_SAMPLE;
        int slack = (int) Math.ceil(SAME_TIME_S * ticksPerS);
        for (int other = 0; other < mixture.size(); other++) {
            if (other != unit && weight(other) >= weight(unit)) {
                double[] counts = Waves.smooth(train.correlogram(mixture.train(other), reach), slack);
                if (StatUtils.max(counts) * (2 * slack + 1) > Math.max(2.5, ECHO * train.size())) {
                    return true;
                }
            }
        }
        return false;
    }

    private double weight(int unit) {
        return strength(mixture, unit) * mixture.train(unit).size();
    }

    /** Joins trains whose templates are similar and whose firings keep out of each other's way. */
    void merge() {
        Overlaps overlaps = new Overlaps(mixture);
        BitSet gone = new BitSet();
        List<Train> joined = new ArrayList<>();
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b < a && !gone.get(a); b++) {
                int lag = overlaps.bestLag(a, b);
                double similarity =
                        overlaps.product(a, b, lag) / Math.sqrt(strength(mixture, a) * strength(mixture, b));
                Train aligned = mixture.train(b).shifted(-lag);
                if (!gone.get(b) && similarity > SIMILAR && areOne(mixture.train(a), aligned, similarity)) {
                    joined.add(mixture.train(a).with(aligned));
                    gone.set(a);
                    gone.set(b);
                }
            }
        }
        replace(gone, joined);
    }

    private boolean areOne(Train a, Train b, double similarity) {
        int pause = (int) (PAUSE_S * ticksPerS);
        double close = StatUtils.sum(a.correlogram(b, pause));
        double byChance = StatUtils.sum(a.correlogram(b, 9 * pause)) / 9;
        if (byChance < 8) {
            return similarity > ALIKE && close <= 0.5 * byChance;
        }
        return close < 0.3 * byChance && a.with(b).regularity() >= Math.min(a.regularity(), b.regularity());
    }

    /** Parts each train whose firings fall into two groups of shapes that fire independently. */
    void split() {
        List<List<Train>> halves = IntStream.range(0, mixture.size())
                .parallel()
                .mapToObj(unit -> mixture.train(unit).regularity() > 0.85 ? List.<Train>of() : halves(unit))
                .toList();
        BitSet gone = new BitSet();
        IntStream.range(0, halves.size())
                .forEach(unit -> gone.set(unit, !halves.get(unit).isEmpty()));
        replace(gone, halves.stream().flatMap(List::stream).toList());
    }

    private List<Train> halves(int unit) {
        int[] ticks = mixture.train(unit).ticks();
        if (ticks.length < 2 * fewest) {
            return List.of();
        }
        double[][] support = mixture.template(unit);
        double[][] shapes = Arrays.stream(ticks)
                .mapToObj(tick -> within(support, mixture.around(tick)))
                .toArray(double[][]::new);
        BitSet side = Bisection.of(shapes);
        Train first = Train.of(side.stream().map(i -> ticks[i]));
        Train second = Train.of(
                IntStream.range(0, ticks.length).filter(i -> !side.get(i)).map(i -> ticks[i]));
        boolean better = Math.max(first.regularity(), second.regularity())
                > mixture.train(unit).regularity();
        return Math.min(first.size(), second.size()) >= fewest && better ? List.of(first, second) : List.of();
    }

    /** The samples of a stretch at which the template is not zero. */
    private static double[] within(double[][] template, double[][] stretch) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int c = 0; c < template.length; c++) {
            for (int i = 0; i < template[c].length; i++) {
                if (template[c][i] != 0) {
                    values.add(stretch[c][i]);
                }
            }
        }
        return values.build().toArray();
    }

    private void replace(BitSet gone, List<Train> added) {
        for (int unit = gone.length() - 1; unit >= 0; unit = gone.previousSetBit(unit - 1)) {
            mixture.remove(unit);
        }
        added.forEach(mixture::add);
    }
}
