package myobench.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import myobench.signals.Block;
import org.jspecify.annotations.Nullable;

/** Streams numbers that lie one after another in a file, as in NPY and WAV. */
public final class ArrayColumns implements Columns {
    private static final int BLOCK_VALUES = 1 << 16;

    /** From byte {@code start} come whole samples, or with {@code byChannel} all of one channel, then the next. */
    public record Stored(long start, Element element, ByteOrder order, long samples, int channels, boolean byChannel) {}

    private final Path file;
    private final FileChannel in;
    private final Stored stored;
    private final OptionalDouble rateHz;
    private final List<String> remarks;
    private long position;

    public ArrayColumns(Path file, FileChannel in, Stored stored, OptionalDouble rateHz, List<String> remarks)
            throws IOException {
        this.file = file;
        this.in = in;
        this.stored = stored;
        this.rateHz = rateHz;
        this.remarks = remarks;
        if (stored.start + stored.samples * stored.channels * stored.element.bytes > in.size()) {
            throw Bytes.cutShort(file, in);
        }
    }

    @Override
    public List<String> names() {
        return Collections.nCopies(stored.channels, "");
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return rateHz;
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        int width = stored.channels;
        int rows = (int) Math.min(BLOCK_VALUES / width, stored.samples - position);
        if (rows == 0) {
            return null;
        }
        Block block = Block.zeros(rows, channels.length);
        ByteBuffer all = stored.byChannel ? null : items(position * width, rows * width);
        for (int c = 0; c < channels.length; c++) {
            ByteBuffer data = all != null ? all : items(channels[c] * stored.samples + position, rows);
            for (int row = 0; row < rows; row++) {
                double value = stored.element.get(
                        data, stored.element.bytes * (all == null ? row : row * width + channels[c]));
                block.values()[row * channels.length + c] = value;
            }
        }
        position += rows;
        return block;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private ByteBuffer items(long first, int count) throws IOException {
        int bytes = stored.element.bytes;
        return Bytes.read(file, in, stored.start + first * bytes, count * bytes).order(stored.order);
    }
}
