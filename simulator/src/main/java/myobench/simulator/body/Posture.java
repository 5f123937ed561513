package myobench.simulator.body;

/** A position of the arm, by how it differs from holding it forward. Angles are those of {@link Muscle}. */
public enum Posture {
    /** The forearm level, in front of the body. Muscles and resting tone are described for this one. */
    FORWARD(1, 0, 0, 0, 0),
    /** Hanging. The hand's weight pulls along the bones, and the straight elbow lets the muscles sink. */
    DOWN(0.6, 0, 0, -3, 6),
    /** Raised above the head. The extensors hold the hand up, and the muscles sink towards the elbow. */
    OVERHEAD(1.2, 0.03, 180, 3, -6),
    /** Across the chest with the thumb up. The thumb's side holds the hand, and the bent elbow draws the muscles up. */
    ACROSS(1, 0.02, 90, -4, -4);

    private final double toneFactor;
    private final double load;
    private final double upperSideDeg;
    private final double aroundMm;
    private final double alongMm;

    Posture(double toneFactor, double load, double upperSideDeg, double aroundMm, double alongMm) {
        this.toneFactor = toneFactor;
        this.load = load;
        this.upperSideDeg = upperSideDeg;
        this.aroundMm = aroundMm;
        this.alongMm = alongMm;
    }

    /** What a muscle at this angle, with this resting tone, must add to hold the arm, as a share of its maximal force. */
    public double load(double angleDeg, double tone) {
        return (toneFactor - 1) * tone + load * Math.max(0, Math.cos(Math.toRadians(angleDeg - upperSideDeg)));
    }

    /** How far an average subject's muscles slide under the skin, around the limb. */
    double aroundMm() {
        return aroundMm;
    }

    /** The same along the limb, away from the shoulder. */
    double alongMm() {
        return alongMm;
    }
}
