package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/** Streams a table of numbers, or the text export of a device. */
final class TextColumns implements Columns {
    private static final int NUMBERS_WITHIN_LINES = 1200;
    private static final int NUMBERS_WITHIN_CHARS = 1 << 18;
    private static final int ROWS_FOR_RATE = 20_000;
    private static final int BLOCK_VALUES = 1 << 14;
    private static final Pattern NO_TEXT = Pattern.compile("(?i)nan?|n/a");

    private final Path file;
    private final TextPlan plan;
    private final long firstLine;
    private final TextRows rows;
    private final Map<TimeColumn, TimeColumn.Pace> paces = new HashMap<>();
    private double lastTime = Double.NaN;
    private long endLine;
    private long jumps;
    private long firstJumpLine;

    TextColumns(Path file) throws IOException {
        this.file = file;
        List<String> top = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        try (TextLines lines = new TextLines(file)) {
            boolean more = lines.advance();
            if (more && DeviceExports.isViconSection(lines.text())) {
                while (more && !DeviceExports.isViconDevices(lines.text())) {
                    more = lines.advance();
                }
                if (!more) {
                    throw new BadInputException(
                            file + ": has no section Devices; export the analogue devices from Vicon");
                }
            }
            for (int chars = 0;
                    more && top.size() < NUMBERS_WITHIN_LINES && (chars < NUMBERS_WITHIN_CHARS || top.size() < 10);
                    more = lines.advance()) {
                top.add(lines.text());
                numbers.add(lines.number());
                chars += lines.text().length();
            }
        }
        plan = DeviceExports.openSignals(file, top)
                .or(() -> DeviceExports.openBci(top))
                .or(() -> DeviceExports.vicon(top))
                .or(() -> DelsysExport.plan(top))
                .orElseGet(() -> DeviceExports.markingBrainFlow(TextStart.plan(file, top), top));
        firstLine = numbers.get(plan.first());
        if (listed().length == 0 || plan.channels().size() > Layout.MOST_CHANNELS) {
            throw new BadInputException(file + ":" + firstLine + ": has " + listed().length
                    + " columns of signals; expected 1 to " + Layout.MOST_CHANNELS + ", and a row for each sample");
        }
        rows = new TextRows(file, plan, firstLine);
    }

    @Override
    public List<String> names() {
        return plan.channels().stream().map(TextChannel::name).toList();
    }

    @Override
    public List<String> units() {
        return plan.channels().stream().map(channel -> channel.unit().name()).toList();
    }

    @Override
    public int[] listed() {
        return where(channel -> channel.use() != TextChannel.Use.WORDS);
    }

    /** The signals at the highest rate. */
    @Override
    public int[] usual() throws IOException {
        int[] signals = where(channel -> channel.use() == TextChannel.Use.SIGNAL);
        double[] rates = rates(signals);
        double fastest = Arrays.stream(rates).max().orElse(0);
        return IntStream.range(0, signals.length)
                .filter(i -> !differ(rates[i], fastest))
                .map(i -> signals[i])
                .toArray();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) throws IOException {
        double[] rates = rates(channels);
        for (double rate : rates) {
            if (differ(rate, rates[0])) {
                throw new BadInputException(file + ": the chosen channels run at " + Numbers.plain(rates[0]) + " and "
                        + Numbers.plain(rate) + " Hz; choose those of one rate with --channels");
            }
        }
        return Arrays.stream(rates).filter(rate -> !Double.isNaN(rate)).findFirst();
    }

    @Override
    public Optional<String> timeProblem(int[] channels) throws IOException {
        TimeColumn time = plan.channels().get(channels[0]).time();
        return time.isPresent() && rateHz(channels).isEmpty()
                ? Optional.of("the time column " + pace(time).problem())
                : Optional.empty();
    }

