package myobench.hardware.amplifier;

import java.util.Objects;
import myobench.signals.Description;
import org.jspecify.annotations.Nullable;

/**
 * A converter's counts, from {@code lowest} to {@code highest}, and their worth. With no unit they stay counts.
 *
 * @param zero the count of no signal
 * @param whole whether counts are whole numbers; a board that sends text or floats may give fractions
 */
public record Scale(double lowest, double highest, double zero, boolean whole, String unit, double perCount) {
    /** Whole counts either side of their middle. A null {@code uvPerCount} is not known. */
    public static Scale of(int lowest, int highest, @Nullable Double uvPerCount) {
        return of(lowest, highest, (lowest + highest + 1.0) / 2, true, uvPerCount);
    }

    public static Scale of(double lowest, double highest, double zero, boolean whole, @Nullable Double uvPerCount) {
        return new Scale(
                lowest,
                highest,
                zero,
                whole,
                uvPerCount == null ? "" : Description.MICROVOLTS,
                Objects.requireNonNullElse(uvPerCount, 1.0));
    }

    boolean hasUnit() {
        return !unit.isEmpty();
    }

    public double value(double count) {
        return hasUnit() ? fromZero(count) : count;
    }

    public double fromZero(double count) {
        return (count - zero) * perCount;
    }

    /** The largest signal that does not clip. */
    public double range() {
        return Math.min(fromZero(highest), -fromZero(lowest));
    }

    /** What the converter makes of a signal. */
    public double convert(double signal) {
        double count = zero + signal / perCount;
        return Math.max(lowest, Math.min(highest, whole ? Math.rint(count) : count));
    }

    /** The same, for a converter whose counts fit an int. */
    public int count(double signal) {
        return (int) convert(signal);
    }
}
