package myobench.scenarios.realism;

/** What tells real surface EMG from shaped noise. A channel is active at twice its resting RMS or more. */
public enum Statistic {
    MEDIAN_FREQUENCY("medianFrequencyHz", "Median frequency of active channels", "Hz"),
    KURTOSIS("kurtosis", "Kurtosis of active channels", ""),
    ACTIVE_OVER_REST("activeOverRest", "RMS of active channels over rest", ""),
    NEIGHBOUR_CORRELATION("neighbourCorrelation", "Correlation of neighbouring channels", ""),
    REPETITION_CV("repetitionCv", "Variation of RMS between repetitions", ""),
    STRONGEST_OVER_WEAKEST("strongestOverWeakest", "Strongest over weakest channel's RMS", ""),
    MAINS_SHARE("mainsShare", "Share of resting power at the mains frequency", "");

    private final String key;
    private final String title;
    private final String unit;

    Statistic(String key, String title, String unit) {
        this.key = key;
        this.title = title;
        this.unit = unit;
    }

    /** The name in results. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** Empty for a plain number. */
    public String unit() {
        return unit;
    }
}
