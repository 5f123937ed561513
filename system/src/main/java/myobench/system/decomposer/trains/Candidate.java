package myobench.system.decomposer.trains;

/**
 * A unit that a search found, with the evidence for it.
 *
 * @param separation the potential's size in standard deviations of the whitened background
 * @param regularity see {@link Train#regularity}
 */
public record Candidate(Firings firings, double separation, double regularity) {
    /**
     * From 0 to 1: high if the potential stands clear of the background and fires as a motor neuron does. Missed and
     * false firings both spoil the regularity. A few firings prove less, and an unmistakable shape excuses some.
     */
    public double confidence() {
        double rhythm = regularity - 0.5 / Math.sqrt(firings.size()) + 0.12 * ramp(separation, 20, 50);
        return Math.min(ramp(separation, 5, 8.5), ramp(rhythm, 0.42, 0.92));
    }

    public Candidate at(Firings other) {
        return new Candidate(other, separation, regularity);
    }

    private static double ramp(double value, double none, double full) {
        return Math.max(0, Math.min(1, (value - none) / (full - none)));
    }
}
