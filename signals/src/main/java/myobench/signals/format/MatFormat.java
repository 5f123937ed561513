package myobench.signals.format;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Source;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** MATLAB's file, from version 5 to 7.3. It writes {@code data} in single precision, and {@code rateHz}. */
public final class MatFormat implements RecordingFormat {
    /** The header is this much text, an offset of eight bytes, a version, and two letters that tell the byte order. */
    private static final int TEXT_BYTES = 116;

    private static final int HEADER_BYTES = 128;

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
                return new MatColumns(file, MatVariable.ofLevel5(file), choice);
            }
            try (HdfFile hdf = new HdfFile(file)) {
                return new MatColumns(file, MatVariable.ofHdf(hdf), choice);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Both libraries report damage through whatever exception it happens to cause.
            throw new BadInputException(file + ": the MAT file is damaged or cut short; save it again", e);
        }
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        Block all = source.readAll();
        Matrix data = Mat5.newMatrix(all.samples(), all.channels(), MatlabType.Single);
        for (int i = 0; i < all.values().length; i++) {
            data.setDouble(i / all.channels(), i % all.channels(), all.values()[i]);
        }
        try (MatFile mat = Mat5.newMatFile();
                Sink sink = Sinks.newStreamingFile(file.toFile())) {
            mat.addArray("data", data)
                    .addArray("rateHz", Mat5.newScalar(source.layout().rateHz()))
                    .writeTo(sink);
        }
        // The library's text holds the time of day, and a seed must fix every byte.
        String text = "MATLAB 5.0 MAT-file, written by myobench";
        byte[] padded = (text + " ".repeat(TEXT_BYTES - text.length())).getBytes(StandardCharsets.US_ASCII);
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
            out.write(ByteBuffer.wrap(padded), 0);
        }
    }

    /** 1 for versions 5 to 7, 2 for 7.3, and 0 for another kind of file. */
    private static int version(byte[] head) {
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
