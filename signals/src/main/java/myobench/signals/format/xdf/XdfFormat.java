package myobench.signals.format.xdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.Columns;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Gzip;
import myobench.signals.format.track.ReadOnlyFormat;

/** The Extensible Data Format: streams with clocks of their own, of which one is the signal and others mark events. */
public final class XdfFormat implements ReadOnlyFormat {
    static final String MAGIC = "XDF:";

    @Override
    public String name() {
        return "xdf";
    }

    @Override
    public String summary() {
        return "One stream of a Lab Streaming Layer recording, with the markers of the others. Read only.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return new String(Gzip.unpackedHead(head), StandardCharsets.ISO_8859_1).startsWith(MAGIC);
    }

    @Override
    public Columns open(Path file) throws IOException {
        return open(file, ArrayChoice.ANY);
    }

    /** The variable is a stream's name, type or number. */
    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        choice.requireNoOrientation(file, name());
        return Contents.open(file, contents -> new XdfReader(contents).read(choice.variable()));
    }
}
