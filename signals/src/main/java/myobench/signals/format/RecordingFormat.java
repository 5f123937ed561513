package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import myobench.documents.BadInputException;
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

    /** Opens one of the arrays in a file. Only a format that can hold several takes a choice. */
    default Columns open(Path file, ArrayChoice choice) throws IOException {
        if (!choice.equals(ArrayChoice.ANY)) {
            throw new BadInputException(
                    file + ": is " + name() + ", but --variable and --orientation are for arrays; leave them out");
        }
        return open(file);
    }

    /** Whether it can write a missing sample as NaN. */
    default boolean storesNaN() {
        return false;
    }

    /** This format, writing double precision where it would write single. */
    default RecordingFormat exact() {
        return this;
    }

    /** Streams a whole source into a file. */
    void write(Source source, Path file) throws IOException;
}
