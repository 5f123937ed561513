package myobench.simulator.intent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.Names;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.neuron.Pool;

/** The forces of one subject in one episode of an activity, beyond their resting tone. They never repeat. */
final class ActivityForces {
    /** Spreads of logarithms: of each muscle's part in a movement, and of a movement's length. */
    private static final double PART_SPREAD = 0.5;

    private static final double LENGTH_SPREAD = 0.35;
    /** The drift is slow, so it is renewed only at every fifth step. */
    private static final int STRIDE = 5;

    private record Movement(double startS, double lengthS, double[] peaks) {}

    private final Activity activity;
    private final double[] held;
    private final double[] heldNow;
    private final Wander together;
    private final Wander[] apart;
    private final List<Series> series = new ArrayList<>();
    private final List<Movement> going = new ArrayList<>();
    private double vigour;
    private long steps;

    ActivityForces(String name, Activity activity, Habits habits, Seed seed) {
        this.activity = activity;
        held = activity.effort() > 0
                ? habits.holding(name, activity.muscles())
                : new double[habits.muscles().size()];
        heldNow = new double[held.length];
        together = new Wander(activity.driftS() / STRIDE, seed.draws());
        apart = habits.muscles().stream()
                .map(muscle -> new Wander(
                        activity.driftS() / STRIDE, seed.child(muscle).draws()))
                .toArray(Wander[]::new);
        activity.movements()
                .forEach((kind, movements) -> series.add(new Series(
                        movements,
                        habits,
                        habits.tempo(name + "." + kind),
                        seed.child("movements").child(kind))));
    }

    /** Moves on by one step, and adds each muscle's force times {@code gain}. */
    void add(double gain, double[] shares) {
        double timeS = steps * Pool.STEP_S;
        if (steps++ % STRIDE == 0) {
            vigour = Math.exp(activity.spread() * together.next());
            Arrays.setAll(
                    heldNow, m -> activity.effort() * held[m] * Math.exp(activity.muscleSpread() * apart[m].next()));
        }
        series.forEach(each -> each.beginDue(timeS));
        going.removeIf(each -> timeS >= each.startS + each.lengthS);
        addScaled(gain * vigour, heldNow, shares);
        for (Movement each : going) {
            double bell = Math.sin(Math.PI * (timeS - each.startS) / each.lengthS);
            addScaled(gain * vigour * bell * bell, each.peaks, shares);
        }
    }

    private static void addScaled(double gain, double[] forces, double[] shares) {
        for (int m = 0; m < shares.length; m++) {
            shares[m] += gain * forces[m];
        }
    }

    /** The movements of one kind, which come as a Poisson process. */
    private final class Series {
        private final Activity.Movements kind;
        private final List<double[]> patterns;
        private final double meanGapS;
        private final Draws draws;
        private double nextS;

        Series(Activity.Movements kind, Habits habits, double tempo, Seed seed) {
            this.kind = kind;
            patterns = kind.like().stream()
                    .map(name -> habits.pattern(Names.require(
                                    "gesture", name, habits.gestures().keySet()))
                            .held())
                    .toList();
            meanGapS = 60 / (tempo * kind.perMin());
            draws = seed.draws();
            nextS = gapS();
        }

        void beginDue(double timeS) {
            for (; nextS <= timeS; nextS += gapS()) {
                double[] one = anyPattern();
                double[] other = anyPattern();
                double share = draws.uniform(0, 1);
                double effort = kind.effort() * draws.factor(kind.spread());
                double[] peaks = IntStream.range(0, one.length)
                        .mapToDouble(
                                m -> effort * (share * one[m] + (1 - share) * other[m]) * draws.factor(PART_SPREAD))
                        .toArray();
                going.add(new Movement(nextS, kind.lengthS() * draws.factor(LENGTH_SPREAD), peaks));
            }
        }

        private double[] anyPattern() {
            return patterns.get((int) draws.uniform(0, patterns.size()));
        }

        private double gapS() {
            return -meanGapS * Math.log(1 - draws.uniform(0, 1));
        }
    }
}
