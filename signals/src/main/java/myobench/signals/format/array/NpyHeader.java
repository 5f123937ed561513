package myobench.signals.format.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.signals.format.Bytes;
import myobench.signals.format.Element;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Series;

/**
 * What an NPY array says of itself.
 *
 * @param start the byte at which its values begin
 * @param letters for an array of strings, the most that each has; else 0
 */
record NpyHeader(long start, Element element, ByteOrder order, long[] shape, boolean firstFastest, int letters) {
    private static final Pattern TYPE =
            Pattern.compile("'descr':\\s*'([<>|=])(?:(f[248]|f16|b1|[iu][1248])|([US])([1-9]\\d{0,3}))'");
    private static final Pattern SHAPE =
            Pattern.compile("'shape':\\s*\\(((?:\\d{1,12}L?(?:,\\s*|\\s*(?=\\)))){0,32})\\)");
    private static final Pattern SIZE = Pattern.compile("\\d+");
    private static final Pattern FORTRAN = Pattern.compile("'fortran_order':\\s*True");
    private static final int LONGEST = 1 << 16;

    /** Of the array that begins at byte {@code at}; empty if it holds neither real numbers nor strings. */
    static Optional<NpyHeader> read(Path name, PagedFile file, long at) throws IOException {
        ByteBuffer start = file.bytes(at, 12);
        boolean firstVersion = start.get(6) == 1;
        int length = firstVersion ? Short.toUnsignedInt(start.getShort(8)) : start.getInt(8);
        if (length < 0 || length > LONGEST) {
            throw new BadInputException(name + ": the NPY header is damaged at byte 8");
        }
        long textAt = at + (firstVersion ? 10 : 12);
        String header = new String(file.bytes(textAt, length).array(), StandardCharsets.ISO_8859_1).replace('"', '\'');
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            return Optional.empty();
        }
        boolean text = type.group(2) == null;
        NpyHeader found = new NpyHeader(
                textAt + length,
                text
                        ? (type.group(3).equals("U") ? Element.U4 : Element.U1)
                        : Element.valueOf(type.group(2).replace('b', 'u').toUpperCase(Locale.ROOT)),
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                SIZE.matcher(shape.group(1))
                        .results()
                        .mapToLong(size -> Long.parseLong(size.group()))
                        .toArray(),
                FORTRAN.matcher(header).find(),
                text ? Integer.parseInt(type.group(4)) : 0);
        if (found.count() * found.element.bytes > file.size() - found.start) {
            throw Bytes.cutShort(name, file.channel());
        }
        return Optional.of(found);
    }

    Value value(PagedFile file) {
        Series flat = file.series(start, (long) count(), element.bytes, element, order);
        if (letters > 0) {
            int[] sizes = {Math.toIntExact(flat.length() / letters), letters};
            return new Value.Letters(NumberArray.dense(sizes, false, flat, true));
        }
        int[] sizes = Arrays.stream(shape).mapToInt(Math::toIntExact).toArray();
        return new Value.Numeric(NumberArray.dense(sizes, firstFastest, flat, false));
    }

    /** As a double, which cannot overflow. */
    private double count() {
        return Arrays.stream(shape).asDoubleStream().reduce(Math.max(1, letters), (a, b) -> a * b);
    }
}
