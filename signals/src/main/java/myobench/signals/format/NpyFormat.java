package myobench.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;

/** NumPy's array file. It writes floats, one row for each sample. */
public final class NpyFormat implements RecordingFormat {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(f[248]|f16|b1|[iu][1248])'");
    private static final Pattern SHAPE =
            Pattern.compile("'shape':\\s*\\((\\d{1,12})L?,\\s*(?:(\\d{1,12})L?,?\\s*)?\\)");
    private static final Pattern FORTRAN = Pattern.compile("'fortran_order':\\s*True");
    private static final int LONGEST_HEADER = 1 << 16;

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
        return "A NumPy array of samples by channels.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(NpyWriter.MAGIC);
    }

    @Override
    public Columns open(Path file) throws IOException {
        return open(file, ArrayChoice.ANY);
    }

    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        if (!choice.variable().isEmpty()) {
            throw new BadInputException(file + ": is npy, which holds one array; leave out --variable");
        }
        boolean inRows = choice.orientation() == ArrayChoice.Orientation.CHANNELS_IN_ROWS;
        return Bytes.open(
                file, in -> new ArrayColumns(file, in, header(file, in, inRows), OptionalDouble.empty(), List.of()));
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

    private static ArrayColumns.Stored header(Path file, FileChannel in, boolean inRows) throws IOException {
        ByteBuffer start = Bytes.read(file, in, 0, 12);
        boolean firstVersion = start.get(6) == 1;
        int length = firstVersion ? Short.toUnsignedInt(start.getShort(8)) : start.getInt(8);
        if (length < 0 || length > LONGEST_HEADER) {
            throw new BadInputException(file + ": the NPY header is damaged at byte 8");
        }
        int textAt = firstVersion ? 10 : 12;
        String header = new String(Bytes.read(file, in, textAt, length).array(), StandardCharsets.ISO_8859_1)
                .replace('"', '\'');
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            throw new BadInputException(
                    file + ": expected an array of samples by channels, of integers or real floats");
        }
        long rows = Long.parseLong(shape.group(1));
        long columns = shape.group(2) == null ? 1 : Long.parseLong(shape.group(2));
        boolean turned = inRows && shape.group(2) != null;
        long channels = turned ? rows : columns;
        if (channels < 1 || channels > Layout.MOST_CHANNELS) {
            throw new BadInputException(file + ": has " + rows + " rows of " + columns
                    + " columns; expected a row for each sample and 1 to " + Layout.MOST_CHANNELS
                    + " channels, or --orientation channels-in-rows");
        }
        return new ArrayColumns.Stored(
                (long) textAt + length,
                Element.valueOf(type.group(2).replace('b', 'u').toUpperCase(Locale.ROOT)),
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                turned ? columns : rows,
                (int) channels,
                FORTRAN.matcher(header).find() != turned);
    }
}
