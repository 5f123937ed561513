package myobench.hardware.bench;

import myobench.reports.Measurement;

/** What a bench measures. */
public enum Quantity {
    DEAD_INPUTS("deadInputs", "Inputs that do not show their own output", ""),
    GAIN("gain", "Gain at the top of the pass band, over the nominal one", ""),
    UV_PER_COUNT("uvPerCount", "The worth of a count, where none is given", "uV"),
    NONLINEARITY("nonlinearity", "Departure from a straight line, as a share of the test level", ""),
    OFFSET("offsetUv", "Offset", "uV"),
    LOWER_CORNER("lowerCornerHz", "Lower corner, at -3 dB", "Hz"),
    UPPER_CORNER("upperCornerHz", "Upper corner, at -3 dB", "Hz"),
    NOISE("noiseUv", "RMS noise, without hum", "uV"),
    HUM("humUv", "RMS mains hum", "uV"),
    DISTORTION("distortion", "Harmonics 2 to 5 over the tone", ""),
    CROSSTALK("crosstalk", "The share of a tone that reaches an input not wired to it", ""),
    MAINS_REJECTION("mainsRejectionDb", "Common-mode rejection near the mains frequency", "dB"),
    CLOCK_ERROR("clockErrorPpm", "The amplifier's clock against the output's", "ppm"),
    DELAY("delayMs", "From the output to the program, 95th percentile", "ms"),
    LOST_SAMPLES("lostSamples", "Samples lost", "");

    private final String key;
    private final String title;
    private final String unit;

    Quantity(String key, String title, String unit) {
        this.key = key;
        this.title = title;
        this.unit = unit;
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public Measurement measured(double value, long count) {
        return Measurement.of(key, title, unit, value, count);
    }
}
