package myobench.scenarios.loop;

import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Segment;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Performance;
import myobench.simulator.intent.Timeline;

/** Muscles that make one gesture after another on request, each as variable as a repetition in training. */
final class Strokes implements Intent {
    private final VirtualUser user;
    private final Habits habits;
    private final double[] tone;
    private Intent current;
    private int made;

    Strokes(VirtualUser user) {
        this.user = user;
        this.habits = user.habits();
        this.tone = habits.tone();
        this.current = perform(List.of());
    }

    void make(String label, double startS, double endS) {
        made++;
        current = perform(List.of(new Segment(label, startS, endS)));
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        current.efforts(timeS, shares);
    }

    /** The task's other gestures are scheduled for never, so that they can creep in as they do in training. */
    private Intent perform(List<Segment> now) {
        double never = Double.POSITIVE_INFINITY;
        List<Segment> all = Stream.concat(
                        now.stream(), user.setup().labels().stream().map(label -> new Segment(label, never, never)))
                .toList();
        return Performance.of(
                Timeline.ofGestures(user.setup().task(), all, never),
                habits,
                () -> tone,
                user.seed().child("stroke").child(made));
    }
}
