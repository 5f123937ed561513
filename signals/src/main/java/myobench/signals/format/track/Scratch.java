package myobench.signals.format.track;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import myobench.documents.BadInputException;
import myobench.signals.format.Bytes;

/** A temporary file for samples that must be unpacked before they can be read by position. Closing deletes it. */
public final class Scratch implements Closeable {
    private static final long LARGEST_BYTES = 32L << 30;

    private final Path source;
    private final PagedFile file;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteBuffer pending = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private long written;

    /** For the samples of {@code source}. */
    public Scratch(Path source) {
        this.source = source;
        try {
            file = new PagedFile(
                    source,
                    FileChannel.open(
                            Files.createTempFile("myobench-", ".samples"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE));
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    public long size() {
        return written + pending.position();
    }

    /** Appends a little-endian double. */
    public void append(double value) {
        if (pending.remaining() < Double.BYTES) {
            flush();
        }
        pending.putDouble(value);
    }

    /** Appends a stream up to its end. What came before a failure stays. */
    public void append(InputStream in) throws IOException {
        for (int read = 0; read >= 0; read = in.read(buffer, pending.position(), pending.remaining())) {
            if (!pending.position(pending.position() + read).hasRemaining()) {
                flush();
            }
        }
    }

    /** Everything that was appended so far. */
    public PagedFile read() {
        flush();
        return file;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void flush() {
        if (size() > LARGEST_BYTES) {
            throw new BadInputException(source + ": unpacks to over 32 GB, the limit; save it without compression");
        }
        try {
            written = Bytes.write(file.channel(), written, pending.flip());
            pending.clear();
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private UncheckedIOException noRoom(IOException cause) {
        return new UncheckedIOException(source + " needs room in the temporary folder: " + cause.getMessage(), cause);
    }
}
