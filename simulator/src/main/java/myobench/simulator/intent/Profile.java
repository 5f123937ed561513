package myobench.simulator.intent;

/** How effort runs over a hold or a contraction. */
public enum Profile {
    STEADY,
    /** From nothing to the full effort. */
    RAMP,
    /** Up in the first quarter, and down in the last. */
    TRAPEZOID,
    /** Up in the first half, and down in the second. */
    TRIANGLE,
    /** Four swings between the full effort and half of it. */
    SINE,
    /** Four equal steps up to the full effort. */
    STAIRS;

    /** The share of the effort when {@code progress}, from 0 to 1, of the time has passed. */
    double level(double progress) {
        return switch (this) {
            case STEADY -> 1;
            case RAMP -> progress;
            case TRAPEZOID -> Math.min(1, 4 * Math.min(progress, 1 - progress));
            case TRIANGLE -> 2 * Math.min(progress, 1 - progress);
            case SINE -> 0.75 - 0.25 * Math.cos(8 * Math.PI * progress);
            case STAIRS -> Math.min(1, (Math.floor(4 * progress) + 1) / 4);
        };
    }
}
