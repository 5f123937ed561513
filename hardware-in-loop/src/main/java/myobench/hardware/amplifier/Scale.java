package myobench.hardware.amplifier;

import org.jspecify.annotations.Nullable;

/** A converter's counts, from {@code lowest} to {@code highest}, and their worth. With no unit they stay counts. */
public record Scale(int lowest, int highest, String unit, double perCount) {
    /** A null {@code uvPerCount} is not known. */
    public static Scale of(int lowest, int highest, @Nullable Double uvPerCount) {
        return uvPerCount == null ? new Scale(lowest, highest, "", 1) : new Scale(lowest, highest, "uV", uvPerCount);
    }

    boolean inMicrovolts() {
        return !unit.isEmpty();
    }

    /** The count of no signal. */
    public int middle() {
        return (lowest + highest + 1) / 2;
    }

    public double value(double count) {
        return inMicrovolts() ? fromMiddle(count) : count;
    }

    public double fromMiddle(double count) {
        return (count - middle()) * perCount;
    }

    /** The largest signal that does not clip. */
    public double range() {
        return fromMiddle(highest);
    }

    /** What the converter makes of a signal. */
    public int count(double signal) {
        return (int) Math.max(lowest, Math.min(highest, middle() + Math.rint(signal / perCount)));
    }
}
