package myobench.signals.format.track;

import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.signals.Source;
import myobench.signals.format.RecordingFormat;

/** A format that is never written. */
public interface ReadOnlyFormat extends RecordingFormat {
    @Override
    default void write(Source source, Path file) {
        throw new BadInputException(name() + " can be read but not written; choose another --format");
    }
}
