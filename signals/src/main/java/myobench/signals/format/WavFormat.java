package myobench.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Layout;
import myobench.signals.Source;

/**
 * WAV, whose samples are taken as they are stored: counts, or floats. It writes 16-bit counts if every value is one,
 * and otherwise 32-bit floats in the signal's own unit.
 */
public final class WavFormat implements RecordingFormat {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int MOST_CHUNKS = 1000;
    private static final long LARGEST_BYTES = 0xFFFF_FFFFL;

    @Override
    public String name() {
        return "wav";
    }

    @Override
    public String summary() {
        return "Uncompressed audio, as from a sound card or Spike Recorder.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).matches("(?s)(RIFF|RIFX|RF64)....WAVE.*");
    }

    @Override
    public Columns open(Path file) throws IOException {
        return Bytes.open(file, in -> chunks(file, in));
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        Layout layout = source.layout();
        int rateHz = (int) Math.round(layout.rateHz());
        if (Math.abs(rateHz / layout.rateHz() - 1) > 1e-6) {
            throw new BadInputException("WAV holds only whole rates, not " + Numbers.plain(layout.rateHz())
                    + " Hz; write another format, or round the rate with --rate " + rateHz);
        }
        try (Spool spool = new Spool(source, file);
                FileChannel out = Bytes.create(file)) {
            boolean counts = IntStream.range(0, layout.channels())
                    .allMatch(c -> spool.extent(c).isWholeWithin(Short.MIN_VALUE, Short.MAX_VALUE));
            int itemBytes = counts ? Short.BYTES : Float.BYTES;
            int frameBytes = itemBytes * layout.channels();
            int start = counts ? 44 : 58;
            long dataBytes = spool.samples() * frameBytes;
            if (start + dataBytes > LARGEST_BYTES) {
                throw new BadInputException("WAV holds 4 GB at most; write npy or bdf, or choose fewer --channels");
            }
            ByteBuffer header = Bytes.littleEndian(start)
                    .put(Bytes.latin("RIFF"))
                    .putInt((int) (start - 8 + dataBytes))
                    .put(Bytes.latin("WAVEfmt "))
                    .putInt(counts ? 16 : 18)
                    .putShort((short) (counts ? PCM : FLOAT))
                    .putShort((short) layout.channels())
                    .putInt(rateHz)
                    .putInt(rateHz * frameBytes)
                    .putShort((short) frameBytes)
                    .putShort((short) (8 * itemBytes));
            if (!counts) {
                header.putShort((short) 0).put(Bytes.latin("fact")).putInt(4).putInt((int) spool.samples());
            }
            Bytes.write(
                    out,
                    0,
                    header.put(Bytes.latin("data")).putInt((int) dataBytes).flip());
            spool.replay(
                    (first, block) -> Bytes.write(out, start + first * frameBytes, encode(block.values(), itemBytes)));
        }
    }

    private static ByteBuffer encode(double[] values, int itemBytes) {
        ByteBuffer bytes = Bytes.littleEndian(itemBytes * values.length);
        if (itemBytes == Float.BYTES) {
            return Bytes.floats(bytes, values, itemBytes);
        }
        for (double value : values) {
            bytes.putShort((short) value);
        }
        return bytes.flip();
    }

    private static Columns chunks(Path file, FileChannel in) throws IOException {
        ByteOrder order = Bytes.read(file, in, 3, 1).get() == 'X' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer format = null;
        long longBytes = 0;
        long at = 12;
        for (int chunk = 0; chunk < MOST_CHUNKS; chunk++) {
            ByteBuffer head = Bytes.read(file, in, at, 8).order(order);
            String name = StandardCharsets.ISO_8859_1.decode(head.slice(0, 4)).toString();
            long size = Integer.toUnsignedLong(head.getInt(4));
            at += 8;
            if (name.equals("fmt ") && size >= 16) {
                format = Bytes.read(file, in, at, (int) Math.min(size, 40)).order(order);
            } else if (name.equals("ds64")) {
                longBytes = Bytes.read(file, in, at + 8, 8).getLong();
            } else if (name.equals("data") && format != null) {
                return samples(file, in, format, at, size == LARGEST_BYTES ? longBytes : size);
            }
            at += size + size % 2;
        }
        throw new BadInputException(file + ": at byte " + at + ", still no samples; expected a fmt and a data chunk");
    }

    /** A recorder that was stopped short leaves a size of zero, or one too large. */
    private static Columns samples(Path file, FileChannel in, ByteBuffer format, long start, long statedBytes)
            throws IOException {
        int tag = Short.toUnsignedInt(format.getShort(0));
        tag = tag == EXTENSIBLE && format.limit() >= 26 ? format.getShort(24) : tag;
        int channels = Short.toUnsignedInt(format.getShort(2));
        int frameBytes = Short.toUnsignedInt(format.getShort(12));
        if (channels < 1 || channels > Layout.MOST_CHANNELS || frameBytes % channels != 0) {
            throw new BadInputException(file + ": its fmt chunk has " + channels + " channels in " + frameBytes
                    + " bytes; expected 1 to " + Layout.MOST_CHANNELS + " of equal width");
        }
        Element element = switch ((tag == PCM ? "i" : tag == FLOAT ? "f" : "?") + frameBytes / channels) {
            case "i1" -> Element.OFFSET1;
            case "i2" -> Element.I2;
            case "i3" -> Element.I3;
            case "i4" -> Element.I4;
            case "f4" -> Element.F4;
            case "f8" -> Element.F8;
            default ->
                throw new BadInputException(
                        file + ": has the WAV encoding " + tag + "; expected uncompressed PCM or floats");
        };
        long present = in.size() - start;
        List<String> remarks = statedBytes > present
                ? List.of("the header announces " + statedBytes + " bytes of samples, but the file holds " + present)
                : List.of();
        long bytes = statedBytes <= 0 ? present : Math.min(statedBytes, present);
        return new ArrayColumns(
                file,
                in,
                new ArrayColumns.Stored(start, element, format.order(), bytes / frameBytes, channels, false),
                OptionalDouble.of(format.getInt(4)),
                remarks);
    }
}
