package myobench.system.acquisition;

import java.util.Arrays;
import myobench.signals.Block;

/**
 * A Gaussian FIR low-pass that keeps one sample in {@code factor}. A Bessel filter tends to a Gaussian as its order
 * grows: both have a constant delay and do not ring.
 */
final class Decimator {
    private final int factor;
    private final double[] taps;
    private final double[][] history;
    private int oldest;
    private int sinceOutput;

    Decimator(int factor, int channels) {
        this.factor = factor;
        this.taps = taps(factor);
        this.history = new double[taps.length][channels];
    }

    /** 32 taps for a factor of 3. The gain is 1 at 0 Hz, and 3 dB down at a quarter of the output rate. */
    static double[] taps(int factor) {
        double[] taps = new double[Math.round(32f * factor / 3)];
        double deviation = 4 * factor * Math.sqrt(Math.log(2)) / (2 * Math.PI);
        Arrays.setAll(taps, i -> Math.exp(-0.5 * Math.pow((i - (taps.length - 1) / 2.0) / deviation, 2)));
        double sum = Arrays.stream(taps).sum();
        return Arrays.stream(taps).map(tap -> tap / sum).toArray();
    }

    /** With a factor of 1 there is nothing to alias, and the block is returned as it is. */
    Block process(Block block) {
        if (factor == 1) {
            return block;
        }
        int channels = block.channels();
        Block output = Block.zeros((sinceOutput + block.samples()) / factor, channels);
        double[] sum = new double[channels];
        int written = 0;
        for (int row = 0; row < block.values().length; row += channels) {
            System.arraycopy(block.values(), row, history[oldest], 0, channels);
            oldest = (oldest + 1) % taps.length;
            if (++sinceOutput == factor) {
                sinceOutput = 0;
                convolve(sum);
                System.arraycopy(sum, 0, output.values(), written, channels);
                written += channels;
            }
        }
        return output;
    }

    private void convolve(double[] sum) {
        Arrays.fill(sum, 0);
        int at = oldest;
        for (double tap : taps) {
            double[] sample = history[at];
            for (int c = 0; c < sum.length; c++) {
                sum[c] += tap * sample[c];
            }
            at = at + 1 == taps.length ? 0 : at + 1;
        }
    }
}
