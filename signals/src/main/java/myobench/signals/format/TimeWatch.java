package myobench.signals.format;

import java.util.Optional;
import myobench.documents.Numbers;

/** Follows a time column through a file, for lost samples and for a rate that does not fit it. */
final class TimeWatch {
    private final TimePace pace;
    private final String place;
    private double last = Double.NaN;
    private long untimed;
    private double span;
    private long spannedRows;
    private long jumps;
    private long firstJumpLine;
    private double jumped;
    private long slips;
    private long firstSlipLine;
    private double slipped;

    /** {@code place} is what the times are numbered by: line, or sample. */
    TimeWatch(TimePace pace, String place) {
        this.place = place;
        this.pace = pace;
    }

    /** {@code now} is NaN for a row without a time. */
    void add(double now, long line) {
        if (Double.isNaN(now)) {
            untimed++;
            return;
        }
        if (!Double.isNaN(last)) {
            boolean midnight = pace.unitS() == 1 && last < TimePace.DAY_S && last - now > 0.99 * TimePace.DAY_S;
            double step = now - last + (midnight ? TimePace.DAY_S : 0);
            span += step;
            spannedRows += 1 + untimed;
            double lost = step / pace.step() - 1 - (double) untimed;
            if (lost >= TimePace.GAP - 1 || lost < -2) {
                firstJumpLine = jumps++ == 0 ? line : firstJumpLine;
                jumped += Math.max(0, lost);
            } else if (Math.abs(lost) > TimePace.SLIP && !pace.rounded()) {
                firstSlipLine = slips++ == 0 ? line : firstSlipLine;
                slipped += lost;
            }
        }
        last = now;
        untimed = 0;
    }

    /** The next time starts afresh. */
    void restart() {
        last = Double.NaN;
    }

    /** {@code rateHz} is the rate at which the rows are read. */
    Optional<String> remark(double rateHz) {
        boolean lossy = TimePace.isLoss(slips, slipped);
        long count = jumps + (lossy ? slips : 0);
        if (count > 0) {
            long line = !lossy ? firstJumpLine : jumps == 0 ? firstSlipLine : Math.min(firstJumpLine, firstSlipLine);
            long lost = Math.round(jumped + (lossy ? slipped : 0));
            return Optional.of(
                    (lost > 0 ? "lost samples, about " + lost + ": " : "") + "the time column jumps at " + place + " "
                            + line + (count > 1 ? " and " + (count - 1) + " more" : "")
                            + "; the rows are read as evenly spaced");
        }
        double spanS = span * pace.unitS();
        double readS = (double) spannedRows / rateHz;
        if (Math.abs(spanS - readS) > Recordings.RATE_TOLERANCE * readS + 2 * pace.tick() * pace.unitS()) {
            return Optional.of("the time column spans " + Numbers.rounded(spanS, 4) + " s, but its rows last "
                    + Numbers.rounded(readS, 4) + " s at " + Numbers.plain(rateHz)
                    + " Hz; samples are lost, or the rate or the times are wrong");
        }
        return pace.rateHz().isPresent() && !pace.problem().isEmpty()
                ? Optional.of("the time column " + pace.problem()
                        + "; samples may be lost, and the rows are read as evenly spaced")
                : Optional.empty();
    }
}
