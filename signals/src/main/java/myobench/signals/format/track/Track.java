package myobench.signals.format.track;

import myobench.signals.format.Unit;

/**
 * One channel of a file.
 *
 * @param rateHz NaN if the file does not state it
 */
public record Track(String name, String unit, double rateHz, Series samples, Use use) {
    /** When a channel is read without being asked for. */
    public enum Use {
        ALWAYS,
        /** A counter or a status word: it is listed, but is no signal. */
        LISTED,
        /** Derived from the other channels. */
        ON_REQUEST
    }

    /** A signal in the unit that the file states. A voltage becomes microvolts. */
    public static Track of(String name, String statedUnit, double rateHz, Series samples) {
        Unit unit = Unit.of(statedUnit);
        return new Track(name.strip(), unit.name(), rateHz, samples.scaled(unit.scale(), 0), Use.ALWAYS);
    }

    public Track used(Use other) {
        return new Track(name, unit, rateHz, samples, other);
    }

    public Track named(String other) {
        return new Track(other, unit, rateHz, samples, use);
    }

    public Track with(Series other) {
        return new Track(name, unit, rateHz, other, use);
    }
}
