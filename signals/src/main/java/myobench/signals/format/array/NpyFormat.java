package myobench.signals.format.array;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.ArrayColumns;
import myobench.signals.format.Bytes;
import myobench.signals.format.Columns;
import myobench.signals.format.NpyWriter;
import myobench.signals.format.RecordingFormat;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Trial;
import org.jspecify.annotations.Nullable;

/** NumPy's array file. It writes floats, one row for each sample. */
public final class NpyFormat extends ArrayFormat {
    private final boolean exact;

    public NpyFormat() {
        this(false);
    }

    private NpyFormat(boolean exact) {
        this.exact = exact;
    }

    @Override
    public String name() {
        return "npy";
    }

    @Override
    public String summary() {
        return "A NumPy array of samples by channels, or of trials.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(NpyWriter.MAGIC);
    }

    /** A plain matrix takes a faster way than the trials and parts that a variable can stand for. */
    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        NpyHeader header;
        try (PagedFile bytes = PagedFile.open(file)) {
            header = header(file, bytes);
        }
        if (!choice.variable().isEmpty() && !choice.variable().startsWith("(")) {
            throw new BadInputException(file + ": is npy, which holds one array; leave out --variable");
        }
        int rank = header.shape().length;
        if (rank < 1 || rank > 2 || header.letters() > 0 || !choice.variable().isEmpty()) {
            return super.open(file, choice);
        }
        ArrayColumns.Stored stored = matrix(file, header, choice.orientation());
        return Bytes.open(file, in -> new ArrayColumns(file, in, stored, OptionalDouble.empty(), List.of()));
    }

    @Override
    public List<Trial> trials(Path file, ArrayChoice choice) throws IOException {
        try (PagedFile bytes = PagedFile.open(file)) {
            return header(file, bytes).shape().length > 2 ? super.trials(file, choice) : List.of();
        }
    }

    /** Its one array has no name. */
    @Override
    Variable variables(Contents contents) throws IOException {
        PagedFile bytes = contents.keep(PagedFile.open(contents.file()));
        return new Variable(header(contents.file(), bytes).value(bytes), "");
    }

    @Override
    public boolean storesNaN() {
        return true;
    }

    @Override
    public RecordingFormat exact() {
        return new NpyFormat(true);
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        try (NpyWriter out = new NpyWriter(file, exact, source.layout().channels())) {
            for (Block block = source.next(); block != null; block = source.next()) {
                out.append(block.values());
            }
        }
    }

    private static NpyHeader header(Path file, PagedFile bytes) throws IOException {
        return NpyHeader.read(file, bytes, 0)
                .orElseThrow(() -> new BadInputException(
                        file + ": expected an array of samples by channels, of integers or real floats"));
    }

    private static ArrayColumns.Stored matrix(Path file, NpyHeader header, ArrayChoice.@Nullable Orientation way) {
        long rows = header.shape()[0];
        long columns = header.shape().length == 1 ? 1 : header.shape()[1];
        if (way != null && way.namesTrials()) {
            throw new BadInputException(file + ": is a plain matrix, so --orientation can name no trials");
        }
        boolean turned = way != null && way.hasChannelsBeforeSamples() && header.shape().length == 2;
        long channels = turned ? rows : columns;
        if (channels < 1 || channels > Layout.MOST_CHANNELS) {
            throw new BadInputException(file + ": has " + rows + " rows of " + columns
                    + " columns; expected a row for each sample and 1 to " + Layout.MOST_CHANNELS
                    + " channels, or --orientation channels-in-rows");
        }
        return new ArrayColumns.Stored(
                header.start(),
                header.element(),
                header.order(),
                turned ? columns : rows,
                (int) channels,
                header.firstFastest() != turned);
    }
}
