package myobench.system.decomposer.trains;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Convolution;
import myobench.system.math.Interleaved;

/** How much any two templates resemble each other at any lag. */
final class Overlaps {
    private static final int TICKS = Train.TICKS_PER_SAMPLE;

    private final float[][][] products;
    private final int reach;

    Overlaps(List<Interleaved> templates) {
        int length = templates.get(0).samples();
        reach = length * TICKS;
        products = new float[templates.size()][templates.size()][];
        List<Convolution> padded = templates.parallelStream()
                .map(template -> new Convolution(template.cut(-length, 2 * length + 1), length, 0))
                .toList();
        IntStream.range(0, templates.size()).parallel().forEach(b -> {
            Convolution.Spectra taps = padded.get(b).spectra(templates.get(b));
            for (int a = b; a < templates.size(); a++) {
                float[] forward = Arrays.copyOf(perTick(padded.get(a).with(taps)), 2 * reach + 1);
                float[] backward = new float[forward.length];
                for (int i = 0; i < forward.length; i++) {
                    backward[i] = forward[2 * reach - i];
                }
                products[a][b] = forward;
                products[b][a] = backward;
            }
        });
    }

    /** Interpolates from samples to ticks. */
    static float[] perTick(double[] values) {
        Interleaved wave = Interleaved.of(values);
        float[] ticks = new float[values.length * TICKS];
        for (int phase = 0; phase < TICKS; phase++) {
            float[] shifted = wave.cut((double) phase / TICKS, values.length).values();
            for (int t = 0; t < values.length; t++) {
                ticks[t * TICKS + phase] = shifted[t];
            }
        }
        return ticks;
    }

    /** The lag in ticks beyond which templates do not touch. */
    int reach() {
        return reach;
    }

    double energy(int unit) {
        return products[unit][unit][reach];
    }

    /** The product of a's template with b's, fired {@code lag} ticks later. */
    double product(int a, int b, int lag) {
        return Math.abs(lag) > reach ? 0 : products[a][b][reach + lag];
    }

    /** The lag at which b's template best stands in for a's. */
    int bestLag(int a, int b) {
        int best = 0;
        for (int lag = -reach; lag <= reach; lag++) {
            best = product(a, b, lag) > product(a, b, best) ? lag : best;
        }
        return best;
    }

    /** As {@link #spread} for a short window, where a copy to {@code scratch} lets the compiler vectorise. */
    void spread(int a, int at, int b, float[] window, float sign, float[] scratch) {
        System.arraycopy(products[a][b], reach - at, scratch, 0, window.length);
        for (int i = 0; i < window.length; i++) {
            window[i] += sign * scratch[i];
        }
    }

    /** Adds to b's scores what a firing of a, at index {@code at} of those scores, contributes to them. */
    void spread(int a, int at, int b, float[] scores, float sign) {
        float[] row = products[a][b];
        int from = Math.max(0, at - reach);
        int to = Math.min(scores.length, at + reach + 1);
        for (int i = from; i < to; i++) {
            scores[i] += sign * row[i + reach - at];
        }
    }
}
