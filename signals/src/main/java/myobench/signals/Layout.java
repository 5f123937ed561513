package myobench.signals;

import myobench.documents.Numbers;

/** The shape of a signal: its sample rate and its number of channels. */
public record Layout(double rateHz, int channels) {
    public static final int MOST_CHANNELS = 1024;
    public static final double HIGHEST_RATE_HZ = 1_000_000;

    public Layout {
        if (!(rateHz >= 1 && rateHz <= HIGHEST_RATE_HZ) || channels < 1 || channels > MOST_CHANNELS) {
            throw new IllegalArgumentException(
                    "expected 1 to " + MOST_CHANNELS + " channels at 1 to " + Numbers.plain(HIGHEST_RATE_HZ)
                            + " Hz, found " + channels + " at " + Numbers.plain(rateHz) + " Hz");
        }
    }

    /** The number of the sample nearest to a time. */
    public long sampleAt(double timeS) {
        return Math.round(timeS * rateHz);
    }

    /** Whether the two agree, within the rounding of a printed rate. */
    public boolean fits(Layout other) {
        return channels == other.channels && Math.abs(rateHz / other.rateHz - 1) < 1e-3;
    }

    public String describe() {
        return channels + (channels == 1 ? " channel at " : " channels at ") + Numbers.plain(rateHz) + " Hz";
    }
}
