package myobench.scenarios.loop;

import myobench.reports.Measurement;
import myobench.scenarios.gestures.Estimate;

/** A score of a closed-loop task: the mean over all subjects' attempts. */
record Gauge(String name, String title, String unit, boolean isShare) {
    static final Gauge COMPLETION = new Gauge("completionRate", "Attempts completed in time", "", true);

    Gauge(String name, String title, String unit) {
        this(name, title, unit, false);
    }

    /** No score here can be negative, and so no interval is. */
    Measurement measure(double[] attempts) {
        Estimate mean = Estimate.of(attempts);
        Estimate.Interval interval =
                isShare ? new Estimate(mean.value(), mean.count(), attempts.length).wilson() : mean.normal();
        return new Measurement(
                name, title, unit, mean.value(), mean.count(), Math.max(0, interval.low()), interval.high());
    }
}
