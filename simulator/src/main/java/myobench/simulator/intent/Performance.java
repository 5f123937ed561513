package myobench.simulator.intent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.neuron.Pool;
import org.jspecify.annotations.Nullable;

/** A subject going through a schedule of gestures. No two repetitions are alike, and no hold is perfectly still. */
public final class Performance implements Intent {
    private static final double WANDER_DECAY = Math.exp(-Pool.STEP_S / 0.8);

    private final Task task;
    private final Habits habits;
    private final List<Segment> gestures;
    private final Seed seed;
    private final double[] tone;
    private final Map<String, Habits.Pattern> patterns = new HashMap<>();
    private int begun;
    private @Nullable Repetition current;

    private Performance(Task task, Habits habits, Schedule schedule, Seed seed) {
        this.task = task;
        this.habits = habits;
        this.gestures = schedule.gestures();
        this.seed = seed;
        this.tone = habits.tone();
    }

    /** A contraction is made against a force gauge, so it follows its profile exactly. */
    public static Intent of(Task task, Habits habits, Schedule schedule, Seed seed) {
        if (task.kind() == Task.Kind.GESTURES) {
            return new Performance(task, habits, schedule, seed);
        }
        double[] held = habits.pattern(schedule.trials().get(0).label()).held();
        double[] tone = habits.tone();
        return (timeS, shares) -> {
            double effort = task.effort() * task.profile().level(Math.min(1, timeS / task.durationS()));
            Arrays.setAll(shares, m -> Math.max(tone[m], effort * held[m]));
        };
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        if (begun < gestures.size() && timeS >= gestures.get(begun).startS()) {
            current = new Repetition(gestures.get(begun), seed.child(begun));
            begun++;
        }
        System.arraycopy(tone, 0, shares, 0, tone.length);
        if (current != null) {
            current.add(timeS, shares);
        }
    }

    private static double smoothStep(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
    }

    private final class Repetition {
        private final Segment segment;
        private final Habits.Pattern pattern;
        private final Draws[] draws;
        private final double[] gains;
        private final double[] wander;
        private final double riseS;
        private final double overshoot;
        private final double pace;

        Repetition(Segment segment, Seed seed) {
            this.segment = segment;

            double spread = habits.behaviour().repetitionSpread();
            Draws whole = seed.draws();
            String other = gestures.get((int) whole.uniform(0, gestures.size())).label();
            double blend = Math.min(1, -habits.behaviour().blend() * Math.log(1 - whole.uniform(0, 1)));
            pattern = patterns.computeIfAbsent(segment.label(), habits::pattern)
                    .blend(patterns.computeIfAbsent(other, habits::pattern), blend);
            double effort = task.effort() * whole.factor(0.6 * spread);
            riseS = Math.min(0.15, task.holdS() / 6) * whole.factor(spread);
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

        void add(double timeS, double[] shares) {
            double sinceS = timeS - segment.startS() + Pool.STEP_S;
            double release = 1 - smoothStep((timeS - segment.endS()) / Schedule.RELEASE_S);
            if (release == 0) {
                return;
            }
            double progress = Math.min(1, sinceS / task.holdS());
            double level = smoothStep(sinceS / riseS)
                    * release
                    * (1 + overshoot * Math.exp(-sinceS / 0.4))
                    * task.profile().level(progress);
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
