package myobench.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Many series of numbers that grow side by side and are read back one by one. They wait in a scratch file. */
final class SpilledSeries implements Closeable {
    interface Handler {
        void accept(long value) throws IOException;
    }

    /** Not a power of two, or all the open chunks would compete for the same lines of the cache. */
    private static final int CHUNK = 500;

    private final FileChannel file;
    private final long[][] open;
    private final long[] sizes;
    private final List<List<Long>> chunks = new ArrayList<>();
    private final ByteBuffer bytes =
            ByteBuffer.allocateDirect(Long.BYTES * CHUNK).order(ByteOrder.nativeOrder());
    private long end;

    SpilledSeries(int series, Path scratch) throws IOException {
        file = FileChannel.open(
                scratch,
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        open = new long[series][CHUNK];
        sizes = new long[series];
        IntStream.range(0, series).forEach(i -> chunks.add(new ArrayList<>()));
    }

    void add(int series, long value) {
        open[series][(int) (sizes[series]++ % CHUNK)] = value;
        if (sizes[series] % CHUNK == 0) {
            bytes.clear().asLongBuffer().put(open[series]);
            chunks.get(series).add(end);
            try {
                while (bytes.hasRemaining()) {
                    end += file.write(bytes, end);
                }
            } catch (IOException e) {
                throw new UncheckedIOException("the truth cannot be written: " + e.getMessage(), e);
            }
        }
    }

    long size(int series) {
        return sizes[series];
    }

    void forEach(int series, Handler handler) throws IOException {
        for (long start : chunks.get(series)) {
            bytes.clear();
            while (bytes.hasRemaining()) {
                if (file.read(bytes, start + bytes.position()) < 0) {
                    throw new IOException("a scratch file was cut short");
                }
            }
            for (int i = 0; i < CHUNK; i++) {
                handler.accept(bytes.getLong(Long.BYTES * i));
            }
        }
        for (int i = 0; i < sizes[series] % CHUNK; i++) {
            handler.accept(open[series][i]);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
