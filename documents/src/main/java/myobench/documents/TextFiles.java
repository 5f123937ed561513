package myobench.documents;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Opens text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, or else Windows-1252. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 1 << 16;

    /** In a long manifest, the first accent may come late. */
    private static final int SNIFFED_DOCUMENT_BYTES = 4 << 20;

    private static final int LARGEST_DOCUMENT_BYTES = 64 << 20;
    private static final int LARGEST_SHORT_BYTES = 3 << 20;

    private TextFiles() {}

    /** For a text of any length, whose encoding is told by its beginning. */
    public static BufferedReader open(Path file) throws IOException {
        return open(file, SNIFFED_BYTES);
    }

    private static BufferedReader open(Path file, int sniffedBytes) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), SNIFFED_BYTES);
        try {
            in.mark(sniffedBytes);
            byte[] head = in.readNBytes(sniffedBytes);
            in.reset();
            Charset charset = charset(head, head.length < sniffedBytes);
            BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset), SNIFFED_BYTES);
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The whole of a document: a scenario, a manifest or a model, never a recording. */
    public static String read(Path file) {
        try (Reader reader = open(file, SNIFFED_DOCUMENT_BYTES)) {
            if (Files.size(file) > LARGEST_DOCUMENT_BYTES) {
                throw new BadInputException(file + ": is over 64 MB, the limit for a manifest, a model or a result");
            }
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** As {@link #read}, for a document that people write. Its parser would stall on one as large as a model. */
    public static String readShort(Path file) {
        if (file.toFile().length() > LARGEST_SHORT_BYTES) {
            throw new BadInputException(
                    file + ": is over 3 MB, the limit for a scenario, a feature or any other file of settings");
        }
        return read(file);
    }

    /** The first bytes of a file, each as one character. Empty where there is no regular file. */
    public static String head(Path file, int bytes) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** A UTF-8 resource that ships beside {@code owner}. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Charset charset(byte[] head, boolean whole) {
        if (head.length >= 2) {
            if ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        boolean invalid = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), whole)
                .isError();
        return invalid ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }
}
