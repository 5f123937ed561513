package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import myobench.system.math.Convolution;

/** Chooses all firings again for fixed templates, window by window, accepting only what lowers the residual. */
public final class Pursuit {
    /**
     * What a firing must save of the whitened residual. Twice the log odds against a firing at a given tick is about
     * 14; the rest allows for a background of small potentials, whose tails are heavier than Gaussian.
     */
    public static final double PRICE = 22;

    private static final double WINDOW_S = 0.008;
    private static final int MOST_PASSES = 4;

    /** A unit is tried in a window where the match reaches this share of its template's energy. */
    private static final double PLAUSIBLE = 0.4;

    private final Overlaps overlaps;
    private final float[][] scores;
    private final List<NavigableSet<Integer>> firings = new ArrayList<>();
    private final boolean[] settled;
    private final int step;

    /** Windows that are this many apart touch nothing that the other reads. */
    private final int apart;

    private final List<Rhythm> rhythms;

    private Pursuit(Mixture mixture, double rateHz, boolean rhythmic) {
        overlaps = new Overlaps(mixture);
        scores = IntStream.range(0, mixture.size())
                .parallel()
                .mapToObj(mixture::template)
                .map(new Convolution(mixture.residual(), mixture.length(), mixture.lead())::with)
                .map(Overlaps::perTick)
                .toArray(float[][]::new);
        for (Train train : mixture.trains()) {
            firings.add(new ConcurrentSkipListSet<>(
                    Arrays.stream(train.ticks()).boxed().toList()));
        }
        step = (int) Math.ceil(WINDOW_S / 2 * rateHz * Train.TICKS_PER_SAMPLE);
        double ticksPerS = rateHz * Train.TICKS_PER_SAMPLE;
        settled = new boolean[Math.max(0, scores[0].length / step - 1)];
        apart = (int) Math.max(Rhythm.MEMORY_S * ticksPerS, 2 * overlaps.reach()) / step + 6;
        rhythms = mixture.trains().stream()
                .map(train -> rhythmic ? Rhythm.of(train, ticksPerS) : Rhythm.none(ticksPerS))
                .toList();
    }

    /** The mixture's residual must be white. If {@code rhythmic}, doubtful cases go by each unit's usual intervals. */
    public static void improve(Mixture mixture, double rateHz, boolean rhythmic) {
        if (mixture.size() > 0) {
            Pursuit pursuit = new Pursuit(mixture, rateHz, rhythmic);
            pursuit.run();
            for (int unit = 0; unit < mixture.size(); unit++) {
                mixture.move(unit, Train.of(pursuit.firings.get(unit).stream().mapToInt(tick -> tick)));
            }
        }
    }

    /** Every other stretch is worked on at once, which gives the same answer for any number of threads. */
    private void run() {
        for (int turn = 0; turn < 2 * MOST_PASSES; turn++) {
            int first = turn % 2;
            IntStream.rangeClosed(0, settled.length / apart / 2)
                    .parallel()
                    .forEach(pair -> pass((2 * pair + first) * apart));
        }
    }

    /** Windows with most to gain go first, so that a large potential is not explained from its flanks. */
    private void pass(int first) {
        double[] promise = new double[apart];
        List<Integer> order = new ArrayList<>();
        for (int window = first; window < Math.min(first + apart, settled.length); window++) {
            if (!settled[window]) {
                promise[window - first] = promise(window * step);
                order.add(window);
            }
        }
        order.sort(Comparator.comparingDouble(window -> -promise[window - first]));
        for (int window : order) {
            resolve(window * step);
            settled[window] = true;
        }
    }

    private double promise(int from) {
        double most = Double.NEGATIVE_INFINITY;
        for (int unit = 0; unit < scores.length; unit++) {
            float[] matches = scores[unit];
            double energy = overlaps.energy(unit);
            float floor = (float) (most + energy) / 2;
            for (int tick = from; tick < from + 2 * step; tick++) {
                if (matches[tick] > floor) {
                    floor = matches[tick];
                    most = 2 * floor - energy;
                }
            }
        }
        return most;
    }

    private void resolve(int from) {
        int width = 2 * step;
        List<Superposition.Firing> current = new ArrayList<>();
        for (int unit = 0; unit < scores.length; unit++) {
            NavigableSet<Integer> ticks = firings.get(unit);
            for (Integer tick = ticks.ceiling(from); tick != null && tick < from + width; tick = ticks.higher(tick)) {
                current.add(new Superposition.Firing(unit, tick - from));
            }
        }
        float[][] emptied = new float[scores.length][];
        BitSet plausible = new BitSet();
        for (int unit = 0; unit < scores.length; unit++) {
            float[] window = Arrays.copyOfRange(scores[unit], from, from + width);
            for (Superposition.Firing firing : current) {
                overlaps.spread(firing.unit(), firing.at(), unit, window, 1);
            }
            rhythms.get(unit).charge(firings.get(unit), from, window);
            emptied[unit] = window;
            plausible.set(unit, Superposition.highest(window, (float) (PLAUSIBLE * overlaps.energy(unit))) >= 0);
        }
        current.forEach(firing -> plausible.set(firing.unit()));
        if (!plausible.isEmpty()) {
            var best = new Superposition(overlaps, plausible.stream().toArray(), emptied).solve(current);
            current.stream().filter(firing -> !best.contains(firing)).forEach(firing -> set(firing, from, false));
            best.stream().filter(firing -> !current.contains(firing)).forEach(firing -> set(firing, from, true));
        }
    }

    private void set(Superposition.Firing firing, int from, boolean fires) {
        int tick = from + firing.at();
        if (fires) {
            firings.get(firing.unit()).add(tick);
        } else {
            firings.get(firing.unit()).remove(tick);
        }
        for (int unit = 0; unit < scores.length; unit++) {
            overlaps.spread(firing.unit(), tick, unit, scores[unit], fires ? -1 : 1);
        }
        Arrays.fill(settled, Math.max(0, tick / step - 2), Math.min(settled.length, tick / step + 2), false);
    }
}
