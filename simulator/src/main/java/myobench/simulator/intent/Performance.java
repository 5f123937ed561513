package myobench.simulator.intent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.neuron.Pool;

/** A limb going through a timeline. No two movements are alike, and no hold is perfectly still. */
public final class Performance {
    private static final double WANDER_DECAY = Math.exp(-Pool.STEP_S / 0.8);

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
        return (timeS, shares) -> {
            double progress = Math.min(1, (timeS - span.startS()) / (span.endS() - span.startS()));
            double effort = contraction.effort() * contraction.profile().level(progress);
            Arrays.setAll(shares, m -> Math.max(tone[m], effort * held[m]));
        };
    }

    private static double smoothStep(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
    }

    private final class Repetition implements Intent {
        private final Segment segment;
        private final Episode.Movement movement;
        private final Habits.Pattern pattern;
        private final Draws[] draws;
        private final double[] gains;
        private final double[] wander;
        private final double riseS;
        private final double overshoot;
        private final double pace;

        Repetition(Segment segment, Episode.Movement movement, Seed seed) {
            this.segment = segment;
            this.movement = movement;
            double spread = habits.behaviour().repetitionSpread();
            Draws whole = seed.draws();
            String other = gestures.get((int) whole.uniform(0, gestures.size())).label();
            double blend = Math.min(1, -habits.behaviour().blend() * Math.log(1 - whole.uniform(0, 1)));
            pattern = patterns.computeIfAbsent(segment.label(), habits::pattern)
                    .blend(patterns.computeIfAbsent(other, habits::pattern), blend);
            double effort = movement.effort() * whole.factor(0.6 * spread);
            riseS = Math.min(0.15, movement.holdS() / 6) * whole.factor(spread);
            overshoot = spread * whole.uniform(0, 2);
            pace = whole.factor(spread / 2);
            draws = habits.muscles().stream()
                    .map(name -> seed.child(name).draws())
                    .toArray(Draws[]::new);
            gains = Arrays.stream(draws)
                    .mapToDouble(own -> effort * own.factor(spread))
                    .toArray();
            wander = Arrays.stream(draws).mapToDouble(Draws::normal).toArray();
        }

        @Override
        public void efforts(double timeS, double[] shares) {
            System.arraycopy(tone, 0, shares, 0, tone.length);
            double sinceS = timeS - segment.startS() + Pool.STEP_S;
            double release = 1 - smoothStep((timeS - segment.endS()) / RELEASE_S);
            if (release == 0) {
                return;
            }
            double progress = Math.min(1, sinceS / movement.holdS());
            double level = smoothStep(sinceS / riseS)
                    * release
                    * (1 + overshoot * Math.exp(-sinceS / 0.4))
                    * movement.profile().level(progress);
            double reaching = 1 - smoothStep((pace * progress - 1 / 3.0) * 5 + 0.5);
            double returning = smoothStep((pace * progress - 0.75) * 5 + 0.5);
            for (int m = 0; m < shares.length; m++) {
                wander[m] = WANDER_DECAY * wander[m] + Math.sqrt(1 - WANDER_DECAY * WANDER_DECAY) * draws[m].normal();
                double part = reaching * pattern.before()[m]
                        + (1 - reaching - returning) * pattern.held()[m]
                        + returning * pattern.after()[m];
                shares[m] +=
                        level * gains[m] * part * Math.exp(habits.behaviour().holdSpread() * wander[m]);
            }
        }
    }
}
