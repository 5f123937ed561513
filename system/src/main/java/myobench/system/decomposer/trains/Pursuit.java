package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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

    /** A window's firings are suspect if they leave a match of this many standard deviations. */
    private static final double SUSPECT = 4.5;

    /** Drifting templates are compared with each other as they are in the middle of epochs of about this length. */
    private static final double EPOCH_S = 2.5;

    private final List<Overlaps> epochs;
    private final float[][] scores;
    private final List<BitSet> firings = new ArrayList<>();
    private final boolean[] settled;
    private final int ticks;
    private final int step;

    /** Windows that are this many apart touch nothing that the other reads. */
    private final int apart;

    private final List<Rhythm> rhythms;

    private Pursuit(Mixture mixture, double rateHz, boolean rhythmic) {
        List<Template> templates =
                IntStream.range(0, mixture.size()).mapToObj(mixture::template).toList();
        int samples = mixture.residual().samples();
        boolean steady = templates.stream().allMatch(each -> each.terms().size() == 1);
        int count = steady ? 1 : (int) Math.ceil(samples / rateHz / Math.min(EPOCH_S, samples / rateHz / 6));
        epochs = IntStream.range(0, count)
                .mapToObj(epoch -> new Overlaps(templates.stream()
                        .map(template -> template.at((epoch + 0.5) * samples / count))
                        .toList()))
                .toList();
        Convolution sliding = new Convolution(mixture.residual(), mixture.length(), mixture.lead());
        scores = templates.parallelStream()
                .map(template -> Overlaps.perTick(template.matches(sliding)))
                .toArray(float[][]::new);
        ticks = scores[0].length;
        double ticksPerS = rateHz * Train.TICKS_PER_SAMPLE;
        for (Train train : mixture.trains()) {
            BitSet fired = new BitSet();
            Arrays.stream(train.ticks()).forEach(fired::set);
            // This last bit ends every search, and keeps the set from being resized while threads share it.
            fired.set(ticks + (int) (2 * Rhythm.MEMORY_S * ticksPerS));
            firings.add(fired);
        }
        step = (int) Math.ceil(WINDOW_S / 2 * ticksPerS);
        settled = new boolean[Math.max(0, ticks / step - 1)];
        apart = (int) Math.max(Rhythm.MEMORY_S * ticksPerS, 2 * epochs.get(0).reach()) / step + 6;
        rhythms = mixture.trains().parallelStream()
                .map(train -> rhythmic ? Rhythm.of(train, ticksPerS) : Rhythm.none(ticksPerS))
                .toList();
    }

    /** The mixture's residual must be white. If {@code rhythmic}, doubtful cases go by each unit's usual intervals. */
    public static void improve(Mixture mixture, double rateHz, boolean rhythmic) {
        if (mixture.size() > 0) {
            Pursuit pursuit = new Pursuit(mixture, rateHz, rhythmic);
            pursuit.run();
            for (int unit = 0; unit < mixture.size(); unit++) {
                mixture.move(unit, Train.of(pursuit.firings.get(unit).stream().filter(tick -> tick < pursuit.ticks)));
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
        Overlaps overlaps = overlapsAt(from);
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
        Overlaps overlaps = overlapsAt(from);
        int width = 2 * step;
        List<Superposition.Firing> current = new ArrayList<>();
        for (int unit = 0; unit < scores.length; unit++) {
            BitSet fired = firings.get(unit);
            for (int tick = fired.nextSetBit(from); tick < from + width; tick = fired.nextSetBit(tick + 1)) {
                current.add(new Superposition.Firing(unit, tick - from));
            }
        }
        float[][] emptied = new float[scores.length][];
        BitSet plausible = new BitSet();
        current.forEach(firing -> plausible.set(firing.unit()));
        float[] scratch = new float[width];
        boolean suspect = false;
        for (int unit = 0; unit < scores.length; unit++) {
            float[] window = Arrays.copyOfRange(scores[unit], from, from + width);
            suspect =
                    suspect || Superposition.highest(window, (float) (SUSPECT * Math.sqrt(overlaps.energy(unit)))) >= 0;
            for (Superposition.Firing firing : current) {
                overlaps.spread(firing.unit(), firing.at(), unit, window, 1, scratch);
            }
            emptied[unit] = window;
            float least = (float) (PLAUSIBLE * overlaps.energy(unit));
            if (plausible.get(unit) || Superposition.highest(window, least) >= 0) {
                rhythms.get(unit).charge(firings.get(unit), from, window);
                plausible.set(unit, plausible.get(unit) || Superposition.highest(window, least) >= 0);
            }
        }
        if (!plausible.isEmpty()) {
            var best = new Superposition(overlaps, plausible.stream().toArray(), emptied).solve(current, suspect);
            current.stream().filter(firing -> !best.contains(firing)).forEach(firing -> set(firing, from, false));
            best.stream().filter(firing -> !current.contains(firing)).forEach(firing -> set(firing, from, true));
            if (!Superposition.areAlike(best, current)) {
                Arrays.fill(settled, Math.max(0, from / step - 2), Math.min(settled.length, from / step + 3), false);
            }
        }
    }

    private Overlaps overlapsAt(int tick) {
        return epochs.get((int) ((long) tick * epochs.size() / ticks));
    }

    private void set(Superposition.Firing firing, int from, boolean fires) {
        int tick = from + firing.at();
        firings.get(firing.unit()).set(tick, fires);
        Overlaps overlaps = overlapsAt(tick);
        for (int unit = 0; unit < scores.length; unit++) {
            overlaps.spread(firing.unit(), tick, unit, scores[unit], fires ? -1 : 1);
        }
    }
}
