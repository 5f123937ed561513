package myobench.system.math;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;

/** Arithmetic across the channels of a block. */
public final class Spatial {
    private Spatial() {}

    /** A channel for each row of weights. */
    public static Block mix(double[][] weights, Block block) {
        Block mixed = Block.zeros(block.samples(), weights.length);
        double[] sample = new double[block.channels()];
        for (int n = 0; n < mixed.samples(); n++) {
            System.arraycopy(block.values(), n * sample.length, sample, 0, sample.length);
            for (int k = 0; k < weights.length; k++) {
                mixed.values()[n * weights.length + k] = Vectors.dot(weights[k], sample);
            }
        }
        return mixed;
    }

    /** The mean product of each two channels, over all the blocks. */
    public static double[][] covariance(List<Block> blocks) {
        int size = blocks.get(0).channels();
        double share =
                1.0 / Math.max(1, blocks.stream().mapToLong(Block::samples).sum());
        double[][] covariance = new double[size][size];
        double[] sample = new double[size];
        for (Block block : blocks) {
            for (int row = 0; row < block.values().length; row += size) {
                System.arraycopy(block.values(), row, sample, 0, size);
                Symmetric.addOuter(covariance, share, sample);
            }
        }
        return covariance;
    }

    /** The logarithm of each channel's mean square. Silence gives a low number, not an infinite one. */
    public static double[] logPowers(Block window) {
        double[] powers = new double[window.channels()];
        for (int row = 0; row < window.values().length; row += powers.length) {
            for (int c = 0; c < powers.length; c++) {
                powers[c] += window.values()[row + c] * window.values()[row + c];
            }
        }
        return Arrays.stream(powers)
                .map(sum -> Math.log(sum / window.samples() + 1e-60))
                .toArray();
    }
}
