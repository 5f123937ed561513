package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import myobench.signals.Block;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** A filter with finite memory for each channel of one stream. Tap 0 weighs the newest sample. */
final class Fir implements UnaryOperator<Block> {
    private final double[][] taps;
    private final double[][] recent;

    Fir(double[][] taps) {
        this.taps = taps;
        recent = new double[taps.length][taps[0].length];
    }

    /** The narrow band-pass: half a second of a cosine under a Hamming window, with no gain at 0 Hz and 1 at its centre. */
    static double[] narrow(double centreHz, double rateHz) {
        int half = (int) Math.round(rateHz / 4);
        double[] window = new double[2 * half + 1];
        Arrays.setAll(window, i -> 0.54 + 0.46 * Math.cos(Math.PI * (i - half) / half));
        double[] taps = new double[window.length];
        Arrays.setAll(taps, i -> window[i] * Math.cos(2 * Math.PI * centreHz * (i - half) / rateHz));
        Vectors.addScaled(taps, -StatUtils.sum(taps) / StatUtils.sum(window), window);
        double gain = gain(taps, centreHz / rateHz);
        return Arrays.stream(taps).map(tap -> tap / gain).toArray();
    }

    static double gain(double[] taps, double cyclesPerSample) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < taps.length; i++) {
            real += taps[i] * Math.cos(2 * Math.PI * cyclesPerSample * i);
            imaginary += taps[i] * Math.sin(2 * Math.PI * cyclesPerSample * i);
        }
        return Math.hypot(real, imaginary);
    }

    /** Puts a new sample at the front of the recent ones. */
    static void push(double[] recent, double sample) {
        System.arraycopy(recent, 0, recent, 1, recent.length - 1);
        recent[0] = sample;
    }

    /** Filters the block in place. */
    @Override
    public Block apply(Block block) {
        double[] values = block.values();
        for (int i = 0; i < values.length; i++) {
            int c = i % taps.length;
            push(recent[c], values[i]);
            values[i] = Vectors.dot(taps[c], recent[c]);
        }
        return block;
    }
}
