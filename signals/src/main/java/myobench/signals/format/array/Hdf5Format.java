package myobench.signals.format.array;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.ReadOnlyFormat;

/** The Hierarchical Data Format: arrays in groups, each with attributes. */
public final class Hdf5Format extends ArrayFormat implements ReadOnlyFormat {
    @Override
    public String name() {
        return "hdf5";
    }

    @Override
    public String summary() {
        return "HDF5: a matrix, a data set for each channel as from OpenSignals, a table, or trials. Read only.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("\u0089HDF\r\n\u001A\n");
    }

    @Override
    Variable variables(Contents contents) throws IOException {
        Hdf5Storage storage = new Hdf5Storage(contents);
        return new Variable(new Hdf5Value(storage, storage.top()), "/");
    }

    @Override
    boolean readLayout(Contents contents, Variable top, String variable) {
        return OpenSignalsFile.read(contents, top, variable);
    }
}
