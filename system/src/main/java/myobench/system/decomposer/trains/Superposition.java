package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The firings within one short window, chosen jointly. Taking the best match first fails where potentials overlap, so
 * each plausible unit is tried as the first, the others are added, and then each firing is chosen again given the rest.
 */
final class Superposition {
    private static final int MOST_STARTS = 5;
    private static final int MOST_SWEEPS = 4;
    private static final double LEAST_GAIN = 0.01;

    /** A unit, and a tick counted from the window's start. */
    record Firing(int unit, int at) {}

    private final Overlaps overlaps;
    private final int[] units;
    private final float[][] empty;
    private final float[][] scores;
    private final float[] scratch;
    private final List<Firing> chosen = new ArrayList<>();

    /** {@code scores[unit]} is each listed unit's match with the window emptied of firings; barred ticks are -inf. */
    Superposition(Overlaps overlaps, int[] units, float[][] scores) {
        this.overlaps = overlaps;
        this.units = units;
        this.empty = scores;
        this.scores = new float[scores.length][];
        this.scratch = new float[scores[0].length];
        Arrays.stream(units).forEach(unit -> this.scores[unit] = new float[scratch.length]);
    }

    /**
     * The best set of firings found, which is {@code current} unless another leaves less residual. Other starts than
     * the current firings are tried only if those are {@code suspect}, or do not hold.
     */
    List<Firing> solve(List<Firing> current, boolean suspect) {
        descend(current);
        List<Firing> best = worth(chosen) > worth(current) + LEAST_GAIN ? List.copyOf(chosen) : current;
        if (!suspect && areAlike(best, current)) {
            return best;
        }
        double most = worth(best);
        List<Firing> starts = Arrays.stream(units)
                .mapToObj(unit -> new Firing(unit, highest(empty[unit])))
                .filter(firing -> Float.isFinite(empty[firing.unit][firing.at]))
                .sorted(Comparator.comparingDouble(firing -> -gain(empty, firing)))
                .limit(MOST_STARTS)
                .toList();
        for (Firing start : starts) {
            if (!isAmong(start, best)) {
                descend(List.of(start));
                double worth = worth(chosen);
                if (worth > most + LEAST_GAIN) {
                    most = worth;
                    best = List.copyOf(chosen);
                }
            }
        }
        return best;
    }

    /** Whether the same units fire, each within a sample of its other time. */
    static boolean areAlike(List<Firing> some, List<Firing> others) {
        return some.size() == others.size() && some.stream().allMatch(firing -> isAmong(firing, others));
    }

    private static boolean isAmong(Firing firing, List<Firing> firings) {
        return firings.stream()
                .anyMatch(
                        other -> other.unit == firing.unit && Math.abs(other.at - firing.at) < Train.TICKS_PER_SAMPLE);
    }

    private void descend(List<Firing> start) {
        chosen.clear();
        for (int unit : units) {
            System.arraycopy(empty[unit], 0, scores[unit], 0, scratch.length);
        }
        start.forEach(this::take);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            List<Firing> before = List.copyOf(chosen);
            takeBest();
            // A firing that has just been added was chosen given all others, and waits for the next sweep.
            for (Firing firing : before) {
                chosen.remove(firing);
                spread(firing, 1);
                takeBest();
            }
            if (chosen.equals(before)) {
                return;
            }
        }
    }

    private void takeBest() {
        Firing best = null;
        double most = 0;
        for (int unit : units) {
            if (!isChosen(unit)) {
                int at = highest(scores[unit], (float) (most + overlaps.energy(unit) + Pursuit.PRICE) / 2);
                if (at >= 0) {
                    best = new Firing(unit, at);
                    most = gain(scores, best);
                }
            }
        }
        if (best != null) {
            take(best);
        }
    }

    private boolean isChosen(int unit) {
        for (Firing firing : chosen) {
            if (firing.unit == unit) {
                return true;
            }
        }
        return false;
    }

    private void take(Firing firing) {
        chosen.add(firing);
        spread(firing, -1);
    }

    private void spread(Firing firing, float sign) {
        for (int unit : units) {
            overlaps.spread(firing.unit, firing.at, unit, scores[unit], sign, scratch);
        }
    }

    private double gain(float[][] matches, Firing firing) {
        return 2 * matches[firing.unit][firing.at] - overlaps.energy(firing.unit) - Pursuit.PRICE;
    }

    /** By how much a set of firings lowers the residual's energy, less their price. */
    private double worth(List<Firing> firings) {
        double worth = 0;
        for (int i = 0; i < firings.size(); i++) {
            Firing firing = firings.get(i);
            worth += gain(empty, firing);
            for (Firing other : firings.subList(0, i)) {
                worth -= 2 * overlaps.product(firing.unit, other.unit, other.at - firing.at);
            }
        }
        return worth;
    }

    static int highest(float[] values) {
        return Math.max(0, highest(values, Float.NEGATIVE_INFINITY));
    }

    /** Where the highest value above {@code floor} is, or -1. A high floor makes the search several times faster. */
    static int highest(float[] values, float floor) {
        int best = -1;
        float most = floor;
        for (int i = 0; i < values.length; i++) {
            if (values[i] > most) {
                most = values[i];
                best = i;
            }
        }
        return best;
    }
}
