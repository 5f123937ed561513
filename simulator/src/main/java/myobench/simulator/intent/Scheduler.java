package myobench.simulator.intent;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.body.Body;
import myobench.simulator.body.Posture;

/** Lays the repeated gestures, the tracked movements or the script of a task end to end, once in each posture. For one use. */
final class Scheduler {
    private static final double SHORTEST_REST_TRIAL_S = 1;

    /** Of a tracked movement, as a share of the effort. */
    private static final double LOWEST_PEAK = 0.5;
    /** The rest between repeated gestures varies, so that no system can learn their rhythm. */
    private static final double SHORTEST_GAP_SHARE = 0.9;

    private static final double LONGEST_GAP_SHARE = 1.1;

    private final Script script;
    private final Task task;
    private final Body body;
    private final Draws draws;
    private final List<Episode> episodes = new ArrayList<>();
    private final List<Stance> stances = new ArrayList<>();
    private double nowS;

    Scheduler(Script script, Body body, Seed seed) {
        this.script = script;
        this.task = script.task();
        this.body = body;
        this.draws = seed.draws();
    }

    Timeline timeline() {
        for (Posture posture : body.posture()) {
            if (task.kind() != Task.Kind.SCRIPT) {
                hold(posture, body.wrist().angleDeg());
                nowS += task.restS();
                if (task.kind() == Task.Kind.TRACKING) {
                    tracking();
                } else {
                    gestures();
                }
            }
            task.script().forEach(step -> follow(step, posture));
        }
        boolean usual = task.kind() != Task.Kind.SCRIPT && body.posture().equals(List.of(Posture.FORWARD));
        return new Timeline(List.copyOf(episodes), usual ? List.of() : List.copyOf(stances), nowS);
    }

    /** Each repetition has a trial of rest, and then in a new order every gesture alone and every combination of axes. */
    private void tracking() {
        List<Axis> axes = task.tracked(script.gestures());
        for (int repetition = 0; repetition < task.repetitions(); repetition++) {
            List<List<String>> movements = new ArrayList<>();
            script.labels().forEach(gesture -> movements.add(List.of(gesture)));
            for (int[] combined : Axis.combinations(axes.size(), task.together())) {
                // The bits of a number that grows with each repetition take every combination of directions in turn.
                int directions = repetition + movements.size();
                movements.add(IntStream.range(0, combined.length)
                        .mapToObj(i -> {
                            List<String> sides = axes.get(combined[i]).gestures();
                            return sides.get(((directions >> i) & 1) % sides.size());
                        })
                        .toList());
            }
            draws.shuffle(movements);
            movements.add(0, List.of());
            for (List<String> gestures : movements) {
                List<Double> peaks = axes.stream()
                        .map(axis -> gestures.stream().mapToInt(axis::sign).sum() * draws.uniform(LOWEST_PEAK, 1))
                        .toList();
                add(
                        gestures.isEmpty() ? Segment.REST : String.join("+", gestures),
                        new Episode.Tracking(task.effort(), axes, peaks, task.profile()),
                        task.holdS(),
                        task.restS() * draws.uniform(SHORTEST_GAP_SHARE, LONGEST_GAP_SHARE));
            }
        }
    }

    private void gestures() {
        int rounds = script.labels().stream().mapToInt(task::trialsOf).reduce(task.trialsOf(Segment.REST), Math::max);
        for (int i = 0; i < rounds; i++) {
            int made = i;
            round(
                    new Episode.Movement(task.effort(), task.profile(), task.holdS()),
                    task.restS(),
                    label -> made < task.trialsOf(label));
        }
        task.activities().forEach((name, forS) -> {
            if (forS > 0) {
                add(Segment.REST, new Episode.Busy(script.activity(name), task.activityLevel()), forS, 0);
            }
        });
    }

    /** A trial of rest and then the task's gestures, in a new order. */
    private void round(Episode.Movement movement, double restS, Predicate<String> wanted) {
        List<String> order = new ArrayList<>(script.labels());
        draws.shuffle(order);
        order.add(0, Segment.REST);
        for (String label : order) {
            if (wanted.test(label)) {
                double lengthS = Math.max(label.equals(Segment.REST) ? SHORTEST_REST_TRIAL_S : 0, movement.holdS());
                double marginS =
                        label.equals(Segment.REST) ? 0 : Math.min(task.marginS(), SHORTEST_GAP_SHARE / 2 * restS);
                add(label, movement, lengthS, restS * draws.uniform(SHORTEST_GAP_SHARE, LONGEST_GAP_SHARE), marginS);
            }
        }
    }

    private void follow(ScriptStep step, Posture usual) {
        for (int i = 0; i < step.repeat(); i++) {
            if (step.action() != null) {
                perform(step, usual);
                continue;
            }
            List<ScriptStep> members = new ArrayList<>(step.members());
            if (step.order() == ScriptStep.Order.SHUFFLED) {
                draws.shuffle(members);
            }
            members.forEach(member -> follow(member, usual));
        }
    }

    private void perform(ScriptStep step, Posture usual) {
        hold(
                requireNonNullElse(step.posture(), usual),
                requireNonNullElse(step.wristDeg(), body.wrist().angleDeg()));
        Script.Action action = script.action(step);
        double forS = requireNonNullElse(step.forS(), task.holdS());
        double restS = requireNonNullElse(step.restS(), 0.0);
        Episode.Movement movement = new Episode.Movement(
                requireNonNullElse(step.effort(), task.effort()),
                requireNonNullElse(step.profile(), task.profile()),
                forS);
        switch (action.kind()) {
            case REST, GESTURE -> add(action.name(), movement, forS, restS);
            case ALL_GESTURES -> round(movement, requireNonNullElse(step.restS(), task.restS()), label -> true);
            case ACTIVITY -> {
                double level = task.activityLevel() * requireNonNullElse(step.level(), 1.0);
                add(Segment.REST, new Episode.Busy(action.name(), level), forS, restS);
            }
        }
    }

    private void hold(Posture posture, double wristDeg) {
        Stance last = stances.isEmpty() ? null : stances.get(stances.size() - 1);
        if (last == null || last.posture() != posture || last.wristDeg() != wristDeg) {
            stances.add(new Stance(nowS, posture, wristDeg));
        }
    }

    private void add(String label, Episode.Drive drive, double lengthS, double restS) {
        add(label, drive, lengthS, restS, 0);
    }

    private void add(String label, Episode.Drive drive, double lengthS, double restS, double marginS) {
        episodes.add(new Episode(
                new Segment(label, wholeMs(nowS), wholeMs(nowS + lengthS)),
                drive,
                new Segment(label, wholeMs(nowS - marginS), wholeMs(nowS + lengthS + marginS))));
        nowS = wholeMs(nowS + lengthS + restS);
    }

    private static double wholeMs(double timeS) {
        return Math.rint(timeS * 1000) / 1000;
    }
}
