package myobench.signals.format;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.signals.Source;

/** MATLAB's file, from version 5 to 7.3. */
public final class MatFormat implements RecordingFormat {
    /** The header ends in a version, and two letters that tell the byte order. */
    static final int HEADER_BYTES = 128;

    private final boolean exact;

    public MatFormat() {
        this(false);
    }

    private MatFormat(boolean exact) {
        this.exact = exact;
    }

    @Override
    public String name() {
        return "mat";
    }

    @Override
    public String summary() {
        return "MATLAB, versions 5 to 7.3: a matrix with a row or a column for each channel.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return version(head) > 0;
    }

    @Override
    public Columns open(Path file) throws IOException {
        return open(file, ArrayChoice.ANY);
    }

    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (version(in.readNBytes(HEADER_BYTES)) == 1) {
                return new MatColumns(file, MatVariable.ofLevel5(file), choice, () -> {});
            }
            HdfFile hdf = new HdfFile(file);
            try {
                return new MatColumns(file, MatVariable.ofHdf(hdf), choice, hdf::close);
            } catch (RuntimeException e) {
                hdf.close();
                throw e;
            }
        } catch (BadInputException | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    @Override
    public RecordingFormat exact() {
        return new MatFormat(true);
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        MatWriter.write(source, file, exact);
    }

    /** Both libraries report damage through whatever exception it happens to cause. */
    static BadInputException damaged(Path file, Exception cause) {
        return new BadInputException(file + ": the MAT file is damaged or cut short; save it again", cause);
    }

    /** 1 for versions 5 to 7, 2 for 7.3, and 0 for another kind of file. */
    static int version(byte[] head) {
        if (head.length < HEADER_BYTES) {
            return 0;
        }
        return switch (new String(head, HEADER_BYTES - 4, 4, StandardCharsets.ISO_8859_1)) {
            case "\0\1IM", "\1\0MI" -> 1;
            case "\0\2IM", "\2\0MI" -> 2;
            default -> 0;
        };
    }
}
