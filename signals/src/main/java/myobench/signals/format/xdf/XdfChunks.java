package myobench.signals.format.xdf;

import java.io.IOException;
import java.util.HexFormat;
import myobench.signals.format.Bytes;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Xml;

/** Goes through the chunks of an XDF file. After a damaged one, it goes on at the next boundary chunk. */
final class XdfChunks {
    static final int FILE_HEADER = 1;
    static final int STREAM_HEADER = 2;
    static final int SAMPLES = 3;
    static final int CLOCK_OFFSET = 4;

    private static final byte[] BOUNDARY = HexFormat.of().parseHex("43A546DCCBF5410FB30ED5467383CBE4");
    private static final int LONGEST_TEXT = 1 << 12;

    /** Reads the content of a chunk from the {@link XdfChunks} that called it. */
    interface Handler {
        void accept(int tag) throws IOException;
    }

    private static final class DamageException extends RuntimeException {
        DamageException() {
            super(null, null, false, false);
        }
    }

    private final Contents contents;
    private final PagedFile file;
    private final long size;
    private long at;
    private long end;
    private boolean warned;

    XdfChunks(Contents contents, PagedFile file) throws IOException {
        this.contents = contents;
        this.file = file;
        size = file.size();
    }

    void forEach(Handler handler) throws IOException {
        for (long start = XdfFormat.MAGIC.length(); start < size; start = end) {
            at = start;
            end = size;
            try {
                long length = count();
                // A last chunk that is cut short still has whole samples.
                boolean cut = length > size - at;
                if (cut && afterBoundary(at) < size) {
                    throw new DamageException();
                }
                end = cut ? size : at + length;
                handler.accept((int) number(Element.U2));
                if (cut) {
                    throw new DamageException();
                }
            } catch (DamageException e) {
                end = afterBoundary(Math.max(at, start + 1));
                if (!warned) {
                    contents.warn("the file is damaged or cut short at byte " + at + "; "
                            + (end < size ? "it is read on from byte " + end : "what follows is left out"));
                }
                warned = true;
            }
        }
    }

    double number(Element element) {
        return file.get(take(element.bytes), element);
    }

    /** A byte that tells a width, then a number of that width. */
    long count() {
        return (long) number(
                switch ((int) number(Element.U1)) {
                    case 1 -> Element.U1;
                    case 4 -> Element.U4;
                    case 8 -> Element.U8;
                    default -> throw new DamageException();
                });
    }

    /** A sample's time stamp, or {@code implied} if it has none. */
    double stamp(double implied) {
        double stamp = switch ((int) number(Element.U1)) {
            case 0 -> implied;
            case Double.BYTES -> number(Element.F8);
            default -> Double.NaN;
        };
        if (!(Math.abs(stamp) < 1e15)) {
            throw new DamageException();
        }
        return stamp;
    }

    String text() throws IOException {
        long length = count();
        int kept = (int) Math.min(length, LONGEST_TEXT);
        return Bytes.text(file.bytes(take(length), kept).array(), 0, kept);
    }

    /** The rest of the chunk. */
    Xml xml() throws IOException {
        if (end == size && file.get(end - 1, Element.U1) > ' ' && file.get(end - 1, Element.U1) != '>') {
            throw new DamageException();
        }
        return Xml.read(contents, file, at, end - at, "the header at byte " + at);
    }

    private long take(long bytes) {
        if (bytes > end - at) {
            throw new DamageException();
        }
        at += bytes;
        return at - bytes;
    }

    private long afterBoundary(long from) {
        int matched = 0;
        long place = from;
        while (place < size && matched < BOUNDARY.length) {
            byte next = (byte) file.get(place++, Element.I1);
            matched = next == BOUNDARY[matched] ? matched + 1 : next == BOUNDARY[0] ? 1 : 0;
        }
        return place;
    }
}
