package myobench.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.fuzz.harness.Target;
import myobench.signals.Layout;
import myobench.signals.format.Columns;
import myobench.signals.format.FrameReader;
import myobench.signals.format.Recordings;

/** What a server sends is read as finite samples, refused, or reported as a lost connection. No socket is opened. */
final class TcpFrames implements Target {
    private static final String HEADER =
            "{\"format\":1,\"rateHz\":500,\"channels\":[{\"name\":\"a\",\"unit\":\"uV\"},{\"name\":\"b\"}]}";

    @Override
    public List<byte[]> seeds() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("MYOSH");
        out.writeInt(HEADER.length());
        out.writeBytes(HEADER);
        frame(out, 'S', Double.doubleToLongBits(1.5), Double.doubleToLongBits(-2));
        frame(out, 'K');
        frame(out, 'G', 3);
        frame(out, 'E');
        return List.of(bytes.toByteArray());
    }

    @Override
    public boolean accepts(byte[] input) throws IOException {
        try (Columns columns = new FrameReader("server", new ByteArrayInputStream(input))) {
            int[] all = columns.usual();
            Layout layout = new Layout(columns.rateHz(all).orElseThrow(), all.length);
            RecordingFile.drain(new Recordings.FileSource(Path.of("server"), columns, all, layout));
            return true;
        } catch (BadInputException | UncheckedIOException e) {
            Target.require(String.valueOf(e.getMessage()).startsWith("server"), "the failure names no address");
            return false;
        }
    }

    private static void frame(DataOutputStream out, char type, long... words) throws IOException {
        out.writeByte(type);
        out.writeInt(Long.BYTES * words.length);
        for (long word : words) {
            out.writeLong(word);
        }
    }
}
