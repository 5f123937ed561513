package myobench.signals.format;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Source;

/** NumPy's array file. It writes float32, one row for each sample. */
public final class NpyFormat implements RecordingFormat {
    @Override
    public String name() {
        return "npy";
    }

    @Override
    public String summary() {
        return "A NumPy array of samples by channels.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(NpyWriter.MAGIC);
    }

    @Override
    public Columns open(Path file) throws IOException {
        FileChannel in = FileChannel.open(file);
        try {
            return new NpyColumns(file, in);
        } catch (IOException | BadInputException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        try (NpyWriter out = new NpyWriter(file, source.layout().channels())) {
            for (Block block = source.next(); block != null; block = source.next()) {
                out.append(block.values());
            }
        }
    }
}
