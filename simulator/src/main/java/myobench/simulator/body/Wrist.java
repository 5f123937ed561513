package myobench.simulator.body;

import myobench.documents.Key;

/** The angle of the wrist. It moves the muscles that cross it, and takes no force of theirs. */
public record Wrist(
        @Key(fallback = "0", min = -MOST_DEG, max = MOST_DEG, help = "Flexion of the wrist; extension is negative.")
        double angleDeg,

        @Key(fallback = "0", min = 0, max = MOST_DEG, help = "The wrist swings this far to either side of its angle.")
        double swingDeg,

        @Key(fallback = "4", min = 0.2, max = 3600, help = "Time of one whole swing, which begins with flexion.")
        double periodS) {
    /** The joint stops here, either way. */
    public static final double MOST_DEG = 80;

    /** The angle at a moment, while it swings about {@code centreDeg}. */
    public double angleDeg(double centreDeg, double timeS) {
        double swungDeg = swingDeg == 0 ? centreDeg : centreDeg + swingDeg * Math.sin(2 * Math.PI * timeS / periodS);
        return Math.max(-MOST_DEG, Math.min(MOST_DEG, swungDeg));
    }
}
