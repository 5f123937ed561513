package myobench.scenarios.gestures;

import java.util.List;
import myobench.reports.Measurement;

/**
 * One subject's right answers, for studies that count their own.
 *
 * @param trials how many trials the answers came from; the interval rests on these
 */
public record Hits(long right, long answers, long trials) {
    public static final Hits NONE = new Hits(0, 0, 0);

    /** The one answer for a trial. */
    public static Hits of(boolean right) {
        return new Hits(right ? 1 : 0, 1, 1);
    }

    /** The mean over subjects, with Wilson's interval. */
    public static Measurement measure(String name, String title, List<Hits> subjects) {
        Estimate mean = Estimate.mean(subjects.stream()
                .map(each -> new Estimate((double) each.right / each.answers, each.answers, (double) each.trials))
                .toList());
        Estimate.Interval interval = mean.wilson();
        return new Measurement(name, title, "", mean.value(), mean.count(), interval.low(), interval.high());
    }

    public Hits plus(Hits other) {
        return new Hits(right + other.right, answers + other.answers, trials + other.trials);
    }
}
