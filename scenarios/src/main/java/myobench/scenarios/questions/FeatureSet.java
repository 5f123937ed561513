package myobench.scenarios.questions;

import java.util.Optional;
import myobench.signals.Layout;
import myobench.system.feature.Feature;

/** The ways to turn a trial into feature vectors. Every question takes its features from one of these. */
enum FeatureSet {
    HUDGINS(0.25),
    HUDGINS_AT_LOW_RATE(0.25),
    HUDGINS_OF_SHORT_WINDOWS(0.05),
    LOG_COVARIANCE(0.25);

    static final double LOW_RATE_HZ = 200;

    /** A slope sign change takes three samples. */
    private static final int FEWEST_SAMPLES = 3;

    private final double windowS;

    FeatureSet(double windowS) {
        this.windowS = windowS;
    }

    double windowS() {
        return windowS;
    }

    /** Why it is not extracted from signals of this layout, if so. */
    Optional<String> problem(Layout layout) {
        if (this == HUDGINS_AT_LOW_RATE && layout.rateHz() <= LOW_RATE_HZ) {
            return Optional.of("the rate is not above 200 Hz");
        }
        if (layout.sampleAt(windowS) < FEWEST_SAMPLES) {
            return Optional.of("a window would have fewer than " + FEWEST_SAMPLES + " samples");
        }
        int channels = layout.channels();
        return switch (this) {
            // Some questions use only a part of these, so any number may be of use.
            case HUDGINS -> Optional.empty();
            case HUDGINS_AT_LOW_RATE, HUDGINS_OF_SHORT_WINDOWS ->
                PlainLda.problem(Feature.count(Feature.HUDGINS, channels));
            case LOG_COVARIANCE -> PlainLda.problem(channels * (channels + 1) / 2);
        };
    }
}
