package myobench.scenarios.twins;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.filter.Biquad;
import myobench.simulator.noise.PinkNoise;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The way from the muscles' powers to a {@link Target}'s features: each channel's gain, its contact's noise, the
 * frequency response, and then hum, white noise and rounding. Gains and noises are logarithms of powers.
 */
final class DeviceModel {
    private static final double PROBE_DB = 6;
    private static final double LOG_PER_DB = Math.log(10) / 10;
    /** Weights of the penalties that hold the gains together and the response flat. */
    private static final double EVEN_GAINS = 0.03;

    private static final double FLAT_RESPONSE = 0.02;
    private static final double HELD_SCALE = 5;

    private final Bands bands;
    private final Ring ring;
    private final double usualGain;
    private final int levels;
    private final double[] knownInTraining;
    private final double[] knownInTesting;
    private final double[] pinkShares;
    /** For each shelf between two bands, the share of its step that each band gets. */
    private final double[][] shelves;

    private final double[] atMiddle;

    private final Unknowns gains;
    private final Unknowns pink;
    private final Unknowns white;
    private final Unknowns steps;
    private final double[] response;

    /** {@code quietest} has the features of rest, or of the weakest gesture. */
    DeviceModel(Sessions person, Ring ring, double usualGain, double[] quietest) {
        this.ring = ring;
        this.usualGain = usualGain;
        bands = person.bands();
        int count = bands.count();
        double rateHz = bands.rateHz();
        levels = ring.channels() * count;
        knownInTraining = known(person, false);
        knownInTesting = known(person, person.test() != null);
        PinkNoise noise = new PinkNoise(new Layout(rateHz, 1), new Seed(0));
        Biquad highPass = Biquad.highPass(rateHz, Twin.HIGH_PASS_HZ);
        pinkShares = IntStream.range(0, count)
                .mapToDouble(b -> noise.share(bands.lowHz(b) / rateHz, bands.highHz(b) / rateHz)
                        * highPass.powerGain(bands.centreHz(b) / rateHz))
                .toArray();
        shelves = IntStream.range(1, count)
                .mapToObj(k -> Biquad.highShelf(rateHz, Math.sqrt(bands.centreHz(k - 1) * bands.centreHz(k)), PROBE_DB))
                .map(shelf -> IntStream.range(0, count)
                        .mapToDouble(b -> Math.log(shelf.powerGain(bands.centreHz(b) / rateHz)) / LOG_PER_DB / PROBE_DB)
                        .toArray())
                .toArray(double[][]::new);
        // The response is counted from the middle band, so that it cannot trade against the gains.
        atMiddle =
                Stream.of(shelves).mapToDouble(shelf -> shelf[bands.middle()]).toArray();
        Arrays.setAll(
                shelves,
                k -> Arrays.stream(shelves[k]).map(share -> share - atMiddle[k]).toArray());
        gains = new Unknowns(ring.channels(), c -> usualGain);
        pink = new Unknowns(ring.channels(), c -> 2 * quietest[c * count] - Math.log(pinkShares[0]) - 1);
        white = new Unknowns(
                ring.channels(), c -> 2 * quietest[(c + 1) * count - 1] - Math.log(bands.whiteShare(count - 1)) - 1);
        steps = new Unknowns(shelves.length, k -> 0);
        response = new double[count];
        Arrays.fill(response, 1);
    }

    /** The features for a vector of {@link MusclePowers}. */
    double[] features(float[] powers, boolean test) {
        double[] known = test ? knownInTesting : knownInTraining;
        double[] features = new double[levels + ring.pairs().size()];
        for (int c = 0, i = 0; c < ring.channels(); c++) {
            double gain = Math.exp(gains.values[c]);
            double contact = Math.exp(pink.values[c]);
            double floor = Math.exp(white.values[c]);
            for (int b = 0; b < response.length; b++, i++) {
                features[i] = Math.log(response[b] * (gain * powers[i] + contact * pinkShares[b])
                                + floor * bands.whiteShare(b)
                                + known[i])
                        / 2;
            }
        }
        for (int p = 0; p < ring.pairs().size(); p++) {
            features[levels + p] = powers[levels + ring.channels() + p] / pairScale(powers, p);
        }
        return features;
    }

