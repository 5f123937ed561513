package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.system.math.Bisection;
import myobench.system.math.Interleaved;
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

    /** Less likeness will do for trains of which one goes on just where the other stops. */
    private static final double HANDED_OVER = 0.85;

    /** A share of a template's usual energy. */
    private static final double FADED = 0.6;

    /** Two trains of one unit, and the firings of both at the first one's lag. */
    private record Match(int a, int b, double similarity, Train both) {}

    private final Mixture mixture;
    private final double ticksPerS;
    private final int fewest;

    Curation(Mixture mixture, double rateHz) {
        this.mixture = mixture;
        this.ticksPerS = rateHz * Train.TICKS_PER_SAMPLE;
        this.fewest = Peeling.fewestFirings(mixture.residual().samples() / rateHz);
    }

    /** A template's energy, less what averaging the noise adds to it. */
    static double strength(Mixture mixture, int unit) {
        return mixture.template(unit).mean().energy() - noise(mixture, unit);
    }

    private static double noise(Mixture mixture, int unit) {
        double values = mixture.template(unit).mean().values().length;
        return mixture.isHeld(unit)
                ? 0
                : values / Math.max(1, mixture.train(unit).size());
    }

    /** Units that were known beforehand are never dropped, and two of them are never joined. */
    void prune() {
        for (int unit = mixture.size() - 1; unit >= 0; unit--) {
            if (!isKnown(unit)
                    && (mixture.train(unit).size() < fewest
                            || strength(mixture, unit) < LEAST_ENERGY
                            || isEcho(unit))) {
                mixture.remove(unit);
            }
        }
    }

    private boolean isKnown(int unit) {
        return mixture.track(unit).isKnown();
    }

    private boolean isEcho(int unit) {
        Train train = mixture.train(unit);
        int reach = mixture.length() * Train.TICKS_PER_SAMPLE;
        int slack = (int) Math.ceil(SAME_TIME_S * ticksPerS);
        for (int other = 0; other < mixture.size(); other++) {
            if (other != unit && (isKnown(other) || weight(other) >= weight(unit))) {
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
        List<Match> matches = IntStream.range(0, mixture.size() * mixture.size())
                .parallel()
                .mapToObj(pair -> match(pair / mixture.size(), pair % mixture.size()))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(match -> -match.similarity))
                .toList();
        BitSet gone = new BitSet();
        List<Track> joined = new ArrayList<>();
        for (Match match : matches) {
            if (!gone.get(match.a) && !gone.get(match.b)) {
                Track first = mixture.track(match.a);
                joined.add(new Track(
                        match.both, first.terms() + mixture.track(match.b).terms() - 1, first.origin()));
                gone.set(match.a);
                gone.set(match.b);
            }
        }
        replace(gone, joined);
    }

    /** Empty unless they are one unit. Their templates are compared as they are where the trains meet. */
    private Optional<Match> match(int a, int b) {
        Train first = mixture.train(a);
        if (isKnown(b)
                || (b >= a && !isKnown(a))
                || first.size() == 0
                || close(first, mixture.train(b)) > 0.7 * byChance(first, mixture.train(b)) + 1) {
            return Optional.empty();
        }
        double meeting = first.meeting(mixture.train(b));
        Overlaps overlaps = new Overlaps(
                List.of(mixture.template(a).at(meeting), mixture.template(b).at(meeting)));
        int lag = overlaps.bestLag(0, 1);
        double similarity = overlaps.product(0, 1, lag)
                / Math.sqrt((overlaps.energy(0)
                                - noise(mixture, a) * mixture.template(a).leverage(meeting))
                        * (overlaps.energy(1)
                                - noise(mixture, b) * mixture.template(b).leverage(meeting)));
        Train second = mixture.train(b).shifted(-lag);
        return similarity > SIMILAR && areOne(first, second, similarity)
                ? Optional.of(new Match(a, b, similarity, first.with(second)))
                : Optional.empty();
    }

    private boolean areOne(Train a, Train b, double similarity) {
        double close = close(a, b);
        double byChance = byChance(a, b);
        if (byChance < 8) {
            return close <= 0.5 * byChance && similarity > (byChance > 0 ? HANDED_OVER : ALIKE);
        }
        return close < 0.3 * byChance && a.with(b).regularity() >= Math.min(a.regularity(), b.regularity());
    }

    /** How often the two fire within a neuron's pause of each other. */
    private double close(Train a, Train b) {
        return StatUtils.sum(a.correlogram(b, (int) (PAUSE_S * ticksPerS)));
    }

    /** How often they would if they were independent. */
    private double byChance(Train a, Train b) {
        return StatUtils.sum(a.correlogram(b, 9 * (int) (PAUSE_S * ticksPerS))) / 9;
    }

    /** Parts each train that passes from one unit to another, or that blends two which fire independently. */
    void split() {
        List<List<Track>> parts = IntStream.range(0, mixture.size())
                .parallel()
                .mapToObj(this::parts)
                .toList();
        BitSet gone = new BitSet();
        IntStream.range(0, parts.size())
                .forEach(unit -> gone.set(unit, !parts.get(unit).isEmpty()));
        replace(gone, parts.stream().flatMap(List::stream).toList());
    }

    private List<Track> parts(int unit) {
        Track track = mixture.track(unit);
        List<Train> parts = track.train().regularity() > 0.85 ? List.of() : halves(unit);
        if (parts.isEmpty() && track.terms() > 1 && !track.isKnown()) {
            Train strong = unfaded(unit);
            parts = strong.size() < track.train().size() ? List.of(strong) : Break.parts(mixture, unit);
        }
        return parts.stream().map(track.unnamed()::with).toList();
    }

    /** Where a drifting template has faded, it only patches what another train leaves of the same unit. */
    private Train unfaded(int unit) {
        Train train = mixture.train(unit);
        double[] energies = mixture.template(unit).energies(train.samples());
        double least = FADED * Waves.median(energies);
        return Train.of(IntStream.range(0, train.size())
                .filter(f -> energies[f] >= least)
                .map(f -> train.ticks()[f]));
    }

    private List<Train> halves(int unit) {
        int[] ticks = mixture.train(unit).ticks();
        if (ticks.length < 2 * fewest) {
            return List.of();
        }
        float[] clean = mixture.template(unit).denoised(ticks.length).mean().values();
        int[] support =
                IntStream.range(0, clean.length).filter(i -> clean[i] != 0).toArray();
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

    private static double[] within(int[] places, Interleaved stretch) {
        double[] values = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            values[i] = stretch.values()[places[i]];
        }
        return values;
    }

    private void replace(BitSet gone, List<Track> added) {
        for (int unit = gone.length() - 1; unit >= 0; unit = gone.previousSetBit(unit - 1)) {
            mixture.remove(unit);
        }
        added.forEach(mixture::add);
    }
}
