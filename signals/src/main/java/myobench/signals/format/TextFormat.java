package myobench.signals.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.TextFiles;
import myobench.signals.Block;
import myobench.signals.Source;

/** Delimited text. What it writes has no header: one row for each sample, one column for each channel. */
public final class TextFormat implements RecordingFormat {
    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String summary() {
        return "Delimited text with a row for each sample, with or without a header.";
    }

    /** Text has no control codes, other than line ends, tabs and the zero bytes of UTF-16. */
    @Override
    public boolean recognizes(byte[] head) {
        return IntStream.range(0, head.length).noneMatch(i -> head[i] > 0 && head[i] < '\t');
    }

    @Override
    public Columns open(Path file) throws IOException {
        BufferedReader reader = TextFiles.open(file);
        try {
            return new TextColumns(file, reader);
        } catch (IOException | BadInputException e) {
            reader.close();
            throw e;
        }
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
            StringBuilder text = new StringBuilder();
            for (Block block = source.next(); block != null; block = source.next()) {
                text.setLength(0);
                double[] values = block.values();
                for (int i = 0; i < values.length; i++) {
                    text.append(NumberOutput.toString((float) values[i], true));
                    text.append((i + 1) % block.channels() == 0 ? '\n' : ',');
                }
                out.append(text);
            }
        }
    }
}
