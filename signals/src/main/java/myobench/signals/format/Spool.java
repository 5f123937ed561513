package myobench.signals.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import myobench.signals.Block;
import myobench.signals.Source;

/** A whole signal parked on disk, for a format whose header needs the length or the range of what follows. */
final class Spool implements Closeable {
    private static final int BLOCK_VALUES = 1 << 17;

    /** The values of one channel, and whether all are whole numbers. */
    record Extent(double min, double max, boolean whole) {
        boolean isWholeWithin(double lowest, double highest) {
            return whole && min >= lowest && max <= highest;
        }
    }

    interface Handler {
        void accept(long firstSample, Block block) throws IOException;
    }

    private final Path file;
    private final FileChannel store;
    private final int channels;
    private final double[] min;
    private final double[] max;
    private final boolean[] fractional;
    private long samples;

    /** Reads all of a source into a scratch file beside {@code target}, which closing removes. */
    Spool(Source source, Path target) throws IOException {
        channels = source.layout().channels();
        min = new double[channels];
        max = new double[channels];
        fractional = new boolean[channels];
        file = Files.createTempFile(target.toAbsolutePath().getParent(), ".spool-", "");
        store = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        try {
            for (Block block = source.next(); block != null; block = source.next()) {
                add(block);
            }
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    long samples() {
        return samples;
    }

    Extent extent(int channel) {
        return new Extent(min[channel], max[channel], !fractional[channel]);
    }

    void replay(Handler handler) throws IOException {
        int step = BLOCK_VALUES / channels;
        for (long first = 0; first < samples; first += step) {
            Block block = Block.zeros((int) Math.min(step, samples - first), channels);
            Bytes.read(file, store, Double.BYTES * first * channels, Double.BYTES * block.values().length)
                    .asDoubleBuffer()
                    .get(block.values());
            handler.accept(first, block);
        }
    }

    @Override
    public void close() throws IOException {
        store.close();
    }

    private void add(Block block) throws IOException {
        ByteBuffer bytes = Bytes.littleEndian(Double.BYTES * block.values().length);
        bytes.asDoubleBuffer().put(block.values());
        Bytes.write(store, Double.BYTES * samples * channels, bytes);
        for (int row = 0; row < block.samples(); row++, samples++) {
            for (int c = 0; c < channels; c++) {
                double value = block.get(row, c);
                min[c] = samples == 0 || value < min[c] ? value : min[c];
                max[c] = samples == 0 || value > max[c] ? value : max[c];
                fractional[c] |= value != Math.rint(value);
            }
        }
    }
}
