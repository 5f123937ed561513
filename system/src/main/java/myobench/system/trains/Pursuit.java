package myobench.system.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses all firings again for fixed templates, window by window, accepting only what lowers the residual. */
public final class Pursuit {
    private static final double WINDOW_S = 0.008;
    private static final int MOST_PASSES = 4;

    /** A unit is tried in a window where the match reaches this share of its template's energy. */
    private static final double PLAUSIBLE = 0.4;

    private final Overlaps overlaps;
    private final float[][] scores;
    private final BitSet[] firings;
    private final BitSet unsettled = new BitSet();
    private final int step;
    private final List<Rhythm> rhythms;

    private Pursuit(Mixture mixture, double rateHz, boolean rhythmic) {
        overlaps = new Overlaps(mixture);
        scores = IntStream.range(0, mixture.size())
                .parallel()
                .mapToObj(unit -> Convolution.correlate(mixture.residual(), mixture.template(unit), mixture.lead()))
                .map(Overlaps::perTick)
                .toArray(float[][]::new);
        firings = new BitSet[mixture.size()];
        for (int unit = 0; unit < firings.length; unit++) {
            firings[unit] = new BitSet();
            Arrays.stream(mixture.train(unit).ticks()).forEach(firings[unit]::set);
        }
        step = (int) Math.ceil(WINDOW_S / 2 * rateHz * Train.TICKS_PER_SAMPLE);
        double ticksPerS = rateHz * Train.TICKS_PER_SAMPLE;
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
                mixture.move(unit, Train.of(pursuit.firings[unit].stream()));
            }
        }
    }

    /** Windows with most to gain go first, so that a large potential is never explained from its flanks. */
    private void run() {
        int windows = scores[0].length / step - 1;
        unsettled.set(0, windows);
        double[] promise = new double[windows];
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            List<Integer> order =
                    new ArrayList<>(unsettled.get(0, windows).stream().boxed().toList());
            order.forEach(window -> promise[window] = promise(window * step));
            order.sort(Comparator.comparingDouble(window -> -promise[window]));
            for (int window : order) {
                resolve(window * step);
                unsettled.clear(window);
            }
        }
    }

    private double promise(int from) {
        double most = Double.NEGATIVE_INFINITY;
        for (int unit = 0; unit < scores.length; unit++) {
            float[] window = Arrays.copyOfRange(scores[unit], from, from + 2 * step);
            most = Math.max(most, 2 * window[Superposition.highest(window)] - overlaps.energy(unit));
        }
        return most;
    }

    private void resolve(int from) {
        int width = 2 * step;
        List<Superposition.Firing> current = new ArrayList<>();
        for (int unit = 0; unit < scores.length; unit++) {
            BitSet inside = firings[unit].get(from, from + width);
            for (int at = inside.nextSetBit(0); at >= 0; at = inside.nextSetBit(at + 1)) {
                current.add(new Superposition.Firing(unit, at));
            }
        }
        float[][] emptied = new float[scores.length][];
        BitSet plausible = new BitSet();
        for (int unit = 0; unit < scores.length; unit++) {
            float[] window = Arrays.copyOfRange(scores[unit], from, from + width);
            for (Superposition.Firing firing : current) {
                overlaps.spread(firing.unit(), firing.at(), unit, window, 1);
            }
            rhythms.get(unit).charge(firings[unit], from, window);
            emptied[unit] = window;
            plausible.set(unit, window[Superposition.highest(window)] > PLAUSIBLE * overlaps.energy(unit));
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
        firings[firing.unit()].set(tick, fires);
        for (int unit = 0; unit < scores.length; unit++) {
            overlaps.spread(firing.unit(), tick, unit, scores[unit], fires ? -1 : 1);
        }
        unsettled.set(Math.max(0, tick / step - 2), tick / step + 2);
    }
}
