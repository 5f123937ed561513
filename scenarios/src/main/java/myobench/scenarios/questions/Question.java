package myobench.scenarios.questions;

/** One change to the baseline, which is LDA of MAV, ZC, SSC and WL in 250 ms. Its answer is a window accuracy. */
public enum Question {
    AS_RECORDED("asRecorded", "as recorded"),
    HALF_THE_CHANNELS("halfTheChannels", "half the channels"),
    THREE_CHANNELS("threeChannels", "3 channels"),
    LOW_RATE("rate200Hz", "200 Hz"),
    SHORT_WINDOW("window50Ms", "50 ms window"),
    ONE_REPETITION("oneRepetition", "1 repetition"),
    MAV_ALONE("mavAlone", "MAV alone"),
    ZC_AND_SSC_ALONE("zcAndSscAlone", "ZC and SSC alone"),
    LOG_COVARIANCE("logCovariance", "log covariance"),
    TURNED("turnedOneElectrode", "turned one electrode"),
    OTHER_PEOPLE("otherPeoplesModel", "other people's model");

    private final String key;
    private final String title;

    Question(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** The name in results. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }
}
