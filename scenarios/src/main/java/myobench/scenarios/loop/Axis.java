package myobench.scenarios.loop;

import myobench.signals.Draws;
import myobench.signals.Seed;

/** An aircraft's bank or pitch. The stick commands a rate, which the airframe takes up with a lag. Gusts add to it. */
final class Axis {
    private static final double LAG_S = 0.4;
    private static final double GUST_S = 3;

    /** The aircraft does not let itself be turned further. */
    private static final double LIMIT_TOLERANCES = 10;

    /** What tells the two axes apart. The pilot corrects an error beyond half of {@code toleranceDeg}. */
    record Handling(
            String name, String raises, String lowers, double rateDegPerS, double toleranceDeg, double gustShare) {}

    private final Handling handling;
    private final double gustDegPerS;
    private final Draws draws;
    private double gust;
    private double rateDegPerS;
    private double angleDeg;

    Axis(Handling handling, double gustDegPerS, Seed seed) {
        this.handling = handling;
        this.gustDegPerS = handling.gustShare() * gustDegPerS;
        this.draws = seed.child(handling.name()).draws();
    }

    /** Flies on with the stick in the position of a gesture, and returns the angle. */
    double fly(String stick, double durationS) {
        double deflection = stick.equals(handling.raises()) ? 1 : stick.equals(handling.lowers()) ? -1 : 0;
        double kept = Math.exp(-durationS / GUST_S);
        gust = kept * gust + Math.sqrt(1 - kept * kept) * draws.normal();
        rateDegPerS -= Math.expm1(-durationS / LAG_S) * (deflection * handling.rateDegPerS() - rateDegPerS);
        double limitDeg = LIMIT_TOLERANCES * handling.toleranceDeg();
        angleDeg = Math.max(-limitDeg, Math.min(limitDeg, angleDeg + durationS * (rateDegPerS + gustDegPerS * gust)));
        return angleDeg;
    }
}
