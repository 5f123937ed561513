package myobench.signals.format.track;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.signals.format.Bytes;
import myobench.signals.format.Element;
import org.jspecify.annotations.Nullable;

/** Reads numbers from anywhere in a file, through a cache of 8 MB at most. */
public final class PagedFile implements Closeable {
    private static final int PAGE_BITS = 13;
    private static final int PAGE_BYTES = 1 << PAGE_BITS;
    private static final int PAGES = 1024;

    /** Pages overlap by this much, so that no number lies across two. */
    private static final int OVERLAP_BYTES = 16;

    private final Path file;
    private final FileChannel channel;
    private final @Nullable ByteBuffer[] pages = new ByteBuffer[PAGES];
    private final long[] pageNumbers = new long[PAGES];

    /** Errors name {@code file}, whatever the channel reads. */
    PagedFile(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static PagedFile open(Path file) throws IOException {
        return new PagedFile(file, FileChannel.open(file));
    }

    public FileChannel channel() {
        return channel;
    }

    public long size() throws IOException {
        return channel.size();
    }

    /** A copy of some bytes, little-endian. */
    public ByteBuffer bytes(long at, int count) throws IOException {
        if (at < 0 || count < 0 || count > size() - at) {
            throw Bytes.cutShort(file, channel);
        }
        return Bytes.read(file, channel, at, count);
    }

    /** {@code count} numbers, of which the first lies at byte {@code start}. */
    public Series series(long start, long count, long stepBytes, Element element, ByteOrder order) {
        return new Series(count, place -> get(start + place * stepBytes, element, order));
    }

    /** A little-endian number. */
    public double get(long at, Element element) {
        return get(at, element, ByteOrder.LITTLE_ENDIAN);
    }

    public double get(long at, Element element, ByteOrder order) {
        long number = at >> PAGE_BITS;
        int slot = (int) (number & (PAGES - 1));
        int within = (int) (at & (PAGE_BYTES - 1));
        ByteBuffer page = pages[slot];
        if (page == null || pageNumbers[slot] != number || within + element.bytes > page.limit()) {
            page = load(slot, number, within + element.bytes);
        }
        return element.get(page.order(order), within);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private ByteBuffer load(int slot, long number, int neededBytes) {
        ByteBuffer old = pages[slot];
        ByteBuffer page = old != null ? old.clear() : ByteBuffer.allocate(PAGE_BYTES + OVERLAP_BYTES);
        pages[slot] = page;
        pageNumbers[slot] = number;
        try {
            int read = number < 0 ? -1 : 0;
            while (read >= 0 && page.hasRemaining()) {
                read = channel.read(page, (number << PAGE_BITS) + page.position());
            }
            if (page.flip().limit() < neededBytes) {
                throw Bytes.cutShort(file, channel);
            }
            return page;
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}
