package myobench.simulator.intent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Segment;

/**
 * What the subject does in a recording, as episodes in order of time, with rest between them. Every kind of task
 * compiles to one. A gesture lasts from the onset of its drive until its release begins.
 */
public record Timeline(List<Episode> episodes, double durationS) {
    private static final double SHORTEST_REST_TRIAL_S = 1;

    /** A contraction is one episode. With gestures, each repetition has a trial of rest and then all, in a new order. */
    public static Timeline compile(Task task, List<String> labels, Seed seed) {
        if (task.kind() == Task.Kind.CONTRACTION) {
            return single(labels.get(0), new Episode.Contraction(task.effort(), task.profile()), task.durationS());
        }
        Draws draws = seed.draws();
        List<Segment> trials = new ArrayList<>();
        double nowS = task.restS();
        int rounds = labels.stream().mapToInt(task::trialsOf).reduce(task.trialsOf(Segment.REST), Math::max);
        for (int repetition = 0; repetition < rounds; repetition++) {
            List<String> order = new ArrayList<>(labels);
            draws.shuffle(order);
            order.add(0, Segment.REST);
            for (String label : order) {
                if (repetition >= task.trialsOf(label)) {
                    continue;
                }
                double lengthS =
                        label.equals(Segment.REST) ? Math.max(SHORTEST_REST_TRIAL_S, task.holdS()) : task.holdS();
                trials.add(new Segment(label, wholeMs(nowS), wholeMs(nowS + lengthS)));
                nowS = wholeMs(nowS + lengthS + task.restS() * draws.uniform(0.9, 1.1));
            }
        }
        return ofGestures(task, trials, nowS);
    }

    /** Gestures at given times, each made as the task says. */
    public static Timeline ofGestures(Task task, List<Segment> trials, double durationS) {
        Episode.Drive drive = new Episode.Movement(task.effort(), task.profile(), task.holdS());
        return new Timeline(
                trials.stream().map(trial -> new Episode(trial, drive)).toList(), durationS);
    }

    public static Timeline closedLoop(Intent user, double durationS) {
        return single("closedLoop", new Episode.ClosedLoop(user), durationS);
    }

    /** The episodes that are known beforehand: gestures, and trials of rest. */
    public List<Segment> trials() {
        return episodes.stream()
                .filter(episode -> !(episode.drive() instanceof Episode.ClosedLoop))
                .map(Episode::span)
                .toList();
    }

    public List<Segment> gestures() {
        return trials().stream().filter(trial -> !trial.isRest()).toList();
    }

    /** The whole recording, with all the rest between the gestures. */
    public List<Segment> segments() {
        List<Segment> all = new ArrayList<>();
        double nowS = 0;
        for (Segment gesture : gestures()) {
            if (gesture.startS() > nowS) {
                all.add(new Segment(Segment.REST, nowS, gesture.startS()));
            }
            all.add(gesture);
            nowS = gesture.endS();
        }
        if (durationS > nowS) {
            all.add(new Segment(Segment.REST, nowS, durationS));
        }
        return all;
    }

    /** The same events by a clock that runs {@code speed} times as fast. */
    public Timeline byClock(double speed) {
        return new Timeline(episodes.stream().map(each -> each.byClock(speed)).toList(), durationS * speed);
    }

    /**
     * One pass. It follows {@code rest} at first, and then each episode until the next begins. {@code performer} gets
     * an episode as it begins, with its number among those that are not rest.
     */
    public Intent play(Intent rest, BiFunction<Episode, Integer, Intent> performer) {
        List<Episode> active =
                episodes.stream().filter(each -> !each.span().isRest()).toList();
        return new Intent() {
            private Intent current = rest;
            private int begun;

            @Override
            public void efforts(double timeS, double[] shares) {
                for (;
                        begun < active.size()
                                && timeS >= active.get(begun).span().startS();
                        begun++) {
                    Episode next = active.get(begun);
                    current = next.drive() instanceof Episode.ClosedLoop loop
                            ? loop.user()
                            : performer.apply(next, begun);
                }
                current.efforts(timeS, shares);
            }
        };
    }

    private static Timeline single(String label, Episode.Drive drive, double durationS) {
        return new Timeline(List.of(new Episode(new Segment(label, 0, durationS), drive)), durationS);
    }

    private static double wholeMs(double timeS) {
        return Math.rint(timeS * 1000) / 1000;
    }
}
