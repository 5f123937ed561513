package myobench.live.record;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import myobench.signals.Annotation;
import myobench.signals.Block;

/** A file of values in their own units, which can be read however its writing ends. */
interface GrowingFile extends Closeable {
    void append(Block block) throws IOException;

    void annotate(Annotation note) throws IOException;

    /** What the file could not hold as it came. */
    default List<String> remarks() {
        return List.of();
    }
}
