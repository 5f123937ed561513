package myobench.scenarios.contraction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import myobench.signals.Block;

/** Measures how fast MUAPs travel along a line of differential channels. */
final class Propagation {
    /** The fewest channels that give two double differentials with no channel, and so no noise, in common. */
    static final int FEWEST_CHANNELS = 4;

    private static final double SLOWEST_MPS = 1.5;

    private Propagation() {}

    /**
     * The speed, away from channel 1, at which double differentials two places apart agree best. The second
     * difference removes most of what does not travel.
     */
    static double velocityMps(Block signal, double rateHz, double spacingMm) {
        double samplesAtOneMps = 2 * spacingMm / 1000 * rateHz;
        int reach = (int) Math.ceil(samplesAtOneMps / SLOWEST_MPS) + 1;
        double[] agreement = new double[2 * reach + 1];
        for (int c = 0; c + 3 < signal.channels(); c++) {
            double[] near = difference(signal, c);
            double[] far = difference(signal, c + 2);
            for (int lag = -reach; lag <= reach; lag++) {
                for (int i = reach; i < near.length - reach; i++) {
                    agreement[lag + reach] += near[i] * far[i + lag];
                }
            }
        }
        int best = IntStream.range(1, 2 * reach)
                .boxed()
                .max(Comparator.comparingDouble(i -> agreement[i]))
                .orElseThrow();
        double curvature = agreement[best - 1] - 2 * agreement[best] + agreement[best + 1];
        return samplesAtOneMps / (best - reach + (agreement[best - 1] - agreement[best + 1]) / (2 * curvature));
    }

    private static double[] difference(Block signal, int channel) {
        double[] values = new double[signal.samples()];
        Arrays.setAll(values, i -> signal.get(i, channel + 1) - signal.get(i, channel));
        return values;
    }
}
