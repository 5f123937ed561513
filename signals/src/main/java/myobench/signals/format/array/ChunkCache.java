package myobench.signals.format.array;

import io.jhdf.api.dataset.ChunkedDataset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked chunks of an HDF5 file's data sets. The latest stay in memory. One that is needed again after it was
 * dropped goes to a temporary file, so that none is unpacked more than twice, however the chunks are cut.
 */
final class ChunkCache {
    private static final long HEAP_BYTES = 16 << 20;
    private static final long LARGEST_CHUNK_BYTES = 256 << 20;

    private record Key(long dataset, long chunk) {}

    private interface Chunk {
        double get(int at, Element element, ByteOrder order);
    }

    private record Held(Chunk chunk, long bytes) {}

    private final Contents contents;
    private final Map<Key, Held> held = new LinkedHashMap<>(16, 0.75f, true);
    private final Set<Key> dropped = new HashSet<>();
    private final Map<Key, Chunk> spilled = new HashMap<>();
    private @Nullable Scratch scratch;
    private long heldBytes;
    private Key lastKey = new Key(-1, -1);
    private Chunk last = ChunkCache::missing;

    ChunkCache(Contents contents) {
        this.contents = contents;
    }

    Hdf5Storage.Items items(ChunkedDataset data) {
        int[] shape = data.getDimensions();
        int[] sides = Arrays.copyOf(data.getChunkDimensions(), shape.length);
        int itemBytes = data.getDataType().getSize();
        long address = data.getAddress();
        long chunkBytes = Arrays.stream(sides).asLongStream().reduce(itemBytes, Math::multiplyExact);
        if (Arrays.stream(sides).anyMatch(side -> side < 1)) {
            throw new IllegalArgumentException("a chunk without size");
        }
        int[] corner = new int[shape.length];
        return (index, offset, element, order) -> {
            long rest = index;
            long chunk = 0;
            int within = 0;
            int step = itemBytes;
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                int place = (int) (axis == 0 ? rest : rest % shape[axis]);
                int inner = place % sides[axis];
                rest = axis == 0 ? 0 : rest / shape[axis];
                corner[axis] = place - inner;
                chunk = chunk * shape[axis] + corner[axis];
                within += inner * step;
                step *= sides[axis];
            }
            if (lastKey.chunk != chunk || lastKey.dataset != address) {
                Key key = new Key(address, chunk);
                last = find(key, data, corner, chunkBytes);
                lastKey = key;
            }
            return last.get(within + offset, element, order);
        };
    }

    private Chunk find(Key key, ChunkedDataset data, int[] corner, long chunkBytes) {
        Held known = held.get(key);
        Chunk found = known != null ? known.chunk : spilled.get(key);
        if (found != null) {
            return found;
        }
        byte[] bytes = unpack(data, corner.clone(), chunkBytes);
        if (bytes.length > 0 && dropped.remove(key)) {
            Chunk chunk = spill(bytes);
            spilled.put(key, chunk);
            return chunk;
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        Chunk chunk =
                bytes.length == 0 ? ChunkCache::missing : (at, element, order) -> element.get(buffer.order(order), at);
        hold(key, new Held(chunk, bytes.length + 256L));
        return chunk;
    }

    private void hold(Key key, Held chunk) {
        heldBytes += chunk.bytes;
        for (Iterator<Map.Entry<Key, Held>> oldest = held.entrySet().iterator();
                heldBytes > HEAP_BYTES && oldest.hasNext(); ) {
            Map.Entry<Key, Held> entry = oldest.next();
            heldBytes -= entry.getValue().bytes;
            dropped.add(entry.getKey());
            oldest.remove();
        }
        held.put(key, chunk);
    }

    /** No bytes for a chunk that was never written. */
    private byte[] unpack(ChunkedDataset data, int[] corner, long chunkBytes) {
        if (chunkBytes > LARGEST_CHUNK_BYTES) {
            throw contents.error(data.getPath() + " has chunks of over 256 MB, the limit; save it with smaller ones");
        }
        try {
            byte[] bytes = data.getDecompressedChunk(corner);
            Objects.checkFromIndexSize(0, chunkBytes, bytes.length);
            return bytes;
        } catch (RuntimeException e) {
            String message = String.valueOf(e.getMessage());
            if (message.startsWith("No chunk")) {
                return new byte[0];
            }
            if (message.contains("filter") && message.contains("not available")) {
                throw contents.error(data.getPath() + " has a compression that cannot be read; save it with gzip");
            }
            throw ArrayFormat.damaged(contents.file(), e);
        }
    }

    private Chunk spill(byte[] bytes) {
        if (scratch == null) {
            scratch = contents.keep(new Scratch(contents.file()));
        }
        long start = scratch.size();
        try {
            scratch.append(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PagedFile file = scratch.read();
        return (at, element, order) -> file.get(start + at, element, order);
    }

    private static double missing(int at, Element element, ByteOrder order) {
        return Double.NaN;
    }
}
