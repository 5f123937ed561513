package myobench.simulator.intent;

import java.util.ArrayList;
import java.util.List;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Segment;

/**
 * When each gesture of a recording is made. A gesture lasts from the onset of its drive until its release begins.
 *
 * @param trials the gestures, and one trial of rest for each repetition
 */
public record Schedule(List<Segment> trials, double durationS) {
    /** The time that muscles take to relax, and so the margin around a trial of rest. */
    static final double RELEASE_S = 0.15;

    private static final double SHORTEST_REST_TRIAL_S = 1;

    /** Each repetition makes every gesture once, in a new order. */
    public static Schedule draw(Task task, List<String> labels, Seed seed) {
        if (task.kind() == Task.Kind.CONTRACTION) {
            return new Schedule(List.of(new Segment(labels.get(0), 0, task.durationS())), task.durationS());
        }
        Draws draws = seed.draws();
        List<Segment> trials = new ArrayList<>();
        double nowS = task.restS();
        for (int repetition = 0; repetition < task.repetitions(); repetition++) {
            List<String> order = new ArrayList<>(labels);
            draws.shuffle(order);
            order.add(0, Segment.REST);
            for (String label : order) {
                double lengthS =
                        label.equals(Segment.REST) ? Math.max(SHORTEST_REST_TRIAL_S, task.holdS()) : task.holdS();
                trials.add(new Segment(label, wholeMs(nowS), wholeMs(nowS + lengthS)));
                nowS = wholeMs(nowS + lengthS + task.restS() * draws.uniform(0.9, 1.1));
            }
        }
        return new Schedule(List.copyOf(trials), nowS);
    }

    public List<Segment> gestures() {
        return trials.stream().filter(trial -> !trial.isRest()).toList();
    }

    /** The whole recording, with all the rest between the gestures. */
    public List<Segment> timeline() {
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
    public Schedule byClock(double speed) {
        return new Schedule(
                trials.stream()
                        .map(trial -> new Segment(trial.label(), trial.startS() * speed, trial.endS() * speed))
                        .toList(),
                durationS * speed);
    }

    private static double wholeMs(double timeS) {
        return Math.rint(timeS * 1000) / 1000;
    }
}
