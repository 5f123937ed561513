package myobench.hardware.amplifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import myobench.signals.Block;

/** Gathers what a decoder finds into batches, and fills each loss with the last sample. */
final class Batcher implements FrameDecoder.Sink {
    private final int[] columns;
    private final FrameDecoder decoder;
    private final double[] last;
    private final List<Batch> batches = new ArrayList<>();
    private double[] values = new double[0];
    private int size;
    private double arrivalS;

    /** {@code columns} are the places of the wanted inputs in the decoder's samples. Other channels are auxiliary. */
    Batcher(int[] columns, int channels, FrameDecoder decoder) {
        this.columns = columns;
        this.decoder = decoder;
        last = new double[channels];
    }

    /** What the decoder hands over during {@code decoding}. */
    List<Batch> collect(double nowS, Consumer<FrameDecoder.Sink> decoding) {
        arrivalS = nowS;
        batches.clear();
        decoding.accept(this);
        endBatch();
        return List.copyOf(batches);
    }

    @Override
    public void sample(double[] counts) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size + last.length);
        }
        for (int c = 0; c < last.length; c++) {
            last[c] = c < columns.length ? counts[columns[c]] : decoder.auxiliary(c - columns.length);
            values[size++] = last[c];
        }
    }

    @Override
    public void lost(int samples) {
        endBatch();
        batches.add(holding(last, samples, arrivalS));
    }

    static Batch holding(double[] sample, int samples, double arrivalS) {
        Block counts = Block.zeros(samples, sample.length);
        Arrays.setAll(counts.values(), i -> sample[i % sample.length]);
        return new Batch(counts, true, arrivalS);
    }

    private void endBatch() {
        if (size > 0) {
            batches.add(new Batch(new Block(last.length, Arrays.copyOf(values, size)), false, arrivalS));
            size = 0;
        }
    }
}
