package myobench.simulator.intent;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Passes an intent on, and reports when it leaves rest and when it returns. */
public final class MovementDetector implements Intent {
    /** A movement starts when a muscle exceeds its tone by this share of the full effort, and ends at half of that. */
    private static final double ONSET_SHARE = 0.1;

    private final Intent intent;
    private final double[] tone;
    private final double fullEffort;
    private final DoubleConsumer edges;
    private boolean moving;

    public MovementDetector(Intent intent, double[] tone, double fullEffort, DoubleConsumer edges) {
        this.intent = intent;
        this.tone = tone;
        this.fullEffort = fullEffort;
        this.edges = edges;
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        intent.efforts(timeS, shares);
        double threshold = fullEffort * (moving ? ONSET_SHARE / 2 : ONSET_SHARE);
        if (moving != IntStream.range(0, shares.length).anyMatch(m -> shares[m] - tone[m] > threshold)) {
            moving = !moving;
            edges.accept(timeS);
        }
    }
}
