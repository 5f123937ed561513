package myobench.system.decomposer.trains;

/**
 * What is kept of a unit when its template is fitted anew to another view of the signal.
 *
 * @param terms see {@link Template#terms}
 * @param origin its place among the units that were known beforehand, or {@link #NEW}
 */
public record Track(Train train, int terms, int origin) {
    public static final int NEW = -1;

    private static final int ENOUGH_FIRINGS = 15;

    public static Track of(Train train) {
        return new Track(train, 1, NEW);
    }

    /** A known unit whose firings are still to be found. */
    static Track sought(int origin) {
        return new Track(new Train(new int[0]), 1, origin);
    }

    boolean isKnown() {
        return origin != NEW;
    }

    /** Whether it has too few firings for a template of their own. */
    boolean isScant() {
        return train.size() < ENOUGH_FIRINGS;
    }

    public Track unnamed() {
        return new Track(train, terms, NEW);
    }

    Track with(Train other) {
        return new Track(other, terms, origin);
    }
}
