package myobench.signals;

import java.util.Arrays;
import java.util.List;

/** Consecutive samples of every channel, one sample after another. Its holder may change the values in place. */
public record Block(int channels, double[] values) {
    public static Block zeros(int samples, int channels) {
        return new Block(channels, new double[Math.multiplyExact(samples, channels)]);
    }

    public static Block join(int channels, List<Block> parts) {
        Block whole = zeros(parts.stream().mapToInt(Block::samples).sum(), channels);
        int at = 0;
        for (Block part : parts) {
            System.arraycopy(part.values, 0, whole.values, at, part.values.length);
            at += part.values.length;
        }
        return whole;
    }

    public int samples() {
        return values.length / channels;
    }

    /** Both indices count from 0. */
    public double get(int sample, int channel) {
        return values[sample * channels + channel];
    }

    /** A copy of the samples from {@code from} up to, not including, {@code to}. */
    public Block slice(int from, int to) {
        return new Block(channels, Arrays.copyOfRange(values, from * channels, to * channels));
    }

    public double[] channel(int channel) {
        double[] column = new double[samples()];
        Arrays.setAll(column, sample -> get(sample, channel));
        return column;
    }
}
