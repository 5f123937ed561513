package myobench.signals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

    /** The channels of blocks of equal length, side by side. */
    public static Block beside(List<Block> parts) {
        Block whole = zeros(
                parts.get(0).samples(), parts.stream().mapToInt(Block::channels).sum());
        int first = 0;
        for (Block part : parts) {
            for (int n = 0; n < whole.samples(); n++) {
                System.arraycopy(
                        part.values, n * part.channels, whole.values, n * whole.channels + first, part.channels);
            }
            first += part.channels;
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

    /** A copy of some channels, which count from 0. */
    public Block pick(int[] chosen) {
        Block picked = zeros(samples(), chosen.length);
        for (int n = 0, at = 0; at < picked.values.length; n++) {
            for (int channel : chosen) {
                picked.values[at++] = get(n, channel);
            }
        }
        return picked;
    }

    /** A copy with each channel about its mean. A flat channel becomes exactly zero. */
    public Block centred() {
        double[] shifted = new double[values.length];
        double[] sums = new double[channels];
        for (int row = 0; row < values.length; row += channels) {
            for (int c = 0; c < channels; c++) {
                shifted[row + c] = values[row + c] - values[c];
                sums[c] += shifted[row + c];
            }
        }
        int samples = samples();
        Arrays.setAll(shifted, i -> shifted[i] - sums[i % channels] / samples);
        return new Block(channels, shifted);
    }

    public double[] channel(int channel) {
        double[] column = new double[samples()];
        Arrays.setAll(column, sample -> get(sample, channel));
        return column;
    }

    /** A copy with one row for each channel. */
    public double[][] byChannel() {
        return IntStream.range(0, channels).mapToObj(this::channel).toArray(double[][]::new);
    }
}
