package myobench.scenarios.twins;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.simulator.RecordingPlan;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.body.MuscleGeometry;
import myobench.simulator.neuron.PoolModel;

/**
 * What each muscle of a twin gives at the electrodes, at any force. Motor units fire independently, so a muscle's
 * power is the sum of each MUAP's energy times its unit's rate.
 *
 * <p>A vector of powers holds each channel's bands, then each channel's power after {@link Bands#differenceLag}, and
 * then the same for the product of each pair of the {@link Ring}.
 */
final class MusclePowers {
    /** Forces are tabulated in even steps of their logarithm, up to the maximum. */
    private static final int FORCES = 44;

    private static final double LOG_STEP = 0.18;
    /** Force is never still, so each is blurred by these shifts of its logarithm. They lean upwards, as units stop late. */
    private static final double[] BLUR = {-0.12, -0.04, 0.02, 0.06, 0.1, 0.14, 0.2, 0.28};

    private final Bands bands;
    private final Ring ring;
    /** By muscle and force. */
    private final float[][][] table;

    MusclePowers(RecordingPlan plan, Bands bands, Ring ring) {
        this.bands = bands;
        this.ring = ring;
        double rateHz = plan.setup().amplifier().rateHz();
        int samples = plan.muapSamples();
        double[][] bandWeights = bandWeights(samples, rateHz);
        // A MUAP that aliases has another energy at each phase of the sampling.
        int phases = plan.setup().amplifier().aliasingHz() > 0 ? (int) Math.ceil(1000 / rateHz) : 1;
        double[] efforts = IntStream.range(0, FORCES)
                .boxed()
                .flatMapToDouble(f -> Arrays.stream(BLUR).map(shift -> Math.exp((f + 1 - FORCES) * LOG_STEP + shift)))
                .toArray();
        List<MuscleGeometry> muscles = plan.anatomy().muscles();
        table = new float[muscles.size()][FORCES][size()];
        for (int m = 0; m < table.length; m++) {
            List<MotorUnit> units = muscles.get(m).units();
            double[][] ratesHz = new PoolModel(units.size()).ratesHz(efforts);
            for (int u = 0; u < units.size(); u++) {
                float[] energies = new float[size()];
                for (int phase = 0; phase < phases; phase++) {
                    addEnergies(
                            plan.muap(units.get(u), samples, (double) phase / phases)
                                    .byChannel(),
                            bandWeights,
                            Bands.differenceLag(rateHz),
                            energies);
                }
                for (int e = 0; e < efforts.length; e++) {
                    add((float) (ratesHz[e][u] / rateHz / phases / BLUR.length), energies, table[m][e / BLUR.length]);
                }
            }
        }
    }

    int muscles() {
        return table.length;
    }

    int size() {
        return ring.channels() * (bands.count() + 1) + ring.pairs().size();
    }

    /** Adds a muscle's powers at a share of its maximal force. */
    void addAt(int muscle, double force, float[] sum) {
        double place = place(force);
        int below = (int) place;
        add((float) (1 - (place - below)), table[muscle][below], sum);
        add((float) (place - below), table[muscle][below + 1], sum);
    }

    /** How a weighted sum of those powers changes with the force. */
    double slope(int muscle, double force, float[] weights) {
        int below = (int) place(force);
        float[] lower = table[muscle][below];
        float[] upper = table[muscle][below + 1];
        float sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (upper[i] - lower[i]);
        }
        return sum / LOG_STEP / force;
    }

    private static double place(double force) {
        return Math.max(0, Math.min(FORCES - 1.000_001, FORCES - 1 + Math.log(force) / LOG_STEP));
    }

    private static void add(float weight, float[] values, float[] sum) {
        for (int i = 0; weight != 0 && i < sum.length; i++) {
            sum[i] += weight * values[i];
        }
    }

    /** The energy in a band is a weighted sum of the autocorrelation, with the weights of an ideal band-pass. */
    private double[][] bandWeights(int lags, double rateHz) {
        double[][] weights = new double[bands.count()][lags];
        for (int b = 0; b < weights.length; b++) {
            double low = 2 * Math.PI * bands.lowHz(b) / rateHz;
            double high = 2 * Math.PI * bands.highHz(b) / rateHz;
            Arrays.setAll(
                    weights[b],
                    lag -> lag == 0
                            ? (high - low) / Math.PI
                            : 2 * (Math.sin(high * lag) - Math.sin(low * lag)) / (Math.PI * lag));
        }
        return weights;
    }

    private void addEnergies(double[][] muap, double[][] bandWeights, int lag, float[] energies) {
        int samples = muap[0].length;
        double[][] differences = new double[muap.length][];
        double[] autocorrelation = new double[samples];
        int at = 0;
        for (int c = 0; c < muap.length; c++) {
            Arrays.fill(autocorrelation, 0);
            for (int i = 0; i < samples; i++) {
                for (int j = i; j < samples; j++) {
                    autocorrelation[j - i] += muap[c][i] * muap[c][j];
                }
            }
            for (double[] weights : bandWeights) {
                energies[at++] += (float) Math.max(0, TrialMeasures.product(weights, autocorrelation, 0, samples));
            }
            differences[c] = TrialMeasures.difference(muap[c], lag);
        }
        for (double[] difference : differences) {
            energies[at++] += (float) TrialMeasures.product(difference, difference, 0, samples);
        }
        for (int[] pair : ring.pairs()) {
            energies[at++] += (float) TrialMeasures.product(differences[pair[0]], differences[pair[1]], 0, samples);
        }
    }
}
