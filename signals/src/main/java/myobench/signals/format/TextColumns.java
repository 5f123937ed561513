package myobench.signals.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/** Streams a table of numbers, or the text export of a device. */
final class TextColumns implements Columns {
    private static final int BLOCK_VALUES = 1 << 14;

    private final Path file;
    private final TextSource source;
    private final TextPlan stated;
    private final long firstLine;
    private final TextRows rows;
    private final TextRates rates;
    private final @Nullable CounterWatch counter;
    private TextPlan plan;
    private @Nullable TimeWatch times;
    private int[] following = new int[0];
    private int[] columns = new int[0];
    private double[] scales = new double[0];
    private int blocks = 1;

    /** {@code remarks} are about the file, and how the text was got from it. */
    static TextColumns open(TextSource source, List<String> remarks) throws IOException {
        TextTop top = TextTop.of(source);
        Optional<SerialLog> log = SerialLog.of(top.lines());
        if (log.isPresent()) {
            TextSource table = log.get().asTable(source);
            TextTop rows = TextTop.of(table);
            return new TextColumns(
                    table, rows, log.get().plan(source.file(), rows.lines()).remarking(remarks));
        }
        List<String> lines = top.lines();
        TextPlan plan = DeviceExports.openSignals(source.file(), lines)
                .or(() -> DeviceExports.openBci(lines))
                .or(() -> DeviceExports.vicon(lines))
                .or(() -> DelsysExport.plan(lines))
                .or(() -> LabChartExport.plan(lines))
                .or(() -> BiopacExport.plan(top))
                .or(() -> QualisysExport.plan(lines))
                .orElseGet(() -> DeviceExports.markingBrainFlow(TextStart.plan(source.file(), lines), lines));
        return new TextColumns(source, top, TextMarks.settle(plan, lines).remarking(remarks));
    }

    private TextColumns(TextSource source, TextTop top, TextPlan plan) throws IOException {
        this.source = source;
        this.plan = plan;
        stated = plan;
        file = source.file();
        firstLine = top.numbers().get(plan.first());
        long listed = plan.channels().stream().filter(TextChannel::isListed).count();
        if (listed == 0 || plan.channels().size() > Layout.MOST_CHANNELS) {
            throw new BadInputException(
                    file + ":" + firstLine + ": has " + listed + " columns of signals; expected 1 to "
                            + Layout.MOST_CHANNELS + ", and a row for each sample, or --orientation channels-in-rows");
        }
        rates = new TextRates(source, plan, firstLine);
        counter = CounterWatch.of(plan, top.lines()).orElse(null);
        rows = new TextRows(source, plan, firstLine);
    }

    /** A unit from the user takes the place of the stated voltages, where no signal lacks one. */
    @Override
    public void override(Overrides overrides, @Nullable Double givenHz) throws IOException {
        plan = rates.override(plan, overrides.timeUnit(), givenHz);
        List<Unit> units = Arrays.stream(usual())
                .mapToObj(c -> plan.channels().get(c).unit())
                .toList();
        if (!overrides.unit().isEmpty() && !units.contains(Unit.NONE)) {
            boolean differs = units.stream().anyMatch(unit -> unit.isVoltage() && unit.scale() != overrides.scale());
            plan = plan.withEach(channel -> channel.unit().isVoltage() ? channel.in(Unit.NONE) : channel)
                    .remarking(differs ? List.of("the stated unit is replaced by " + overrides.unit()) : List.of());
        }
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
        return where(TextChannel::isListed);
    }

    /** The signals at the highest rate. */
    @Override
    public int[] usual() throws IOException {
        int[] signals = where(channel -> channel.use() == TextChannel.Use.SIGNAL);
        double[] each = rates(signals);
        double fastest = Arrays.stream(each).max().orElse(0);
        return IntStream.range(0, signals.length)
                .filter(i -> !differ(each[i], fastest))
                .map(i -> signals[i])
                .toArray();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) throws IOException {
        double[] each = rates(channels);
        for (double rate : each) {
            if (differ(rate, each[0])) {
                throw new BadInputException(file + ": the chosen channels run at " + Numbers.plain(each[0]) + " and "
                        + Numbers.plain(rate) + " Hz; choose those of one rate with --channels");
            }
        }
        return Arrays.stream(each).filter(rate -> !Double.isNaN(rate)).findFirst();
    }

    @Override
    public Optional<String> timeProblem(int[] channels) throws IOException {
        return rateHz(channels).isEmpty()
                ? rates.problem(plan.channels().get(channels[0]).time())
                : Optional.empty();
    }

    @Override
    public String rateAdvice() {
        return "; if the file is wrong, give the unit of its times with --time-unit, or --time-unit none";
    }

