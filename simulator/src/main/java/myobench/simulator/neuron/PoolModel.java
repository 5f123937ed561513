package myobench.simulator.neuron;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recruitment, rate coding and twitches after Fuglevand, Winter and Patla, "Models of recruitment and rate coding
 * organization in motor-unit pools". Drive runs from 0 to 1, and units count from the smallest.
 */
public final class PoolModel {
    private static final double RECRUITMENT_RANGE = 50;
    private static final double LAST_THRESHOLD = 0.67;
    private static final double TWITCH_RANGE = 100;
    private static final double FIRST_RATE_HZ = 8;
    private static final double SLOWEST_HZ = 7;
    private static final double GAIN_HZ = 36;
    private static final double LINEAR_UP_TO = 0.4;
    private static final int CURVE_POINTS = 200;

    private final double[] thresholds;
    private final double[] peakRatesHz;
    private final double[] twitches;
    private final double[] contractionsS;

    public PoolModel(int units) {
        thresholds = new double[units];
        peakRatesHz = new double[units];
        twitches = new double[units];
        contractionsS = new double[units];
        for (int i = 0; i < units; i++) {
            thresholds[i] = LAST_THRESHOLD * Math.pow(RECRUITMENT_RANGE, rank(i) - 1);
            peakRatesHz[i] = 35 - 15 * thresholds[i] / LAST_THRESHOLD;
            twitches[i] = Math.pow(TWITCH_RANGE, rank(i));
            contractionsS[i] = 0.09 * Math.pow(3, -rank(i));
        }
    }

    /** A unit's place in the order of size, from 0 to 1. */
    public double rank(int unit) {
        return (unit + 0.5) / thresholds.length;
    }

    /** The peak of a single twitch, in that of the smallest possible unit. */
    public double twitch(int unit) {
        return twitches[unit];
    }

    /** For each share of maximal force, the rate of each unit while that is held. */
    public double[][] ratesHz(double[] efforts) {
        double[] curve = forceCurve();
        return Arrays.stream(efforts)
                .map(effort -> driveFor(effort, curve))
                .mapToObj(drive -> IntStream.range(0, units())
                        .mapToDouble(i -> thresholds[i] <= drive ? rateHz(i, drive) : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    int units() {
        return thresholds.length;
    }

    double threshold(int unit) {
        return thresholds[unit];
    }

    double contractionS(int unit) {
        return contractionsS[unit];
    }

    /** The rate of a unit that is firing. */
    double rateHz(int unit, double drive) {
        double rateHz = FIRST_RATE_HZ + GAIN_HZ * (drive - thresholds[unit]);
        return rateHz > peakRatesHz[unit] ? peakRatesHz[unit] : rateHz < SLOWEST_HZ ? SLOWEST_HZ : rateHz;
    }

    /** The same for the smallest {@code units}, in a loop that becomes vector instructions. */
    void rates(double drive, int units, double[] ratesHz) {
        for (int i = 0; i < units; i++) {
            ratesHz[i] =
                    Math.max(SLOWEST_HZ, Math.min(peakRatesHz[i], FIRST_RATE_HZ + GAIN_HZ * (drive - thresholds[i])));
        }
    }

    /** The area under one twitch. Twitches that overlap add up to more than their sum, and then saturate. */
    double impulse(int unit, double rateHz) {
        double overlap = contractionsS[unit] * rateHz;
        double gain = overlap <= LINEAR_UP_TO ? 1 : fusion(overlap) / fusion(LINEAR_UP_TO);
        return gain * twitches[unit] * contractionsS[unit] * Math.E;
    }

    /** The mean force at evenly spaced drives from 0 to 1. */
    double[] forceCurve() {
        double[] forces = new double[CURVE_POINTS + 1];
        for (int point = 0; point <= CURVE_POINTS; point++) {
            double drive = (double) point / CURVE_POINTS;
            for (int i = 0; i < units() && thresholds[i] <= drive; i++) {
                forces[point] += rateHz(i, drive) * impulse(i, rateHz(i, drive));
            }
        }
        return forces;
    }

    /** The inverse of a force curve. */
    static double driveFor(double effort, double[] forceCurve) {
        int last = forceCurve.length - 1;
        double wanted = effort * forceCurve[last];
        if (!(wanted > 0) || wanted >= forceCurve[last]) {
            return wanted > 0 ? 1 : 0;
        }
        int found = Arrays.binarySearch(forceCurve, wanted);
        int above = found >= 0 ? found : -found - 1;
        double below = forceCurve[above - 1];
        return (found >= 0 ? above : above - 1 + (wanted - below) / (forceCurve[above] - below)) / last;
    }

    private static double fusion(double overlap) {
        return (1 - Math.exp(-2 * overlap * overlap * overlap)) / overlap;
    }
}
