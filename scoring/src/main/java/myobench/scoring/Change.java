package myobench.scoring;

import java.util.Optional;

/**
 * One measurement in two runs, or of two recognizers.
 *
 * @param sameSubjects whether subjects of the same name are the same people, doing the same trials
 */
public record Change(Measurement before, Measurement now, boolean sameSubjects) {
    /** Whether each subject can be compared with themselves. */
    public boolean paired() {
        return sameSubjects
                && !now.bySubject().isEmpty()
                && now.bySubject().keySet().equals(before.bySubject().keySet());
    }

    /** Student's interval of the subjects' own changes; none unless there are two pairs or more. */
    public Interval pairedInterval() {
        return !paired()
                ? Interval.NONE
                : Interval.student(now.bySubject().entrySet().stream()
                        .mapToDouble(own -> own.getValue() - before.bySubject().getOrDefault(own.getKey(), Double.NaN))
                        .toArray());
    }

    /**
     * The changes that are no regression; none for a measurement that is not judged, or had no value before.
     *
     * @param tolerance points for a share or a gain, and otherwise a share of the earlier value
     */
    public Optional<Limit> allowed(double tolerance) {
        Metric metric = now.metric();
        double old = before.value();
        double badness = metric.better().badness(old);
        double scale = metric.unit() == Unit.SHARE || metric.better() == Metric.Better.NEAR_ONE
                ? 1
                : Math.max(metric.unit() == Unit.COUNT ? 1 : 0, Math.abs(old));
        double slack = Math.max(chance(), Math.max(tolerance * scale, metric.resolution()));
        return Optional.ofNullable(
                Double.isNaN(old)
                        ? null
                        : switch (metric.better()) {
                            case HIGHER -> new Limit(0 - slack, null);
                            case LOWER -> new Limit(null, slack);
                            case NEAR_ZERO -> new Limit(-badness - slack - old, badness + slack - old);
                            case NEAR_ONE -> new Limit(1 - badness - slack - old, 1 + badness + slack - old);
                            case UNJUDGED -> null;
                        });
    }

    /**
     * The loss that chance explains. Between different people it is Newcombe's: the halves of the two intervals that
     * face each other, added in quadrature. Pairs can only narrow that, and a single pair leaves nothing to chance.
     */
    private double chance() {
        double unpaired = now.metric().better() == Metric.Better.HIGHER
                ? Math.hypot(before.value() - before.low(), now.high() - now.value())
                : Math.hypot(before.high() - before.value(), now.value() - now.low());
        Interval pairs = pairedInterval();
        double chance = paired() ? Math.min(unpaired, (pairs.high() - pairs.low()) / 2) : unpaired;
        return Double.isNaN(chance) ? 0 : chance;
    }
}