    /** Complete once the file has been read. */
    @Override
    public List<String> remarks() throws IOException {
        List<String> remarks = new ArrayList<>(plan.remarks());
        remarks.addAll(rows.remarks());
        if (blocks > 1) {
            remarks.add("separate blocks are joined end to end, " + blocks + " in all; an annotation marks each join");
        }
        Optional<String> lost = counter == null ? Optional.empty() : counter.remark();
        if (lost.isEmpty() && times != null) {
            lost = times.remark(rates.usedHz(plan.channels().get(following[0])));
        }
        lost.ifPresent(remarks::add);
        return remarks;
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        if (!Arrays.equals(channels, following)) {
            follow(channels);
        }
        Block block = Block.zeros(Math.max(1, BLOCK_VALUES / channels.length), channels.length);
        double[] values = block.values();
        int filled = 0;
        TextRow row;
        while (filled < values.length && (row = rows.next()) != null) {
            if (!rows.heading().isEmpty()) {
                startBlock();
            }
            if (times != null) {
                times.add(rows.time(), rows.lineNumber());
            }
            if (counter != null) {
                counter.add(row, rows.lineNumber());
            }
            for (int c = 0; c < columns.length; c++) {
                values[filled++] = scales[c] * value(row, columns[c]);
            }
        }
        return filled == 0 ? null : filled == values.length ? block : block.slice(0, filled / channels.length);
    }

    /** The cells may be words, or empty. */
    @Override
    public void readText(int channel, Consumer<String> handler) throws IOException {
        TextChannel chosen = plan.channels().get(channel);
        rows.follow(new int[0], chosen.time(), rates.pace(chosen.time()).step());
        int column = chosen.column();
        double last = Double.NaN;
        String text = "";
        for (TextRow row = rows.next(); row != null; row = rows.next()) {
            double value = row.number(column);
            if (!Double.isNaN(value)) {
                text = value == last ? text : Numbers.rounded(value, TEXT_DIGITS);
            } else {
                text = row.text(column).matches("(?i)nan?|n/a") ? "" : row.text(column);
            }
            last = value;
            handler.accept(text);
        }
    }

    @Override
    public Optional<String> firstTime(int channel) throws IOException {
        TimeColumn time = plan.channels().get(channel).time();
        if (!time.isPresent()) {
            return Optional.empty();
        }
        try (TextRows top = new TextRows(source, plan, firstLine)) {
            return Optional.ofNullable(top.next())
                    .filter(row -> time.read(row) != 0 && !row.isMissing(time.column()))
                    .map(row -> row.quoted(time.column()));
        }
    }

    /** Those beside the file, then its own markers and comments. */
    @Override
    public List<Annotation> annotations() throws IOException {
        if (!TextMarkers.mayBeIn(plan)) {
            return TextNotes.read(file);
        }
        TextChannel signal = plan.channels().get(listed()[0]);
        try (TextRows again = new TextRows(source, plan, firstLine)) {
            again.follow(new int[0], signal.time(), rates.pace(signal.time()).step());
            List<Annotation> own = TextMarkers.read(again, plan, rates.usedHz(signal));
            return Stream.concat(TextNotes.read(file).stream(), own.stream()).toList();
        }
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    private void follow(int[] channels) throws IOException {
        List<TextChannel> chosen =
                Arrays.stream(channels).mapToObj(plan.channels()::get).toList();
        following = channels.clone();
        columns = chosen.stream().mapToInt(TextChannel::column).toArray();
        scales = chosen.stream().mapToDouble(channel -> channel.unit().scale()).toArray();
        TimeColumn time = chosen.get(0).time();
        TimePace pace = rates.pace(time);
        times = time.isPresent() ? new TimeWatch(pace, "line") : null;
        rows.follow(columns, time, pace.step());
    }

    /** A later block of LabChart may have another range, and with it another unit. */
    private void startBlock() {
        blocks++;
        if (times != null) {
            times.restart();
        }
        for (int c = 0; c < following.length; c++) {
            TextChannel channel = stated.channels().get(following[c]);
            Unit unit = LabChartExport.unitIn(rows.heading(), channel)
                    .orElseThrow(() -> rows.error(
                            rows.lineNumber(),
                            "block " + blocks + " has another rate, title or kind of unit than the first;"
                                    + " export each block to a file of its own"));
            scales[c] = plan.channels().get(following[c]).unit().scale()
                    * unit.scale()
                    / channel.unit().scale();
        }
    }

    private double value(TextRow row, int column) {
        double value = row.number(column);
        if (!Columns.isSample(value) && !row.isMissing(column)) {
            throw rows.error(
                    rows.lineNumber(),
                    "column " + (column + 1) + " is " + row.quoted(column)
                            + "; expected a number, or leave it out with --channels");
        }
        return value;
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
        double[] each = new double[channels.length];
        for (int i = 0; i < each.length; i++) {
            each[i] = rates.ownHz(plan.channels().get(channels[i]));
        }
        return each;
    }
}
