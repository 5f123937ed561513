package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import myobench.signals.Source;

/** A kind of recording file. Formats are found through {@link ServiceLoader}, and tried in the order listed there. */
public interface RecordingFormat {
    /** The name for {@code --format}, which is also the extension of the files written. */
    String name();

    /** One sentence for {@code myobench list}. */
    String summary();

    /** Whether a file that starts with these bytes is of this format. */
    boolean recognizes(byte[] head);

    Columns open(Path file) throws IOException;

    /** Streams a whole source into a file. */
    void write(Source source, Path file) throws IOException;
}
