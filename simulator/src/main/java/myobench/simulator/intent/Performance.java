package myobench.simulator.intent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final double[] tone;
    private final Map<String, Habits.Pattern> patterns = new HashMap<>();

    private Performance(Habits habits, List<Segment> gestures) {
        this.habits = habits;
        this.gestures = gestures;
        this.tone = habits.tone();
    }

    /** The efforts of the muscles, for one pass. */
    public static Intent of(Timeline timeline, Habits habits, Seed seed) {
        Performance limb = new Performance(habits, timeline.gestures());
        return timeline.play(
                (timeS, shares) -> Arrays.setAll(shares, m -> limb.tone[m]),
                (episode, number) -> episode.drive() instanceof Episode.Movement movement
                        ? limb.new Repetition(episode.span(), movement, seed.child(number))
                        : limb.contract(episode.span(), (Episode.Contraction) episode.drive()));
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

    private static double smoothStep(double x) {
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
            double spread = unsteadiness * behaviour.repetitionSpread();
            Draws whole = seed.draws();
            String other = gestures.get((int) whole.uniform(0, gestures.size())).label();
            double blend = Math.min(1, -unsteadiness * behaviour.blend() * Math.log(1 - whole.uniform(0, 1)));
            pattern = patterns.computeIfAbsent(segment.label(), habits::pattern)
                    .blend(patterns.computeIfAbsent(other, habits::pattern), blend);
            double effort = movement.effort()
                    * habits.strength(segment.label())
                    * whole.factor(unsteadiness * behaviour.effortBetweenRepetitions());
            riseS = Math.min(behaviour.onset().riseS(), movement.holdS() / 6) * whole.factor(spread);
            overshoot = behaviour.overshoot() * whole.uniform(0.5, 1.5);
            pace = whole.factor(spread / 2);
            reactionS = behaviour.onset().reactionS() * whole.factor(REACTION_SPREAD);
            effortWander = new Wander(Wander.IN_A_HOLD_S, whole);
            List<Draws> draws = habits.muscles().stream()
                    .map(name -> seed.child(name).draws())
                    .toList();
            gains = draws.stream()
                    .mapToDouble(own -> effort * own.factor(spread))
                    .toArray();
            wander = draws.stream()
                    .map(own -> new Wander(Wander.IN_A_HOLD_S, own))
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
            double level = smoothStep(sinceS / riseS)
                    * release
                    * (1 + overshoot * Math.exp(-sinceS / behaviour.onset().settleS()))
                    * Math.exp(unsteadiness * behaviour.effortWithinHolds() * effortWander.next())
                    * movement.profile().level(progress);
            double reaching = 1 - smoothStep((pace * progress - 1 / 3.0) * 5 + 0.5);
            double returning = smoothStep((pace * progress - 0.75) * 5 + 0.5);
            for (int m = 0; m < shares.length; m++) {

                double part = reaching * pattern.before()[m]
                        + (1 - reaching - returning) * pattern.held()[m]
                        + returning * pattern.after()[m];
                shares[m] +=
                        level * gains[m] * part * Math.exp(unsteadiness * behaviour.holdSpread() * wander[m].next());
            }
        }
    }
}
