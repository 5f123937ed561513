package myobench.signals.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Samples;
import myobench.signals.Source;

/** A whole signal parked on disk, for work that needs its length or range beforehand, or reads it more than once. */
public final class Spool implements Samples, AutoCloseable {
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
        this(
                source,
                0,
                Long.MAX_VALUE,
                Files.createTempFile(target.toAbsolutePath().getParent(), ".spool-", ""));
    }

    private Spool(Source source, long from, long to, Path file) throws IOException {
        this.file = file;
        channels = source.layout().channels();
        min = new double[channels];
        max = new double[channels];
        fractional = new boolean[channels];
        store = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        try {
            new Cursor(source).read(from, to, this::add);
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** Reads the samples from {@code from} up to {@code to}, or to the source's end, into the temporary folder. */
    public static Spool of(Source source, long from, long to) {
        try {
            return new Spool(source, from, to, Files.createTempFile("myobench-", ".spool"));
        } catch (IOException e) {
            throw new UncheckedIOException("the temporary folder cannot be written: " + e.getMessage(), e);
        }
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public long samples() {
        return samples;
    }

    @Override
    public Block read(long first, int count) {
        Block block = Block.zeros(count, channels);
        try {
            Bytes.read(file, store, Double.BYTES * first * channels, Double.BYTES * block.values().length)
                    .asDoubleBuffer()
                    .get(block.values());
        } catch (IOException e) {
            throw failure(e);
        }
        return block;
    }

    Extent extent(int channel) {
        return new Extent(min[channel], max[channel], !fractional[channel]);
    }

    void replay(Handler handler) throws IOException {
        int step = BLOCK_VALUES / channels;
        for (long first = 0; first < samples; first += step) {
            handler.accept(first, read(first, (int) Math.min(step, samples - first)));
        }
    }

    @Override
    public void close() {
        try {
            store.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("the scratch file " + file + " failed: " + cause.getMessage(), cause);
    }

    private void add(Block block) {
        ByteBuffer bytes = Bytes.littleEndian(Double.BYTES * block.values().length);
        bytes.asDoubleBuffer().put(block.values());
        try {
            Bytes.write(store, Double.BYTES * samples * channels, bytes);
        } catch (IOException e) {
            throw failure(e);
        }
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