    /** Adds to this model's gradient, and returns that of the powers. {@code errors} is that of the features. */
    float[] backward(float[] powers, double[] features, double[] errors) {
        float[] gradient = new float[powers.length];
        for (int c = 0, i = 0; c < ring.channels(); c++) {
            double gain = Math.exp(gains.values[c]);
            double contact = Math.exp(pink.values[c]);
            double floor = Math.exp(white.values[c]);
            for (int b = 0; b < response.length; b++, i++) {
                double perPower = errors[i] / 2 / Math.exp(2 * features[i]);
                double ofMuscles = perPower * response[b] * gain * powers[i];
                double ofContact = perPower * response[b] * contact * pinkShares[b];
                gradient[i] = (float) (perPower * response[b] * gain);
                gains.gradient[c] += ofMuscles;
                pink.gradient[c] += ofContact;
                white.gradient[c] += perPower * floor * bands.whiteShare(b);
                for (int k = 0; k < shelves.length; k++) {
                    steps.gradient[k] += (ofMuscles + ofContact) * shelves[k][b];
                }
            }
        }
        for (int p = 0; p < ring.pairs().size(); p++) {
            double error = errors[levels + p];
            gradient[levels + ring.channels() + p] = (float) (error / pairScale(powers, p));
            for (int c : ring.pairs().get(p)) {
                gradient[levels + c] -= (float) (error * features[levels + p] / 2 / variance(powers, c));
            }
        }
        return gradient;
    }

    /** Gain trades against force, so the overall gain is held where it gives forces of the right size. */
    void step(double size) {
        double mean = StatUtils.mean(gains.values);

        for (int c = 0; c < ring.channels(); c++) {
            gains.gradient[c] += EVEN_GAINS * (gains.values[c] - mean) + HELD_SCALE * (mean - usualGain);
        }
        for (int k = 0; k < shelves.length; k++) {
            steps.gradient[k] += FLAT_RESPONSE * ring.channels() * steps.values[k];
        }
        List.of(gains, pink, white, steps).forEach(each -> each.step(size));
        Arrays.setAll(
                response,
                b -> Math.exp(IntStream.range(0, shelves.length)
                        .mapToDouble(k -> steps.values[k] * shelves[k][b])
                        .sum()));
    }

    /** The power of hum and rounding in one of the channels' bands, in training or in testing, whichever is more. */
    double known(int feature) {
        return Math.max(knownInTraining[feature], knownInTesting[feature]);
    }

    double[] gains() {
        return MathArrays.ebeMultiply(amplitudes(gains, lostAtMiddle()), ring.signs());
    }

    double[] pinkRms() {
        return amplitudes(pink, lostAtMiddle());
    }

    double[] whiteRms() {
        return amplitudes(white, 0);
    }

    /** The gain of the response at the centre of a band, before the shelves smooth it. */
    double responseDb(int band) {
        return StatUtils.sum(steps.values, 0, band) / LOG_PER_DB;
    }

    /** The amplifier counts its response from the lowest band, so what goes into it must make up for that. */
    private double lostAtMiddle() {
        return -TrialMeasures.product(steps.values, atMiddle, 0, atMiddle.length);
    }

    private static double[] amplitudes(Unknowns logPowers, double more) {
        return Arrays.stream(logPowers.values)
                .map(value -> Math.exp((value + more) / 2))
                .toArray();
    }

    /** The power of hum and of rounding in each channel's bands, which is measured and not fitted. */
    private static double[] known(Sessions person, boolean test) {
        Bands bands = person.bands();
        double mainsHz = person.device().hum().frequencyHz();
        return person.device().hum().powers(test).stream()
                .flatMapToDouble(lines -> IntStream.range(0, bands.count())
                        .mapToDouble(b -> person.device().roundingPower() * bands.whiteShare(b)
                                + IntStream.range(0, lines.length)
                                        .filter(k -> (k + 1) * mainsHz >= bands.lowHz(b)
                                                && (k + 1) * mainsHz < bands.highHz(b))
                                        .mapToDouble(k -> lines[k])
                                        .sum()))
                .toArray();
    }

    private double pairScale(float[] powers, int pair) {
        int[] channels = ring.pairs().get(pair);
        return Math.sqrt(variance(powers, channels[0]) * variance(powers, channels[1]));
    }

    private double variance(float[] powers, int channel) {
        return powers[levels + channel] + 1e-6;
    }
}
