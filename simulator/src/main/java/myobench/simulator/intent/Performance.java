package myobench.simulator.intent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.neuron.Pool;

/** A limb going through a timeline. No two movements are alike, and no hold is perfectly still. */
public final class Performance {
    /** Spread of the logarithm of the time to react. */
    private static final double REACTION_SPREAD = 0.25;

    /** The time that muscles take to relax. */
    private static final double RELEASE_S = 0.15;

    private final Habits habits;
    private final List<Segment> gestures;

    private final Map<String, Habits.Pattern> patterns = new HashMap<>();
    private final Map<String, Integer> made = new HashMap<>();

    private double[] tone;
    /** The gestures and activities that have begun and may still be relaxing, the latest last. */
    private final List<Begun> begun = new ArrayList<>();

    private record Begun(Intent intent, double endS) {}

    private Performance(Habits habits, List<Segment> gestures) {
        this.habits = habits;
        this.gestures = gestures;
        this.tone = habits.tone();
    }

    /** The efforts of the muscles, for one pass. {@code restingTone} is asked once for each step. */
    public static Intent of(Timeline timeline, Habits habits, Supplier<double[]> restingTone, Seed seed) {
        Performance limb = new Performance(habits, timeline.gestures());
        Intent played = timeline.play(
                (timeS, shares) -> Arrays.setAll(shares, m -> limb.tone[m]),
                (episode, number) -> limb.begin(episode, seed.child(number)));
        return (timeS, shares) -> {
            limb.tone = restingTone.get();
            played.efforts(timeS, shares);
        };
    }

    /** What came just before relaxes while this rises, so that no rest lies between them. */
    private Intent begin(Episode episode, Seed seed) {
        Segment span = episode.span();
        if (episode.drive() instanceof Episode.Contraction contraction) {
            return contract(span, contraction);
        }
        if (episode.drive() instanceof Episode.Tracking tracking) {
            return new Tracker(span, tracking, habits, () -> tone, seed);
        }
        Intent own = episode.drive() instanceof Episode.Busy busy
                ? keepBusy(span, busy, seed)
                : new Repetition(span, (Episode.Movement) episode.drive(), seed);
        begun.removeIf(each -> each.endS + RELEASE_S <= span.startS());
        List<Begun> relaxing = List.copyOf(begun);
        begun.add(new Begun(own, span.endS()));
        double[] theirs = new double[tone.length];
        return relaxing.isEmpty()
                ? own
                : (timeS, shares) -> {
                    own.efforts(timeS, shares);
                    for (Begun earlier : relaxing) {
                        if (timeS < earlier.endS + RELEASE_S) {
                            earlier.intent.efforts(timeS, theirs);
                            Arrays.setAll(shares, m -> Math.max(0, shares[m] + theirs[m] - tone[m]));
                        }
                    }
                };
    }

    private Intent keepBusy(Segment span, Episode.Busy busy, Seed seed) {
        Activity activity = Objects.requireNonNull(habits.activities().get(busy.activity()));
        ActivityForces forces = new ActivityForces(busy.activity(), activity, habits, seed);
        return (timeS, shares) -> {
            double engaged = smoothStep((timeS - span.startS()) / RELEASE_S)
                    * (1 - smoothStep((timeS - span.endS()) / RELEASE_S));
            double toneKept = 1 - engaged * Math.min(1, busy.level()) * (1 - activity.tone());
            Arrays.setAll(shares, m -> toneKept * tone[m]);
            if (engaged > 0) {
                forces.add(engaged * busy.level(), shares);
            }
        };
    }

    private Intent contract(Segment span, Episode.Contraction contraction) {
        double[] held = habits.pattern(span.label()).held();
        double[] least = IntStream.range(0, tone.length)
                .mapToDouble(m -> habits.needs(span.label(), m) ? 0 : tone[m])
                .toArray();
        return (timeS, shares) -> {
            double progress = Math.min(1, (timeS - span.startS()) / (span.endS() - span.startS()));
            double effort = contraction.effort() * contraction.profile().level(progress);
            Arrays.setAll(shares, m -> Math.max(least[m], effort * held[m]));
        };
    }

