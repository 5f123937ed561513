package myobench.signals.format.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;

/** Version 4 of the MAT file, which some recorders still export: plain matrices, each behind five numbers and a name. */
final class Mat4File {
    private static final int FIXED_BYTES = 20;
    private static final int LONGEST_NAME = 256;
    private static final int MOST_VARIABLES = 100_000;
    private static final List<Element> ELEMENTS =
            List.of(Element.F8, Element.F4, Element.I4, Element.I2, Element.U2, Element.U1);

    /** {@code kind} is 0 for numbers, 1 for text and 2 for a sparse matrix. */
    private record Header(ByteOrder order, Element element, int kind, int[] shape, boolean complex, String name) {}

    private Mat4File() {}

    static boolean begins(byte[] head) {
        return header(ByteBuffer.wrap(head)).isPresent();
    }

    static Value read(Contents contents) throws IOException {
        PagedFile file = contents.keep(PagedFile.open(contents.file()));
        Map<String, Value> variables = new LinkedHashMap<>();
        for (long at = 0, size = file.size(); at < size; ) {
            Header header = header(file.bytes(at, (int) Math.min(FIXED_BYTES + LONGEST_NAME, size - at)))
                    .orElse(null);
            long start = header == null ? size : at + FIXED_BYTES + header.name.length() + 1;
            long count = header == null ? 1 : (long) header.shape[0] * header.shape[1];
            int bytes = header == null ? 1 : header.element.bytes * (header.complex ? 2 : 1);
            if (header == null || count > (size - start) / bytes || variables.size() == MOST_VARIABLES) {
                throw contents.error("the variable at byte " + at + " is damaged or cut short; save the file again");
            }
            Element element = header.element;
            NumberArray array = NumberArray.dense(
                    header.shape,
                    true,
                    file.series(start, count, element.bytes, element, header.order),
                    element != Element.F8 && element != Element.F4);
            if (!header.complex && header.kind < 2) {
                variables.put(
                        header.name.trim(), header.kind == 0 ? new Value.Numeric(array) : new Value.Letters(array));
            }
            at = start + count * bytes;
        }
        return new Value.Structure(variables);
    }

    private static Optional<Header> header(ByteBuffer bytes) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .filter(order -> bytes.limit() > FIXED_BYTES)
                .flatMap(order -> header(bytes.order(order), order == ByteOrder.BIG_ENDIAN ? 1000 : 0).stream())
                .findFirst();
    }

    /** The decimal digits of the first number tell the byte order, the element and the kind. */
    private static Optional<Header> header(ByteBuffer bytes, int orderCode) {
        int type = bytes.getInt(0) - orderCode;
        int[] shape = {bytes.getInt(4), bytes.getInt(8)};
        int nameBytes = bytes.getInt(16);
        boolean sound = type >= 0
                && type / 10 < ELEMENTS.size()
                && type % 10 <= 2
                && Math.min(shape[0], shape[1]) >= 0
                && (bytes.getInt(12) & ~1) == 0
                && nameBytes > 1
                && nameBytes <= bytes.limit() - FIXED_BYTES;
        String name = sound
                ? StandardCharsets.ISO_8859_1
                        .decode(bytes.slice(FIXED_BYTES, nameBytes - 1))
                        .toString()
                : "";
        return name.matches("[A-Za-z][ -~]*\\x00*") && bytes.get(FIXED_BYTES + name.length()) == 0
                ? Optional.of(new Header(
                        bytes.order(), ELEMENTS.get(type / 10), type % 10, shape, bytes.getInt(12) == 1, name))
                : Optional.empty();
    }
}
