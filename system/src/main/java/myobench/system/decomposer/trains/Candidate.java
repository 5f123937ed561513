package myobench.system.decomposer.trains;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * A unit that a search found, with the evidence for it.
 *
 * @param separation the potential's size in standard deviations of the whitened background
 * @param regularity see {@link Train#regularity}
 * @param presence the share of the time in which it should fire that it does
 * @param id that of the earlier unit which it is, or 0
 */
public record Candidate(Firings firings, double separation, double regularity, double presence, int id) {
    /** Units of lower confidence are left out, unless the number of units is given. */
    private static final double TRUSTED = 0.5;

    /** A unit that falls silent without a reason may be lost there, or may really pause, so it is still reported. */
    private static final double ABSENT = 0.6;

    public Candidate(Firings firings, double separation, double regularity) {
        this(firings, separation, regularity, 1, 0);
    }

    /** The best {@code units} candidates, or else those that can be trusted. */
    public static List<Candidate> chosen(List<Candidate> candidates, OptionalInt units) {
        return candidates.stream()
                .filter(found -> found.isWanted(units))
                .sorted(Comparator.comparingDouble(Candidate::confidence)
                        .thenComparing(Candidate::separation)
                        .reversed())
                .limit(units.orElse(candidates.size()))
                .toList();
    }

    /**
     * From 0 to 1: high if the potential stands clear of the background and fires as a motor neuron does. Missed and
     * false firings both spoil the regularity. A few firings prove less, and an unmistakable shape excuses some.
     */
    public double confidence() {
        double rhythm = regularity - 0.5 / Math.sqrt(firings.size()) + 0.12 * ramp(separation, 20, 50);
        double unbroken = ABSENT + (1 - ABSENT) * ramp(presence, 0.8, 0.99);
        return Math.min(Math.min(clarity(), unbroken), ramp(rhythm, 0.42, 0.92));
    }

    public boolean isTrusted() {
        return confidence() >= TRUSTED;
    }

    /** Whether it is too small against the background to be trusted, however it fires. */
    public boolean isFaint() {
        return clarity() < TRUSTED;
    }

    /** Whether it may be reported, if so many units are asked for or if none are. */
    public boolean isWanted(OptionalInt units) {
        return units.isPresent() ? confidence() > 0 : isTrusted();
    }

    public Candidate at(Firings other) {
        return new Candidate(other, separation, regularity, presence, id);
    }

    private double clarity() {
        return ramp(separation, 5, 8.5);
    }

    private static double ramp(double value, double none, double full) {
        return Math.max(0, Math.min(1, (value - none) / (full - none)));
    }
}
