package myobench.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import myobench.documents.BadInputException;

/** Whole reads and writes at a place in a file. */
public final class Bytes {
    private Bytes() {}

    static FileChannel create(Path file) throws IOException {
        return FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
    }

    public static ByteBuffer littleEndian(int count) {
        return ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Fills an empty buffer with floats of 4 or 8 bytes, and returns it ready to be written. */
    static ByteBuffer floats(ByteBuffer buffer, double[] values, int itemBytes) {
        if (itemBytes == Double.BYTES) {
            buffer.asDoubleBuffer().put(values);
        } else {
            for (int i = 0; i < values.length; i++) {
                buffer.putFloat(Float.BYTES * i, (float) values[i]);
            }
        }
        return buffer.limit(itemBytes * values.length);
    }

    static ByteBuffer latin(String text) {
        return ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Little-endian. A file that ends sooner is bad input. */
    public static ByteBuffer read(Path file, FileChannel in, long at, int count) throws IOException {
        ByteBuffer buffer = littleEndian(count);
        while (buffer.hasRemaining()) {
            if (in.read(buffer, at + buffer.position()) < 0) {
                throw cutShort(file, in);
            }
        }
        return buffer.flip();
    }

    public static BadInputException cutShort(Path file, FileChannel in) throws IOException {
        return new BadInputException(file + ": is cut short at byte " + in.size() + "; its header promises more");
    }

    /** Returns the place after the last byte. */
    public static long write(FileChannel out, long at, ByteBuffer bytes) throws IOException {
        long place = at;
        while (bytes.hasRemaining()) {
            place += out.write(bytes, place);
        }
        return place;
    }

    /** Reads a file's header, and closes the file if that fails. */
    public static Columns open(Path file, Opener opener) throws IOException {
        FileChannel in = FileChannel.open(file);
        try {
            return opener.open(in);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Text that should be ASCII or UTF-8, and often is Latin-1. */
    public static String text(byte[] bytes, int from, int to) {
        ByteBuffer part = ByteBuffer.wrap(bytes, from, to - from);
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(part).toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, to - from, Charset.forName("windows-1252"));
        }
    }

    public interface Opener {
        Columns open(FileChannel in) throws IOException;
    }
}
