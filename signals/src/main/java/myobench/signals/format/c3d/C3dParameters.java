package myobench.signals.format.c3d;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.signals.format.Bytes;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;

/** The parameter section of a C3D file. A parameter is named with its group, as in {@code ANALOG:RATE}. */
final class C3dParameters {
    static final int BLOCK_BYTES = 512;

    private static final int FIRST_PROCESSOR = 84;
    private static final int TEXT = -1;

    /** The stated number of blocks is often wrong, so this much is read, and the records tell where they end. */
    private static final int LARGEST_BYTES = 1 << 20;

    /** {@code width} is the first dimension, and {@code count} the number of values or letters. */
    private record Parameter(int type, int width, int count, int at) {}

    private final Processor processor;
    private final byte[] bytes;
    private final ByteBuffer section;
    private final Map<String, Integer> groups = new HashMap<>();
    private final Map<String, Parameter> parameters = new HashMap<>();

    C3dParameters(Contents contents, PagedFile file) throws IOException {
        long start = ((long) file.get(0, Element.U1) - 1) * BLOCK_BYTES;
        int code = (int) file.get(start + 3, Element.U1) - FIRST_PROCESSOR;
        if (code < 0 || code >= Processor.values().length) {
            throw contents.error("at byte " + (start + 3) + ", has the processor type " + (code + FIRST_PROCESSOR)
                    + "; expected 84, 85 or 86, as in C3D");
        }
        processor = List.of(Processor.values()).get(code);
        long dataStart = ((long) file.get(16, Element.U2, processor.order()) - 1) * BLOCK_BYTES;
        long end = dataStart > start ? Math.min(dataStart, file.size()) : file.size();
        bytes = file.bytes(start, (int) Math.min(LARGEST_BYTES, end - start)).array();
        section = ByteBuffer.wrap(bytes).order(processor.order());
        int at = 4;
        try {
            while (at > 0 && at + 2 < section.limit() && section.get(at) != 0 && section.get(at + 1) != 0) {
                at = readRecord(at);
            }
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            contents.warn("the parameters are damaged from byte " + (start + at)
                    + " on, so names, units, scales or events may be missing");
        }
    }

    Processor processor() {
        return processor;
    }

    /** The texts of a list. One of over 255 goes on in {@code NAME2}, {@code NAME3} and so on. */
    List<String> texts(String name) {
        List<String> texts = new ArrayList<>();
        for (Parameter part : parts(name)) {
            for (int i = 0; part.type == TEXT && i < part.count; i += part.width) {
                texts.add(
                        Bytes.text(bytes, part.at + i, part.at + i + part.width).trim());
            }
        }
        return texts;
    }

    /** The numbers of a list, with its words read as {@code words}. */
    double[] numbers(String name, Element words) {
        return parts(name).stream()
                .filter(part -> part.type != TEXT)
                .flatMapToDouble(part -> {
                    Element element = part.type == 1 ? Element.U1 : part.type == 2 ? words : processor.floats();
                    return IntStream.range(0, part.count)
                            .mapToDouble(i -> element.get(section, part.at + i * part.type));
                })
                .toArray();
    }

    /** A single number, of which a word is unsigned. */
    double number(String name, double fallback) {
        double[] numbers = numbers(name, Element.U2);
        return numbers.length > 0 ? numbers[0] : fallback;
    }

    private List<Parameter> parts(String name) {
        int colon = name.indexOf(':');
        String key = groups.get(name.substring(0, colon)) + name.substring(colon);
        List<Parameter> parts = new ArrayList<>();
        for (Parameter part = parameters.get(key); part != null; part = parameters.get(key + (parts.size() + 1))) {
            parts.add(part);
        }
        return parts;
    }

    /** Returns the place of the next record, or 0 after the last. */
    private int readRecord(int at) {
        int link = at + 2 + Math.abs(section.get(at));
        int distance = Short.toUnsignedInt(section.getShort(link));
        int group = section.get(at + 1);
        String name = Bytes.text(bytes, at + 2, link).trim().toUpperCase(Locale.ROOT);
        if (group < 0) {
            groups.put(name, -group);
        } else {
            int type = section.get(link + 2);
            int rank = Byte.toUnsignedInt(section.get(link + 3));
            int count = IntStream.range(0, rank)
                    .map(i -> Byte.toUnsignedInt(section.get(link + 4 + i)))
                    .reduce(1, Math::multiplyExact);
            int first = link + 4 + rank;
            if (!List.of(TEXT, 1, 2, 4).contains(type) || first + (long) count * Math.abs(type) > section.limit()) {
                throw new IndexOutOfBoundsException(name);
            }
            int width = rank == 0 ? 1 : Byte.toUnsignedInt(section.get(link + 4));
            parameters.put(group + ":" + name, new Parameter(type, width, count, first));
        }
        return distance == 0 ? 0 : link + distance;
    }
}
