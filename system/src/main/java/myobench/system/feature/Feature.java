package myobench.system.feature;

import java.util.List;
import myobench.signals.Block;

/** What can be measured on each channel of a window. */
public enum Feature {
    MAV,
    ZC,
    SSC,
    WL,
    STFT,
    WAVELET,
    AR;

    /** The set of Hudgins, Parker and Scott, in the order of {@link TimeDomain#hudgins}. */
    public static final List<Feature> HUDGINS = List.of(MAV, ZC, SSC, WL);

    /** The length of the vector that {@link #extract} returns. */
    public static int count(List<Feature> features, int channels) {
        return channels * features.stream().mapToInt(Feature::perChannel).sum();
    }

    /** One feature after another, and within each, one channel after another. */
    public static double[] extract(List<Feature> features, Block window) {
        double[] hudgins = TimeDomain.hudgins(window);
        if (features.equals(HUDGINS)) {
            return hudgins;
        }
        int channels = window.channels();
        double[] vector = new double[count(features, channels)];
        int at = 0;
        for (Feature feature : features) {
            for (int c = 0; c < channels; c++) {
                double[] values = switch (feature) {
                    case MAV, ZC, SSC, WL -> new double[] {hudgins[HUDGINS.indexOf(feature) * channels + c]};
                    case STFT -> Spectral.stft(window.channel(c));
                    case WAVELET -> Spectral.wavelet(window.channel(c));
                    case AR -> Spectral.autoregression(window.channel(c));
                };
                System.arraycopy(values, 0, vector, at, values.length);
                at += values.length;
            }
        }
        return vector;
    }

    private int perChannel() {
        return switch (this) {
            case MAV, ZC, SSC, WL -> 1;
            case STFT, WAVELET -> Spectral.BANDS;
            case AR -> Spectral.ORDER;
        };
    }
}
