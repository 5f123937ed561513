package myobench.simulator.head;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.intent.Intent;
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
    public static Intent following(List<Segment> gestures, Seed seed) {
        NavigableMap<Double, Segment> byStart = new TreeMap<>();
        gestures.forEach(gesture -> byStart.put(gesture.startS(), gesture));
        return (timeS, shares) -> {
            Arrays.fill(shares, 0);
            Map.Entry<Double, Segment> latest = byStart.floorEntry(timeS);
            if (latest != null && timeS < latest.getValue().endS()) {
                shares[Head.HANDS.indexOf(latest.getValue().label())] = 1
                        - 0.15 * seed.child(Math.round(1000 * latest.getKey())).fraction();
            }
        };
    }

    public double level(int hand, double timeS) {
        long step = (long) (timeS / Pool.STEP_S + 1e-6);
        for (; asked <= step; asked++) {
            intent.efforts(asked * Pool.STEP_S, levels[(int) (asked % KEPT_STEPS)]);
        }
        return Math.max(0, Math.min(1, levels[(int) (step % KEPT_STEPS)][hand]));
    }
}
