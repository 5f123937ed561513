package myobench.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/** Streams a NumPy array of one or two dimensions: integers or floats, in either byte order and either layout. */
final class NpyColumns implements Columns {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(f[48]|[iu][1248])'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\((\\d{1,12})L?,\\s*(?:(\\d{1,9})L?,?\\s*)?\\)");
    private static final Pattern FORTRAN = Pattern.compile("'fortran_order':\\s*True");
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int BLOCK_VALUES = 1 << 16;

    private final Path file;
    private final FileChannel in;
    private final String type;
    private final int itemBytes;
    private final ByteOrder order;
    private final boolean columnMajor;
    private final long dataStart;
    private final long samples;
    private final int width;
    private long position;

    NpyColumns(Path file, FileChannel in) throws IOException {
        this.file = file;
        this.in = in;
        ByteBuffer start = bytes(0, 12).order(ByteOrder.LITTLE_ENDIAN);
        boolean firstVersion = start.get(6) == 1;
        int length = firstVersion ? Short.toUnsignedInt(start.getShort(8)) : start.getInt(8);
        if (length < 0 || length > LONGEST_HEADER) {
            throw new BadInputException(file + ": the NPY header is damaged at byte 8");
        }
        dataStart = (firstVersion ? 10L : 12L) + length;
        String header = new String(bytes(dataStart - length, length).array(), StandardCharsets.ISO_8859_1);
        Matcher element = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!element.find() || !shape.find()) {
            throw new BadInputException(
                    file + ": expected an array of samples by channels, of integers, float32 or float64");
        }
        type = element.group(2);
        itemBytes = type.charAt(1) - '0';
        order = element.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        columnMajor = FORTRAN.matcher(header).find();
        samples = Long.parseLong(shape.group(1));
        width = shape.group(2) == null ? 1 : Integer.parseInt(shape.group(2));
        if (width < 1 || width > Layout.MOST_CHANNELS) {
            throw new BadInputException(file + ": has " + samples + " rows of " + width
                    + " columns; expected a row for each sample and 1 to " + Layout.MOST_CHANNELS + " channels");
        }
        if (dataStart + samples * width * itemBytes > in.size()) {
            throw cutShort();
        }
    }

    @Override
    public List<String> names() {
        return Collections.nCopies(width, "");
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return OptionalDouble.empty();
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        int rows = (int) Math.min(BLOCK_VALUES / width, samples - position);
        if (rows == 0) {
            return null;
        }
        Block block = Block.zeros(rows, channels.length);
        ByteBuffer all = columnMajor ? null : items(position * width, rows * width);
        for (int c = 0; c < channels.length; c++) {
            ByteBuffer data = all != null ? all : items(channels[c] * samples + position, rows);
            for (int row = 0; row < rows; row++) {
                double value = item(data, itemBytes * (columnMajor ? row : row * width + channels[c]));
                if (!Double.isFinite(value)) {
                    throw new BadInputException(file + ": sample " + (position + row + 1) + " of channel "
                            + (channels[c] + 1) + " is " + value + "; expected a number");
                }
                block.values()[row * channels.length + c] = value;
            }
        }
        position += rows;
        return block;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private double item(ByteBuffer data, int at) {
        return switch (type) {
            case "f4" -> data.getFloat(at);
            case "f8" -> data.getDouble(at);
            case "i1" -> data.get(at);
            case "u1" -> Byte.toUnsignedInt(data.get(at));
            case "i2" -> data.getShort(at);
            case "u2" -> Short.toUnsignedInt(data.getShort(at));
            case "i4" -> data.getInt(at);
            case "u4" -> (double) Integer.toUnsignedLong(data.getInt(at));
            case "i8" -> (double) data.getLong(at);
            default -> 2.0 * (data.getLong(at) >>> 1) + (data.getLong(at) & 1);
        };
    }

    private ByteBuffer items(long first, int count) throws IOException {
        return bytes(dataStart + first * itemBytes, count * itemBytes).order(order);
    }

    private ByteBuffer bytes(long at, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(count);
        while (buffer.hasRemaining()) {
            if (in.read(buffer, at + buffer.position()) < 0) {
                throw cutShort();
            }
        }
        return buffer;
    }

    private BadInputException cutShort() throws IOException {
        return new BadInputException(file + ": is cut short at byte " + in.size() + "; its header promises more");
    }
}
