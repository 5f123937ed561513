package myobench.plugins;

import java.nio.file.Path;
import java.util.List;
import myobench.api.Algorithm;

/** What one {@code --plugin} brings. */
interface Provider {
    List<Algorithm> algorithms();

    /** The files that its behaviour is known to depend on. */
    List<Path> files();

    /** Ends its programs, or releases its jar. */
    void close();
}
