package myobench.scenarios.twins;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The keys under {@code behaviour} that give a twin its {@link Dynamics}. They are found by simulating and correcting. */
final class Spreads {
    /** A spread of the logarithm of force. */
    private enum Spread {
        EFFORT("effortSpread", 0.25, 0.7, dynamics -> dynamics.repetitions().common()),
        REPETITION(
                "repetitionSpread",
                0.25,
                0.4,
                dynamics -> dynamics.repetitions().spatial()),
        WANDER("effortWander", 0.2, 0.5, dynamics -> dynamics.holds().common()),
        HOLD("holdSpread", 0.15, 0.3, dynamics -> dynamics.holds().spatial()),
        REST("spread", 0.25, 0.5, dynamics -> dynamics.rest().common()),
        REST_MUSCLES("muscleSpread", 0.3, 0.3, dynamics -> dynamics.rest().spatial());

        private final String key;
        /** Holds where the trials show nothing. */
        private final double usual;
        /** About the spread of levels that a unit of it causes. */
        private final double slope;

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        private final ToDoubleFunction<Dynamics> variance;

        Spread(String key, double usual, double slope, ToDoubleFunction<Dynamics> variance) {
            this.key = key;
            this.usual = usual;
            this.slope = slope;
            this.variance = variance;
        }

        boolean atRest() {
            return this == REST || this == REST_MUSCLES;
        }
    }

    private static final double MOST_SPREAD = 1.2;
    /** Noise hides much of rest, so a wider spread would mostly add outbursts that the person never had. */
    private static final double MOST_AT_REST = 0.5;

    private static final double MOST_OVERSHOOT = 30;
    /** About the change of level for a change of the logarithm of force just after the onset. */
    private static final double OVERSHOOT_SLOPE = 0.55;

    private final Dynamics real;
    private final Map<Spread, Double> variances = new EnumMap<>(Spread.class);
    private double reactionS;
    private double logPeak;

    Spreads(Dynamics real) {
        this.real = real;
        // A single channel has no pattern to vary, so all of its variation counts as effort.
        for (Spread each : Spread.values()) {
            variances.put(each, each.variance.applyAsDouble(real) == 0 ? 0 : each.usual * each.usual);
        }
        reactionS = startsSteady() ? 0 : real.onsetS();
        logPeak = real.overshoot() > 0 ? real.overshoot() / OVERSHOOT_SLOPE : 0;
    }

    /** Moves each key by a share of what would take the twin's dynamics to the person's. */
    void correct(Dynamics twin, double share) {
        variances.replaceAll((spread, variance) -> {
            double missing = spread.variance.applyAsDouble(real) - spread.variance.applyAsDouble(twin);
            double most = spread.atRest() ? MOST_AT_REST : MOST_SPREAD;
            return moved(variance, share * missing / (spread.slope * spread.slope), most * most);
        });
        reactionS = startsSteady() ? 0 : moved(reactionS, share * (real.onsetS() - twin.onsetS()), 5);
        logPeak = moved(
                logPeak, share * (real.overshoot() - twin.overshoot()) / OVERSHOOT_SLOPE, Math.log1p(MOST_OVERSHOOT));
    }

    void writeTo(ObjectNode behaviour) {
        variances.forEach((spread, variance) -> (spread.atRest() ? behaviour.withObjectProperty("rest") : behaviour)
                .put(spread.key, Twin.rounded(Math.sqrt(variance), 2)));
        behaviour
                .putObject("onset")
                .put("reactionS", Twin.rounded(reactionS, 2))
                .put("riseS", startsSteady() ? 0.01 : 0.15)
                .put("overshoot", Twin.rounded(Math.min(MOST_OVERSHOOT, Math.expm1(logPeak)), 2))
                .put("settleS", Double.isFinite(real.settleS()) ? Twin.rounded(real.settleS(), 2) : 0.3);
    }

    /** Whether the trials were cut out of the middle of holds. */
    private boolean startsSteady() {
        return !(real.onsetS() > TrialMeasures.COURSE_STEP_S / 2);
    }

    private static double moved(double value, double change, double most) {
        return Double.isFinite(change) ? Math.max(0, Math.min(most, value + change)) : value;
    }
}
