package myobench.signals.format.array;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import us.hebi.matlab.mat.format.BufferAllocator;

/** Gives the MAT library its buffers: small ones on the heap, and beyond a budget in temporary files. */
final class DiskBuffers implements BufferAllocator {
    private static final long HEAP_BYTES = 32 << 20;

    private long used;

    @Override
    public ByteBuffer allocate(int bytes) {
        if (used + bytes <= HEAP_BYTES || bytes < 1 << 12) {
            used += bytes;
            return ByteBuffer.allocate(bytes);
        }
        try (FileChannel scratch = FileChannel.open(
                Files.createTempFile("myobench-", ".mat"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            return scratch.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "a large MAT variable needs room in the temporary folder: " + e.getMessage(), e);
        }
    }

    /** The collector frees both kinds. */
    @Override
    public void release(ByteBuffer buffer) {}
}
