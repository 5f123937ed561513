package myobench.system.recognizer.hmm;

import java.util.Arrays;

/**
 * Expected counts of transitions and emissions, and the model that makes them likeliest. That model is the exact
 * optimum within the floors, so a floor never lowers the likelihood.
 */
final class Counts {
    /** In units of the pooled within-class variance. A few repetitions understate how much the next will differ. */
    static final double VARIANCE_FLOOR = 1;

    /** Keeps every transition and every Gaussian possible in every state. */
    static final double PROBABILITY_FLOOR = 1e-3;

    private static final double NEGLIGIBLE = 1e-100;

    private final double[] stays;
    private final double[] moves;
    private final double[][] uses;
    private final double[][] centres;
    private final double[][] sums;
    private final double[][] squares;

    /** Moments are summed around {@code centres}, where a Gaussian that gets no frames also stays. */
    Counts(int states, double[][] centres) {
        this.stays = new double[states - 1];
        this.moves = new double[states - 1];
        this.uses = new double[states][centres.length];
        this.centres = centres;
        this.sums = new double[centres.length][centres[0].length];
        this.squares = new double[centres.length][centres[0].length];
    }

    /** Counts a step out of any state but the last. */
    void transition(int state, double stayed, double moved) {
        stays[state] += stayed;
        moves[state] += moved;
    }

    /** Counts a frame for one Gaussian, with the probability that each state emitted it through that Gaussian. */
    void emission(double[] frame, int gaussian, double[] byState) {
        double weight = 0;
        for (int s = 0; s < uses.length; s++) {
            uses[s][gaussian] += byState[s];
            weight += byState[s];
        }
        for (int d = 0; d < frame.length; d++) {
            double deviation = frame[d] - centres[gaussian][d];
            sums[gaussian][d] += weight * deviation;
            squares[gaussian][d] += weight * deviation * deviation;
        }
    }

    Hmm likeliest() {
        double[] stay = new double[stays.length];
        Arrays.setAll(stay, s -> distribution(new double[] {stays[s], moves[s]})[0]);
        double[][] means = new double[centres.length][centres[0].length];
        double[][] variances = new double[centres.length][centres[0].length];
        for (int m = 0; m < centres.length; m++) {
            double count = NEGLIGIBLE;
            for (double[] state : uses) {
                count += state[m];
            }
            for (int d = 0; d < centres[m].length; d++) {
                double shift = sums[m][d] / count;
                means[m][d] = centres[m][d] + shift;
                variances[m][d] = Math.max(VARIANCE_FLOOR, squares[m][d] / count - shift * shift);
            }
        }
        return new Hmm(stay, Arrays.stream(uses).map(Counts::distribution).toArray(double[][]::new), means, variances);
    }

    /** Gives the rarest outcomes the floor, and shares what is left in proportion to the other counts. */
    static double[] distribution(double[] counts) {
        double[] rising =
                Arrays.stream(counts).map(count -> count + NEGLIGIBLE).sorted().toArray();
        double free = 1;
        double remaining = Arrays.stream(rising).sum();
        for (int i = 0; rising[i] * free / remaining < PROBABILITY_FLOOR; i++) {
            free -= PROBABILITY_FLOOR;
            remaining -= rising[i];
        }
        double scale = free / remaining;
        return Arrays.stream(counts)
                .map(count -> Math.max(PROBABILITY_FLOOR, (count + NEGLIGIBLE) * scale))
                .toArray();
    }
}
