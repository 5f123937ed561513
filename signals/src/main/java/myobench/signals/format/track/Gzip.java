package myobench.signals.format.track;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Files that may be gzipped as a whole. */
public final class Gzip {
    private Gzip() {}

    /** As much of a file's first bytes as its packed ones give; or these, if it is not gzipped. */
    public static byte[] unpackedHead(byte[] head) {
        if (!isPacked(head)) {
            return head;
        }
        byte[] unpacked = new byte[head.length];
        int filled = 0;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(head))) {
            for (int read = 0; read >= 0 && filled < unpacked.length; filled += Math.max(0, read)) {
                read = in.read(unpacked, filled, unpacked.length - filled);
            }
            return Arrays.copyOf(unpacked, filled);
        } catch (IOException endOfHead) {
            return Arrays.copyOf(unpacked, filled);
        }
    }

    /** The bytes of the file, through a temporary file if it is gzipped. */
    public static PagedFile open(Contents contents) throws IOException {
        PagedFile file = contents.keep(PagedFile.open(contents.file()));
        if (!isPacked(file.bytes(0, 2).array())) {
            return file;
        }
        Scratch scratch = contents.keep(new Scratch(contents.file()));
        try (InputStream packed = Files.newInputStream(contents.file());
                InputStream in = new GZIPInputStream(packed, 1 << 16)) {
            scratch.append(in);
        } catch (EOFException e) {
            contents.warn("the gzipped file is cut short; what it holds is read");
        }
        return scratch.read();
    }

    private static boolean isPacked(byte[] head) {
        return head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
    }
}
