package myobench.signals.format;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each channel, which may start with its name. Such lines have no bound, so their numbers are
 * copied to a temporary file, and streamed from there.
 */
final class TextInRows implements Columns {
    private static final int SNIFFED_CHARS = 1 << 14;
    private static final int LONGEST_CELL = 1000;
    private static final int BLOCK_VALUES = 1 << 18;

    /** {@code first} and {@code length} count values in the temporary file. */
    private record Track(TextChannel channel, long first, long length) {}

    private final Path file;
    private final FileChannel copy;
    private final List<String> remarks;
    private final List<Track> tracks = new ArrayList<>();
    private @Nullable Track times;
    private TimePace pace = TimePace.unknown("");
    private long stored;
    private long position;

    static TextInRows open(TextSource source, List<String> remarks) throws IOException {
        FileChannel copy = FileChannel.open(
                Files.createTempFile("myobench-", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            return new TextInRows(source, copy, remarks);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    private TextInRows(TextSource source, FileChannel copy, List<String> remarks) throws IOException {
        this.copy = copy;
        this.remarks = remarks;
        file = source.file();
        char separator = separator(source);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(copy)));
        try (Reader in = source.opener().open()) {
            Cells cells = new Cells(in, separator);
            while (!cells.ended) {
                copyLine(cells, out);
            }
        }
        out.flush();
        if (tracks.isEmpty()) {
            throw new BadInputException(file + ": has no rows of numbers; expected a row for each channel");
        }
    }

    private static char separator(TextSource source) throws IOException {
        StringBuilder start = new StringBuilder();
        try (Reader in = source.opener().open()) {
            for (int c = in.read(); c >= 0 && start.length() < SNIFFED_CHARS; c = in.read()) {
                start.append((char) c);
            }
        }
        return start.toString()
                .lines()
                .filter(line -> !TextDialect.isComment(line))
                .flatMap(line -> TextDialect.ofNumbers(line).stream())
                .reduce((earlier, later) -> later.separator() == ' ' ? earlier : later)
                .orElse(new TextDialect(','))
                .separator();
    }

    /** A line without a number is a title. Empty cells at its end are no samples. */
    private void copyLine(Cells cells, DataOutputStream out) throws IOException {
        long line = cells.line;
        long first = stored;
        StringBuilder name = new StringBuilder();
        long empty = 0;
        boolean comment = false;
        for (long column = 1; cells.line == line && !cells.ended; column++) {
            String cell = cells.next();
            comment |= column == 1 && TextDialect.isComment(cell);
            double value = TextRow.number(cell);
            if (comment || cell.isEmpty()) {
                empty += column > 1 && cells.separator != ' ' ? 1 : 0;
            } else if (Columns.isSample(value) || TextRow.isMissing(cell)) {
                for (; empty > 0; empty--, stored++) {
                    out.writeDouble(Double.NaN);
                }
                out.writeDouble(value);
                stored++;
            } else if (stored == first) {
                name.append(name.length() < LONGEST_CELL ? " " + cell : "");
                empty = 0;
            } else {
                throw new BadInputException(file + ":" + line + ": column " + column + " is " + TextRow.quoted(cell)
                        + "; expected a number");
            }
        }
        // A title may hold one number, as in "Subject,12".
        if (stored - first > (name.isEmpty() ? 0 : 1)) {
            add(name.toString().strip(), first);
        }
    }

    private void add(String name, long first) {
        TimeColumn time = TimeColumn.named(name, 0).orElse(TimeColumn.NONE);
        Track track = new Track(TextHeader.channel(name, 0, Double.NaN, time), first, stored - first);
        if (time.isPresent()) {
            times = track;
        } else if (name.isEmpty() || !TextHeader.isClock(name)) {
            tracks.add(track);
        }
        if (tracks.size() > Layout.MOST_CHANNELS) {
            throw new BadInputException(file + ": has over " + Layout.MOST_CHANNELS
                    + " rows, the limit for channels; leave out --orientation if they are samples");
        }
    }

    @Override
    public void override(Overrides overrides, @Nullable Double givenHz) throws IOException {
        if (times != null && !overrides.timeUnit().equals(Overrides.NO_TIMES)) {
            TimeColumn time = times.channel.time();
            double[] first = new double[(int) Math.min(times.length, TimePace.ROWS)];
            values(times, 0, first.length).get(first);
            pace = TimePace.of(
                    overrides.timeUnit().isEmpty() ? time : time.in(TimeColumn.secondsOf(overrides.timeUnit())),
                    first,
                    false);
        }
    }

    @Override
    public List<String> names() {
        return tracks.stream().map(track -> track.channel.name()).toList();
    }

    @Override
    public List<String> units() {
        return tracks.stream().map(track -> track.channel.unit().name()).toList();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return pace.rateHz();
    }

    @Override
    public Optional<String> timeProblem(int[] channels) {
        return Optional.of("the row of times " + pace.problem())
                .filter(problem -> pace.rateHz().isEmpty() && !pace.problem().isEmpty());
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public List<Annotation> annotations() {
        return TextNotes.read(file);
    }

    /** A row that is shorter than the longest chosen lacks its last samples. */
    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        long length = Arrays.stream(channels)
                .mapToLong(c -> tracks.get(c).length)
                .max()
                .orElse(0);
        int count = (int) Math.min(BLOCK_VALUES / channels.length, length - position);
        if (count <= 0) {
            return null;
        }
        Block block = Block.zeros(count, channels.length);
        for (int c = 0; c < channels.length; c++) {
            Track track = tracks.get(channels[c]);
            DoubleBuffer values = values(track, position, (int) Math.max(0, Math.min(count, track.length - position)));
            for (int row = 0; row < count; row++) {
                block.values()[row * channels.length + c] =
                        values.hasRemaining() ? track.channel.unit().scale() * values.get() : Double.NaN;
            }
        }
        position += count;
        return block;
    }

    @Override
    public void close() throws IOException {
        copy.close();
    }

    private DoubleBuffer values(Track track, long from, int count) throws IOException {
        return Bytes.read(file, copy, (track.first + from) * Double.BYTES, count * Double.BYTES)
                .order(ByteOrder.BIG_ENDIAN)
                .asDoubleBuffer();
    }

    /** The cells of a text, one at a time, without their quotes. */
    private static final class Cells {
        final char separator;
        long line = 1;
        boolean ended;
        private final Reader in;
        private final StringBuilder cell = new StringBuilder();
        private final char[] buffer = new char[SNIFFED_CHARS];
        private int at;
        private int filled;
        private boolean afterReturn;

        Cells(Reader in, char separator) {
            this.in = in;
            this.separator = separator;
        }

        String next() throws IOException {
            cell.setLength(0);
            boolean quoted = false;
            for (int c = read(); !ended && (quoted || c != separator); c = read()) {
                if (c == '\n') {
                    line++;
                    break;
                }
                quoted ^= c == '"';
                if (c != '"' && cell.length() < LONGEST_CELL) {
                    cell.append((char) c);
                }
            }
            return cell.toString().strip();
        }

        /** Any line end comes as one line feed. */
        private int read() throws IOException {
            if (at == filled) {
                at = 0;
                filled = Math.max(0, in.read(buffer));
                ended = filled == 0;
            }
            char c = ended ? '\n' : buffer[at++];
            boolean second = afterReturn && c == '\n' && !ended;
            afterReturn = c == '\r';
            return second ? read() : afterReturn ? '\n' : c;
        }
    }
}
