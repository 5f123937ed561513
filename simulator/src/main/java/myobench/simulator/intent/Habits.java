package myobench.simulator.intent;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.documents.Names;
import myobench.signals.Draws;
import myobench.signals.Seed;

/**
 * One subject's way of making gestures in one recording. Arrays have an entry for each muscle.
 *
 * @param session fixes what has drifted since the day's other recordings
 */
public record Habits(
        List<String> muscles,
        Map<String, Gesture> gestures,
        Map<String, Activity> activities,
        Behaviour behaviour,
        Seed seed,
        int day,
        Seed session) {
    private static final double TONE_SPREAD = 0.5;
    private static final double TEMPO_SPREAD = 0.25;

    /** Forces as shares of the effort, in the reach, the hold and the return. */
    public record Pattern(double[] before, double[] held, double[] after) {
        /** This pattern with a share of another creeping in. */
        Pattern blend(Pattern other, double share) {
            return new Pattern(
                    blend(before, other.before, share),
                    blend(held, other.held, share),
                    blend(after, other.after, share));
        }

        private static double[] blend(double[] own, double[] other, double share) {
            return IntStream.range(0, own.length)
                    .mapToDouble(m -> Math.max(own[m], share * other[m]))
                    .toArray();
        }
    }

    /** The prime mover keeps its share of the effort: habits change the balance of the muscles, not the force. */
    public Pattern pattern(String label) {
        return pattern(label, Objects.requireNonNull(gestures.get(label)));
    }

    /** This subject's balance of the muscles that an activity holds. */
    double[] holding(String activity, Map<String, Double> shares) {
        return pattern(activity, new Gesture(shares, Map.of(), Map.of(), 1, List.of()))
                .held();
    }

    /** The factor by which this subject makes a kind of movement more often than most. */
    double tempo(String movements) {
        return seed.child("tempo").child(movements).draws().factor(TEMPO_SPREAD);
    }

    /** The factor by which a muscle of this subject takes a greater part in a posture than most. */
    double part(String posture, int muscle) {
        return seed.child("postures")
                .child(posture)
                .child(muscles.get(muscle))
                .draws()
                .factor(behaviour.subjectSpread());
    }

    /** The pattern of a repetition, from 0, if the gesture lists it. */
    Optional<Pattern> listed(String label, int repetition) {
        Gesture gesture = Objects.requireNonNull(gestures.get(label));
        if (repetition
                >= Math.min(behaviour.listedRepetitions(), gesture.repetitions().size())) {
            return Optional.empty();
        }
        Map<String, Double> shares = new HashMap<>();
        gesture.repetitions().get(repetition).forEach(share -> shares.put(muscles.get(shares.size()), share));
        return Optional.of(pattern(label, new Gesture(shares, gesture.before(), gesture.after(), 1, List.of())));
    }

    private Pattern pattern(String label, Gesture gesture) {
        double[] held = personal(label, gesture.muscles());
        double scale = behaviour.anchor() == Behaviour.Anchor.PRIME_MOVER
                ? Collections.max(gesture.muscles().values())
                        / Arrays.stream(held).max().orElseThrow()
                : 1;
        UnaryOperator<double[]> scaled =
                shares -> Arrays.stream(shares).map(share -> share * scale).toArray();
        return new Pattern(
                scaled.apply(gesture.before().isEmpty() ? held : personal(label, gesture.before())),
                scaled.apply(held),
                scaled.apply(gesture.after().isEmpty() ? held : personal(label, gesture.after())));
    }

    /** How hard this subject makes a gesture that no force gauge guides, as a share of the task's effort. */
    double strength(String label) {
        return seed.child(label).child("strength").draws().factor(behaviour.strengthBetweenSubjects());
    }

    /** The factor by which this subject varies more than most, between repetitions and within them. */
    public double unsteadiness() {
        return trait("unsteadiness");
    }

    /** Shares of maximal force at rest, on average. */
    public double[] tone() {
        Map<String, Double> given = behaviour.rest().tones();
        double usual = behaviour.restingTone() * trait("tension");
        return muscles.stream()
                .mapToDouble(name -> Names.find(name, given.keySet())
                        .map(given::get)
                        .orElseGet(() ->
                                usual * seed.child("tone").child(name).draws().factor(TONE_SPREAD)))
                .toArray();
    }

    /** Whether a gesture names a muscle, which otherwise only braces the limb. */
    boolean needs(String label, int muscle) {
        return Names.find(
                        muscles.get(muscle),
                        Objects.requireNonNull(gestures.get(label)).muscles().keySet())
                .isPresent();
    }

    /** The first day is the person as the keys describe them. Any two days differ alike. */
    private double sinceFirstDay(Seed own) {
        return own.child(day).draws().factor(behaviour.daySpread())
                / own.child(1).draws().factor(behaviour.daySpread());
    }

    private double trait(String name) {
        return seed.child("traits").child(name).draws().factor(behaviour.skillSpread());
    }

    private double[] personal(String label, Map<String, Double> shares) {
        double[] forces = new double[muscles.size()];
        double bracing = behaviour.coContraction() * trait("bracing");
        for (int m = 0; m < forces.length; m++) {
            Seed own = seed.child(label).child(muscles.get(m));
            Draws draws = own.draws();
            double needed =
                    Names.find(muscles.get(m), shares.keySet()).map(shares::get).orElse(0.0);
            double habit = needed * draws.factor(behaviour.subjectSpread());
            double stray = bracing * draws.factor(behaviour.subjectSpread());
            forces[m] = Math.hypot(habit, stray)
                    * sinceFirstDay(own)
                    * session.child(label).child(muscles.get(m)).draws().factor(behaviour.betweenSessions());
        }
        return forces;
    }
}
