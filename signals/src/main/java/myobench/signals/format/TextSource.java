package myobench.signals.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import myobench.documents.TextFiles;

/** Text that can be read again and again: a file's own, or the lines that a spreadsheet or a log is turned into. */
record TextSource(Path file, Opener opener) {
    interface Opener {
        Reader open() throws IOException;
    }

    static TextSource of(Path file) {
        return new TextSource(file, () -> TextFiles.open(file));
    }
}
