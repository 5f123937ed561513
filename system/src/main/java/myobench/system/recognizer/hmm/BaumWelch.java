package myobench.system.recognizer.hmm;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Seed;
import myobench.system.learning.KMeans;

/** Trains one model on segments of frames: a K-means start, then expectation-maximisation. */
final class BaumWelch {
    private BaumWelch() {}

    static Hmm train(List<double[][]> segments, HmmOptions options, Seed seed) {
        Hmm model = start(segments, options, seed);
        for (int round = 0; round < options.iterations(); round++) {
            model = improve(model, segments);
        }
        return model;
    }

    /** One round. The result is at least as likely as the model. */
    static Hmm improve(Hmm model, List<double[][]> segments) {
        Counts counts = new Counts(model.states(), model.means());
        Emissions emissions = new Emissions(model);
        Trellis trellis = new Trellis(model);
        for (double[][] segment : segments) {
            expect(model, emissions, trellis, segment, counts);
        }
        return counts.likeliest();
    }

    private static void expect(Hmm model, Emissions emissions, Trellis trellis, double[][] segment, Counts counts) {
        List<Emissions.Densities> densities =
                Arrays.stream(segment).map(emissions::at).toList();
        double[][] logs = densities.stream().map(Emissions.Densities::logStates).toArray(double[][]::new);
        double[][] alpha = trellis.forward(logs);
        double[][] beta = trellis.backward(logs);
        double total = Trellis.logLikelihood(alpha);
        double[] occupancy = new double[model.states()];
        double[] byState = new double[model.states()];
        for (int t = 0; t < segment.length; t++) {
            for (int s = 0; s < occupancy.length; s++) {
                occupancy[s] = Math.exp(alpha[t][s] + beta[t][s] - total);
                if (t + 1 < segment.length && s + 1 < occupancy.length) {
                    double stayed =
                            Math.exp(alpha[t][s] + trellis.logStay[s] + logs[t + 1][s] + beta[t + 1][s] - total);
                    counts.transition(s, stayed, Math.max(0, occupancy[s] - stayed));
                }
            }
            Emissions.Densities here = densities.get(t);
            for (int m = 0; m < here.gaussians().length; m++) {
                for (int s = 0; s < occupancy.length; s++) {
                    byState[s] = occupancy[s] * model.weights()[s][m] * here.gaussians()[m] / here.states()[s];
                }
                counts.emission(segment[t], m, byState);
            }
        }
    }

    /** Gives each frame wholly to its state in the partition, and to the nearest K-means centre. */
    private static Hmm start(List<double[][]> segments, HmmOptions options, Seed seed) {
        int states = options.stateCount();
        double[][] centres =
                KMeans.centres(segments.stream().flatMap(Arrays::stream).toList(), options.mixtureCount(), seed);
        Counts counts = new Counts(states, centres);
        for (double[][] segment : segments) {
            int[] path = options.partition().states(segment, states);
            for (int t = 0; t < segment.length; t++) {
                double[] byState = new double[states];
                byState[path[t]] = 1;
                counts.emission(segment[t], KMeans.nearest(centres, segment[t]), byState);
                if (t + 1 < segment.length && path[t] + 1 < states) {
                    int moved = path[t + 1] > path[t] ? 1 : 0;
                    counts.transition(path[t], 1 - moved, moved);
                }
            }
        }
        return counts.likeliest();
    }
}
