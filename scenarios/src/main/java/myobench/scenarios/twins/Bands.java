package myobench.scenarios.twins;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The frequency bands in which spectra are matched. They end at half the rate, or where muscles have nothing left. */
record Bands(double rateHz, double[] edgesHz) {
    private static final double[] EDGES_HZ = {4, 20, 45, 70, 110, 170, 260, 380, 560, 850, 1300};
    private static final double TOP_HZ = 2000;
    private static final double DIFFERENCE_S = 0.002;

    static Bands at(double rateHz) {
        double topHz = Math.min(TOP_HZ, rateHz / 2);
        return new Bands(
                rateHz,
                DoubleStream.concat(Arrays.stream(EDGES_HZ).filter(hz -> 1.2 * hz < topHz), DoubleStream.of(topHz))
                        .toArray());
    }

    int count() {
        return edgesHz.length - 1;
    }

    /** The band of 70 to 110 Hz, or the highest below it. */
    int middle() {
        return Math.min(3, count() - 1);
    }

    double lowHz(int band) {
        return edgesHz[band];
    }

    double highHz(int band) {
        return edgesHz[band + 1];
    }

    double centreHz(int band) {
        return Math.rint(Math.sqrt(lowHz(band) * highHz(band)));
    }

    /** The share of white noise's power that falls into a band. */
    double whiteShare(int band) {
        return (highHz(band) - lowHz(band)) / (rateHz / 2);
    }

    /** Levels and correlations are taken of the difference over so many samples, which hum and drift hardly reach. */
    static int differenceLag(double rateHz) {
        return (int) Math.max(1, Math.round(DIFFERENCE_S * rateHz));
    }
}