    static double smoothStep(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
    }

    private final class Repetition implements Intent {
        private final Segment segment;
        private final Episode.Movement movement;
        private final Habits.Pattern pattern;

        private final double[] gains;
        private final Wander[] wander;
        private final Wander effortWander;
        private final double unsteadiness;
        private final double reactionS;
        private final double riseS;
        private final double overshoot;
        private final double pace;

        Repetition(Segment segment, Episode.Movement movement, Seed seed) {
            this.segment = segment;
            this.movement = movement;
            Behaviour behaviour = habits.behaviour();
            unsteadiness = habits.unsteadiness();
            Optional<Habits.Pattern> listed =
                    habits.listed(segment.label(), made.merge(segment.label(), 1, Integer::sum) - 1);
            double luck = listed.isPresent() ? 0 : unsteadiness;
            double spread = luck
                    * behaviour.repetitionSpread()
                    * Objects.requireNonNull(habits.gestures().get(segment.label()))
                            .variation();
            Draws whole = seed.draws();
            String other = gestures.get((int) whole.uniform(0, gestures.size())).label();
            double blend = Math.min(1, -unsteadiness * behaviour.blend() * Math.log(1 - whole.uniform(0, 1)));
            pattern = listed.orElseGet(() -> patterns.computeIfAbsent(segment.label(), habits::pattern))
                    .blend(patterns.computeIfAbsent(other, habits::pattern), blend);
            double effort = movement.effort()
                    * habits.strength(segment.label())
                    * whole.factor(luck * behaviour.effortBetweenRepetitions());
            riseS = Math.min(behaviour.onset().riseS(), movement.holdS() / 6) * whole.factor(spread);
            overshoot = behaviour.overshoot() * (listed.isPresent() ? 1 : whole.uniform(0.5, 1.5));
            pace = whole.factor(spread / 2);
            reactionS = behaviour.onset().reactionS() * whole.factor(REACTION_SPREAD);
            // A listed repetition has the level that it lists, however it wanders.
            effortWander = listed.isPresent()
                    ? Wander.centred(movement.holdS(), seed.child(0))
                    : new Wander(Wander.IN_A_HOLD_S, whole);
            List<Draws> draws = habits.muscles().stream()
                    .map(name -> seed.child(name).draws())
                    .toList();
            gains = draws.stream()
                    .mapToDouble(own -> effort * own.factor(spread))
                    .toArray();
            wander = IntStream.range(0, gains.length)
                    .mapToObj(m -> listed.isPresent()
                            ? Wander.centred(movement.holdS(), seed.child(1 + m))
                            : new Wander(Wander.IN_A_HOLD_S, draws.get(m)))
                    .toArray(Wander[]::new);
        }

        @Override
        public void efforts(double timeS, double[] shares) {
            System.arraycopy(tone, 0, shares, 0, tone.length);
            double sinceS = timeS - segment.startS() - reactionS + Pool.STEP_S;
            double release = 1 - smoothStep((timeS - segment.endS()) / RELEASE_S);
            if (release == 0 || sinceS <= 0) {
                return;
            }
            Behaviour behaviour = habits.behaviour();
            double progress = Math.min(1, sinceS / movement.holdS());
            double engaged = smoothStep(sinceS / riseS) * release;
            double toneKept = 1 - engaged * (1 - behaviour.rest().inGestures());
            double level = engaged
                    * (1 + overshoot * Math.exp(-sinceS / behaviour.onset().settleS()))
                    * Math.exp(unsteadiness * behaviour.effortWithinHolds() * effortWander.next())
                    * movement.profile().level(progress);
            double reaching = 1 - smoothStep((pace * progress - 1 / 3.0) * 5 + 0.5);
            double returning = smoothStep((pace * progress - 0.75) * 5 + 0.5);
            for (int m = 0; m < shares.length; m++) {

                double part = reaching * pattern.before()[m]
                        + (1 - reaching - returning) * pattern.held()[m]
                        + returning * pattern.after()[m];
                shares[m] = toneKept * tone[m]
                        + level * gains[m] * part * Math.exp(unsteadiness * behaviour.holdSpread() * wander[m].next());
            }
        }
    }
}
