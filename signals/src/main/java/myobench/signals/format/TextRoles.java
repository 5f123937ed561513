package myobench.signals.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.signals.format.TextChannel.Use;
import myobench.signals.format.TimeColumn.Evidence;

/** Decides from a table's header and first rows which columns are signals, times, counters, words or markers. */
record TextRoles(TextHeader header, TextSample sample) {
    private static final Pattern NOTES =
            Pattern.compile("(?i)(.*[ _])?(marker|event|activity|activitie|comment|note|annotation|trigger)s?:?");
    private static final Pattern COUNTER = Pattern.compile(
            "(?i)(.*[ _])?(counter|count|index|idx|n|no|nr|num|number|id|n?seq|sequence|packet|package|row|item|frame"
                    + "|samples?)[ _]?(index|number|num|no|id|count|counter|#)?[.:]?");

    static boolean namesNotes(String name) {
        return NOTES.matcher(name).matches();
    }

    /** {@code first} is the index of the first row of samples. */
    TextPlan plan(TextDialect dialect, int first, TextHeading heading) {
        int width = header.names().size();
        TimeColumn time = time();
        List<TextChannel> channels = new ArrayList<>();
        List<String> remarks = new ArrayList<>(header.remarks());
        for (int c = 0; c < width; c++) {
            if (!header.plain() || !TextHeader.isClock(name(c))) {
                TextChannel channel = header.channel(c, heading.rateHz(), time).as(use(c));
                boolean unstated = channel.unit().equals(Unit.NONE) && !ColumnKinds.namesLabels(name(c));
                channels.add(
                        !channel.isListed() ? channel.in(Unit.NONE) : unstated ? channel.in(heading.unit()) : channel);
                if (channel.use() == Use.WORDS && name(c).isEmpty() != sample.isEmpty(c)) {
                    remarks.add("left out: column " + (c + 1)
                            + (sample.isEmpty(c) ? " (" + name(c) + "), which starts empty" : ", which holds words"));
                }
            }
        }
        int counter =
                IntStream.range(0, width).filter(this::isCounter).findFirst().orElse(-1);
        TextPlan plan = new TextPlan(
                dialect, first, width, TextPlan.Shape.TABLE, channels, counter, heading.samples(), remarks);
        // Shimmer adds its status and its motion sensors.
        return header.names().stream().allMatch(name -> name.matches(".*_(CAL|UNCAL|RAW)"))
                        && !header.units().isEmpty()
                ? plan.preferringVoltages()
                : plan;
    }

    private String name(int column) {
        return header.names().get(column);
    }

    private Use use(int column) {
        String name = name(column);
        if (likelyTime(column).isPresent() || isCounter(column)) {
            return Use.CLOCK;
        }
        if (namesNotes(name) && sample.isMostlyEmpty(column)) {
            return Use.NOTES;
        }
        boolean nothing = column >= sample.width() || (name.isEmpty() && sample.isEmpty(column));
        return nothing || sample.holdsWords(column) || (!name.isEmpty() && sample.startsWithWords(column))
                ? Use.WORDS
                : Use.SIGNAL;
    }

    private boolean isCounter(int column) {
        boolean unnamedIndex = header.plain() && name(column).isEmpty();
        return sample.rises(column)
                && (unnamedIndex || COUNTER.matcher(name(column)).matches());
    }

    /** The best of the columns that tell the time: one with a plain name, or else with a unit. */
    private TimeColumn time() {
        List<Integer> columns =
                IntStream.range(0, header.names().size()).boxed().toList();
        return columns.stream()
                .flatMap(c -> TimeColumn.named(header.title(c), c).stream())
                .map(time -> header.plain() ? time : time.on(Evidence.LIKELY))
                .min(Comparator.comparing(TimeColumn::stamp))
                .or(() -> columns.stream()
                        .flatMap(c -> likelyTime(c).stream())
                        .min(Comparator.comparing(time -> Double.isNaN(time.unitS()))))
                .orElse(
                        sample.alwaysRises(0) && !isCounter(0)
                                ? new TimeColumn(0, Double.NaN, false, Evidence.RISING)
                                : TimeColumn.NONE);
    }

    /** Times of day under any name, or rising numbers under a name that speaks of time. */
    private Optional<TimeColumn> likelyTime(int column) {
        if (sample.holdsTimesOfDay(column)) {
            return Optional.of(new TimeColumn(column, Double.NaN, false, Evidence.LIKELY));
        }
        return sample.rises(column) ? TimeColumn.suggested(header.title(column), column) : Optional.empty();
    }
}
