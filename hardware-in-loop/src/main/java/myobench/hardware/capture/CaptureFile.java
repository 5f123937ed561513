package myobench.hardware.capture;

import java.io.Closeable;
import java.io.IOException;
import myobench.signals.Annotation;
import myobench.signals.Block;

/** A file that grows as a capture goes, and can be read whenever that ends. */
interface CaptureFile extends Closeable {
    void append(Block counts) throws IOException;

    void annotate(Annotation note) throws IOException;
}
