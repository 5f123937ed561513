package myobench.signals.format.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.NoParent;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Series;

/** An open HDF5 file. The library finds its data sets, and their numbers are read here without holding them all. */
final class Hdf5Storage {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** The number at some bytes into a data set's item, whose index runs through the last axis fastest. */
    interface Items {
        double get(long index, int offset, Element element, ByteOrder order);
    }

    private final HdfFile hdf;
    private final PagedFile file;
    private final ChunkCache chunks;

    Hdf5Storage(Contents contents) throws IOException {
        file = contents.keep(PagedFile.open(contents.file()));
        HdfFile opened = new HdfFile(contents.file());
        contents.<Closeable>keep(opened::close);
        hdf = opened;
        chunks = new ChunkCache(contents);
    }

    HdfFile top() {
        return hdf;
    }

    Node nodeAt(long address) {
        return hdf.getNodeByAddress(address);
    }

    /** A group's members, with {@code ch2} before {@code ch10}. Links are left out, as they may lead to other files. */
    static Map<String, Value> members(Group group, Function<Node, Value> reading) {
        Map<String, Value> members = new LinkedHashMap<>();
        group.getChildren().values().stream()
                .filter(node -> !node.isLink() && !node.getName().startsWith("#") && !liesIn(group, node))
                .map(node -> Map.entry(padded(node.getName()), node))
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> members.put(entry.getValue().getName(), reading.apply(entry.getValue())));
        return members;
    }

    /** The numbers of a data set, or those of one column of a table, which has this type and offset in each row. */
    Optional<NumberArray> array(Dataset data, DataType type, int offset) {
        int[] inner = type instanceof ArrayDataType each ? each.getArrayTypeDimensions() : new int[0];
        DataType base = type instanceof ArrayDataType each ? each.getBaseType() : type;
        String kind = base instanceof FixedPoint fixed ? (fixed.isSigned() ? "I" : "U") : "F";
        boolean numeric = base instanceof FixedPoint || base instanceof FloatingPoint;
        Element element = Arrays.stream(Element.values())
                .filter(each -> numeric && each.name().equals(kind + base.getSize()))
                .findFirst()
                .orElse(null);
        if (element == null || data.isEmpty()) {
            return Optional.empty();
        }
        ByteOrder order = ((OrderedDataType) base).getByteOrder();
        int each = Arrays.stream(inner).reduce(1, Math::multiplyExact);
        Items items = items(data);
        Series flat = new Series(
                Math.multiplyExact(data.getSize(), each),
                each == 1
                        ? i -> items.get(i, offset, element, order)
                        : i -> items.get(i / each, offset + (int) (i % each) * element.bytes, element, order));
        int[] shape = IntStream.concat(Arrays.stream(data.getDimensions()), Arrays.stream(inner))
                .toArray();
        return Optional.of(NumberArray.dense(shape, false, flat, base instanceof FixedPoint));
    }

    private Items items(Dataset data) {
        int itemBytes = data.getDataType().getSize();
        if (data instanceof ChunkedDataset chunked) {
            return chunks.items(chunked);
        }
        if (data instanceof ContiguousDataset whole) {
            long start = hdf.getUserBlockSize() + whole.getDataAddress();
            return (index, offset, element, order) -> file.get(start + index * itemBytes + offset, element, order);
        }
        // A compact data set lies in its header, and has 64 kB at most.
        ByteBuffer bytes = ((DatasetBase) data).getDataBuffer().slice();
        Objects.checkFromIndexSize(0, data.getSizeInBytes(), bytes.limit());
        return (index, offset, element, order) -> element.get(bytes.order(order), (int) index * itemBytes + offset);
    }

    /** A group may hold itself, or a group above it. */
    private static boolean liesIn(Group group, Node node) {
        return node.isGroup()
                && Stream.<Node>iterate(group, each -> each != null && !(each instanceof NoParent), Node::getParent)
                        .anyMatch(each -> each.getAddress() == node.getAddress());
    }

    private static String padded(String name) {
        return DIGITS.matcher(name)
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }
}
