package myobench.simulator.head;

import java.util.Arrays;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Timeline;
import myobench.simulator.neuron.Pool;

/** Asks an intent once for every step, and tells the brain and both arms the same. They may be seconds apart. */
public final class Hands {
    private static final int KEPT_STEPS = 8192;

    private final Intent intent;
    private final double[][] levels = new double[KEPT_STEPS][2];
    private long asked;

    /** The intent fills in how fully the left and the right hand are at work, from 0 to 1. */
    public Hands(Intent intent) {
        this.intent = intent;
    }

    /** A subject who follows the cues, a little differently each time. */
    public static Intent following(Timeline timeline, Seed seed) {
        return timeline.play((timeS, shares) -> Arrays.fill(shares, 0), (episode, number) -> {
            Segment cue = episode.span();
            int hand = Head.HANDS.indexOf(cue.label());
            double level =
                    1 - 0.15 * seed.child(Math.round(1000 * cue.startS())).fraction();
            return (timeS, shares) -> Arrays.setAll(shares, i -> i == hand && timeS < cue.endS() ? level : 0);
        });
    }

    public double level(int hand, double timeS) {
        long step = (long) (timeS / Pool.STEP_S + 1e-6);
        for (; asked <= step; asked++) {
            intent.efforts(asked * Pool.STEP_S, levels[(int) (asked % KEPT_STEPS)]);
        }
        return Math.max(0, Math.min(1, levels[(int) (step % KEPT_STEPS)][hand]));
    }
}
