package myobench.signals.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.format.TimeColumn.Evidence;
import org.jspecify.annotations.Nullable;

/** Finds the rate of a text recording's channels from its heading, its times and what the user gave. */
final class TextRates {
    private final TextSource source;
    private final TextPlan layout;
    private final long firstLine;
    private final Map<TimeColumn, TimePace> paces = new HashMap<>();
    private @Nullable Double givenHz;

    TextRates(TextSource source, TextPlan layout, long firstLine) {
        this.source = source;
        this.layout = layout;
        this.firstLine = firstLine;
    }

    /** The plan as the user's time unit, which may be empty, and rate change it. */
    TextPlan override(TextPlan plan, String timeUnit, @Nullable Double rateHz) throws IOException {
        givenHz = rateHz;
        if (timeUnit.equals(Overrides.NO_TIMES)) {
            return plan.withEach(channel -> channel.timed(Double.NaN, TimeColumn.NONE));
        }
        TextChannel first = plan.channels().get(0);
        if (!timeUnit.isEmpty()) {
            if (!first.time().isPresent()) {
                throw new BadInputException(source.file() + ": has no time column; leave out --time-unit");
            }
            return inUnit(plan, TimeColumn.secondsOf(timeUnit));
        }
        // Nothing else explains a rate that no biosignal has, and that is just 1000 or a million times too low.
        double ownHz = Double.isNaN(first.rateHz()) ? ownHz(first) : Double.NaN;
        if (rateHz != null && ownHz < TimePace.SLOWEST_BIOSIGNAL_HZ) {
            for (double factor : new double[] {1e3, 1e6}) {
                if (Math.abs(ownHz * factor / rateHz - 1) <= Recordings.RATE_TOLERANCE) {
                    return inUnit(plan, pace(first.time()).unitS() / factor)
                            .remarking(List.of("the time column gives " + Numbers.plain(ownHz) + " Hz, so its unit is"
                                    + " taken to be wrong and " + Numbers.plain(rateHz)
                                    + " Hz is used; --time-unit states it"));
                }
            }
        }
        return plan;
    }

    /** The rate that the file vouches for; else NaN. */
    double ownHz(TextChannel channel) throws IOException {
        if (!Double.isNaN(channel.rateHz())) {
            return channel.rateHz();
        }
        Evidence evidence = channel.time().evidence();
        return evidence == Evidence.NAMED || (evidence == Evidence.LIKELY && givenHz == null)
                ? pace(channel.time()).rateHz().orElse(Double.NaN)
                : Double.NaN;
    }

    /** The rate at which the channel is read; NaN if there is none. */
    double usedHz(TextChannel channel) throws IOException {
        double ownHz = ownHz(channel);
        return givenHz == null || Math.abs(ownHz / givenHz - 1) > Recordings.RATE_TOLERANCE ? ownHz : givenHz;
    }

    /** Why the times give no rate, if there are any. */
    Optional<String> problem(TimeColumn time) throws IOException {
        if (!time.isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                time.evidence() == Evidence.RISING
                        ? "the file does not state its sample rate, unless column 1 is the time in some --time-unit"
                        : "the time column " + pace(time).problem());
    }

    TimePace pace(TimeColumn time) throws IOException {
        TimePace pace = paces.get(time);
        if (pace == null) {
            pace = time.isPresent() ? measure(time) : TimePace.unknown("");
            paces.put(time, pace);
        }
        return pace;
    }

    private static TextPlan inUnit(TextPlan plan, double unitS) {
        return plan.withEach(channel -> {
            TextChannel timed = channel.timed(Double.NaN, channel.time().in(unitS));
            return channel.column() == channel.time().column() ? timed.as(TextChannel.Use.CLOCK) : timed;
        });
    }

    /** From the longest run of rows that have a time, among the first. */
    private TimePace measure(TimeColumn time) throws IOException {
        double[] times = new double[TimePace.ROWS];
        int count = 0;
        int start = 0;
        int from = 0;
        int to = 0;
        boolean clock = false;
        String unreadable = "";
        try (TextRows top = new TextRows(source, layout, firstLine)) {
            TextRow row;
            while (count < times.length && (row = top.next()) != null) {
                double now = time.read(row);
                if (now == 0 && count > 0 && times[count - 1] > 0) {
                    break;
                }
                times[count++] = now;
                if (Double.isNaN(now)) {
                    start = count;
                    unreadable = unreadable.isEmpty()
                            ? row.quoted(time.column()) + " at line " + top.lineNumber()
                            : unreadable;
                } else if (count - start > to - from) {
                    from = start;
                    to = count;
                    clock |= Double.isNaN(row.number(time.column()));
                }
            }
        }
        if (to - from < 2 && !unreadable.isEmpty()) {
            return TimePace.unknown("has " + unreadable + ", which is neither a number nor a time of day");
        }
        TimePace pace = TimePace.of(time, Arrays.copyOfRange(times, from, to), clock);
        return time.evidence() == Evidence.RISING
                ? new TimePace(OptionalDouble.empty(), Double.NaN, pace.step(), pace.tick(), pace.rounded(), "")
                : pace;
    }
}
