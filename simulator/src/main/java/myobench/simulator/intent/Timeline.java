package myobench.simulator.intent;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Situation;
import myobench.simulator.body.Body;

/**
 * What the subject does in a recording, as episodes in order of time, with rest between them. Every kind of task
 * compiles to one. A gesture lasts from the onset of its drive until its release begins.
 *
 * @param stances in order, the first from the start; none where the arm is simply held as the body's keys say
 */
public record Timeline(List<Episode> episodes, List<Stance> stances, double durationS) {
    /** A contraction is one episode. With gestures, each repetition has a trial of rest and then all, in a new order. */
    public static Timeline compile(Script script, Body body, Seed seed) {
        Task task = script.task();
        return task.kind() == Task.Kind.CONTRACTION
                ? single(
                        script.labels().get(0),
                        new Episode.Contraction(task.effort(), task.profile()),
                        task.durationS())
                : new Scheduler(script, body, seed).timeline();
    }

    /** Gestures at given times, each made as the task says. */
    public static Timeline ofGestures(Task task, List<Segment> trials, double durationS) {
        Episode.Drive drive = new Episode.Movement(task.effort(), task.profile(), task.holdS());
        return new Timeline(
                trials.stream().map(trial -> new Episode(trial, drive)).toList(), List.of(), durationS);
    }

    public static Timeline closedLoop(Intent user, double durationS) {
        return single("closedLoop", new Episode.ClosedLoop(user), durationS);
    }

    /** The episodes that are known beforehand: gestures, activities, and trials of rest. */
    public List<Segment> trials() {
        return planned().map(Episode::trial).toList();
    }

    public List<Segment> gestures() {
        return planned().map(Episode::span).filter(span -> !span.isRest()).toList();
    }

    private Stream<Episode> planned() {
        return episodes.stream().filter(episode -> !(episode.drive() instanceof Episode.ClosedLoop));
    }

    /** The whole recording, with all the rest between the gestures. Rest is divided where its situation changes. */
    public List<Segment> segments() {
        NavigableMap<Double, String> starts = new TreeMap<>(Map.of(0.0, Segment.REST, durationS, Segment.REST));
        situations().forEach(each -> {
            starts.put(each.startS(), Segment.REST);
            starts.put(each.endS(), Segment.REST);
        });
        gestures().forEach(each -> {
            starts.put(each.startS(), each.label());
            starts.put(each.endS(), Segment.REST);
        });
        return starts.headMap(durationS).entrySet().stream()
                .map(start -> new Segment(start.getValue(), start.getKey(), starts.higherKey(start.getKey())))
                .toList();
    }

    /** The activities, and the postures if there are stances. */
    public List<Situation> situations() {
        NavigableMap<Double, String> activities = new TreeMap<>(Map.of(0.0, ""));
        for (Episode each : episodes) {
            if (each.drive() instanceof Episode.Busy busy) {
                activities.put(each.span().startS(), busy.activity());
                activities.put(each.span().endS(), "");
            }
        }
        NavigableMap<Double, String> postures = new TreeMap<>(Map.of(0.0, ""));
        stances.forEach(each -> postures.put(each.startS(), Names.of(each.posture())));
        NavigableSet<Double> changes = new TreeSet<>(activities.keySet());
        changes.addAll(postures.keySet());
        changes.add(durationS);
        return Situation.joined(changes.headSet(durationS).stream()
                .map(startS -> new Situation(
                        startS,
                        changes.higher(startS),
                        activities.floorEntry(startS).getValue(),
                        postures.floorEntry(startS).getValue()))
                .toList());
    }

    /** The same events by a clock that runs {@code speed} times as fast. */
    public Timeline byClock(double speed) {
        return new Timeline(
                episodes.stream().map(each -> each.byClock(speed)).toList(),
                stances.stream()
                        .map(each -> new Stance(each.startS() * speed, each.posture(), each.wristDeg()))
                        .toList(),
                durationS * speed);
    }

    /**
     * One pass. It follows {@code rest} at first, and then each episode until the next begins. {@code performer} gets
     * an episode as it begins, with its number among the gestures and activities.
     */
    public Intent play(Intent rest, BiFunction<Episode, Integer, Intent> performer) {
        List<Episode> active = episodes.stream().filter(each -> !each.isStill()).toList();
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
        return new Timeline(List.of(new Episode(new Segment(label, 0, durationS), drive)), List.of(), durationS);
    }
}