    /** Complete once the file has been read. */
    @Override
    public List<String> remarks() {
        return jumps == 0
                ? List.of()
                : List.of("the time column jumps at line " + firstJumpLine
                        + (jumps > 1 ? " and " + (jumps - 1) + " more" : "") + "; the rows are read as evenly spaced");
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        TextChannel[] chosen =
                Arrays.stream(channels).mapToObj(plan.channels()::get).toArray(TextChannel[]::new);
        TimeColumn time = chosen[0].time();
        double step = pace(time).step();
        Block block = Block.zeros(Math.max(1, BLOCK_VALUES / channels.length), channels.length);
        double[] values = block.values();
        int filled = 0;
        TextRow row;
        while (filled < values.length && (row = rows.next()) != null) {
            double now = time.isPresent() ? time.read(row) : Double.NaN;
            if (plan.shape() == TextPlan.Shape.STAGGERED && hasEnded(row, chosen, now)) {
                continue;
            }
            if ((now - lastTime > 2.5 * step || lastTime - now > step) && jumps++ == 0) {
                firstJumpLine = rows.lineNumber();
            }
            lastTime = now;
            for (TextChannel channel : chosen) {
                values[filled++] = channel.unit().scale() * value(row, channel.column());
            }
        }
        return filled == 0 ? null : filled == values.length ? block : block.slice(0, filled / channels.length);
    }

    /** The cells may be words, or empty. */
    @Override
    public void readText(int channel, Consumer<String> handler) throws IOException {
        int column = plan.channels().get(channel).column();
        double last = Double.NaN;
        String text = "";
        for (TextRow row = rows.next(); row != null; row = rows.next()) {
            double value = row.number(column);
            if (!Double.isNaN(value)) {
                text = value == last ? text : Numbers.rounded(value, TEXT_DIGITS);
            } else {
                text = NO_TEXT.matcher(row.text(column)).matches() ? "" : row.text(column);
            }
            last = value;
            handler.accept(text);
        }
    }

    @Override
    public List<Annotation> annotations() {
        return TextNotes.read(file);
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    /** A signal that has ended leaves its cells empty, or fills them with zeros. It may not start again. */
    private boolean hasEnded(TextRow row, TextChannel[] chosen, double now) {
        boolean ended = now == 0 && lastTime > 0;
        for (TextChannel channel : chosen) {
            ended |= row.isEmpty(channel.column());
        }
        if (!ended && endLine > 0) {
            throw rows.error(endLine, "lacks a sample, though later rows have one; expected a number");
        }
        endLine = ended && endLine == 0 ? rows.lineNumber() : endLine;
        return ended;
    }

    private double value(TextRow row, int column) {
        double value = row.number(column);
        if (!Columns.isSample(value)) {
            String cell = row.text(column);
            if (cell.isEmpty() || TextStart.GAP.matcher(cell.strip()).matches()) {
                return Double.NaN;
            }
            throw rows.error(
                    rows.lineNumber(),
                    "column " + (column + 1) + " is " + quoted(cell)
                            + "; expected a number, or leave it out with --channels");
        }
        return value;
    }

    private static String quoted(String cell) {
        return "\"" + cell.substring(0, Math.min(cell.length(), 40)) + "\"";
    }

    private int[] where(Predicate<TextChannel> wanted) {
        return IntStream.range(0, plan.channels().size())
                .filter(c -> wanted.test(plan.channels().get(c)))
                .toArray();
    }

    private static boolean differ(double rateHz, double otherHz) {
        return Math.abs(rateHz / otherHz - 1) > 1e-4;
    }

    private double[] rates(int[] channels) throws IOException {
        double[] rates = new double[channels.length];
        for (int i = 0; i < rates.length; i++) {
            TextChannel channel = plan.channels().get(channels[i]);
            rates[i] = Double.isNaN(channel.rateHz())
                    ? pace(channel.time()).rateHz().orElse(Double.NaN)
                    : channel.rateHz();
        }
        return rates;
    }

    private TimeColumn.Pace pace(TimeColumn time) throws IOException {
        TimeColumn.Pace pace = paces.get(time);
        if (pace == null) {
            pace = measure(time);
            paces.put(time, pace);
        }
        return pace;
    }

    private TimeColumn.Pace measure(TimeColumn time) throws IOException {
        double[] times = new double[time.isPresent() ? ROWS_FOR_RATE : 0];
        int count = 0;
        boolean clock = false;
        try (TextRows top = new TextRows(file, plan, firstLine)) {
            TextRow row;
            while (count < times.length && (row = top.next()) != null) {
                times[count] = time.read(row);
                if (Double.isNaN(times[count]) && count < 2) {
                    return TimeColumn.Pace.unknown("has " + quoted(row.text(time.column())) + " at line "
                            + top.lineNumber() + ", which is neither a number nor a time of day");
                }
                if (Double.isNaN(times[count]) || (times[count] == 0 && count > 0 && times[count - 1] > 0)) {
                    break;
                }
                clock |= Double.isNaN(row.number(time.column()));
                count++;
            }
        }
        return time.pace(Arrays.copyOf(times, count), clock);
    }
}
