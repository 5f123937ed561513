package myobench.system.recognizer.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.Seed;
import myobench.system.feature.Examples;
import myobench.system.learning.KMeans;

/** Learns the latent states and the class coefficients together. One instance is one run. */
final class VariationalEm {
    /** Lets a state that has lost all its windows fall back on all of them. */
    private static final double LEAST_WEIGHT = 1e-100;

    private final List<List<double[]>> trials = new ArrayList<>();
    private final int[] labels;
    private final List<Inference> inferences = new ArrayList<>();
    private List<Gaussian> states;
    private double[][] eta;

    /** Starts from K-means within each label, on a logarithmic scale, so that no label starts without a state. */
    VariationalEm(List<Examples.Row> rows, int labelCount, int stateCount, Seed seed) {
        var byTrial = rows.stream()
                .collect(Collectors.groupingBy(Examples.Row::trial, TreeMap::new, Collectors.toList()))
                .values();
        byTrial.forEach(trial -> trials.add(Examples.vectors(trial)));
        labels = byTrial.stream().mapToInt(trial -> trial.get(0).label()).toArray();
        List<double[]> centres = new ArrayList<>();
        int groups = stateCount >= labelCount ? labelCount : 1;
        int[] firstOfGroup = new int[groups + 1];
        for (int group = 0; group < groups; group++) {
            int wanted = group;
            List<double[]> points = rows.stream()
                    .filter(row -> row.label() % groups == wanted)
                    .map(row -> logs(row.vector()))
                    .toList();
            centres.addAll(Arrays.asList(KMeans.centres(points, (stateCount + group) / groups, seed.child(group))));
            firstOfGroup[group + 1] = centres.size();
        }
        for (int t = 0; t < labels.length; t++) {
            int first = firstOfGroup[labels[t] % groups];
            double[][] own =
                    centres.subList(first, firstOfGroup[labels[t] % groups + 1]).toArray(double[][]::new);
            double[][] phi = new double[trials.get(t).size()][centres.size()];
            for (int n = 0; n < phi.length; n++) {
                phi[n][first + KMeans.nearest(own, logs(trials.get(t).get(n)))] = 1;
            }
            inferences.add(Inference.from(phi));
        }
        states = fitStates(centres.size());
        eta = new Softmax(inferences, labels).improve(new double[labelCount][centres.size()]);
    }

    /** One E step and one M step. */
    void improve() {
        for (int t = 0; t < labels.length; t++) {
            inferences.set(t, inferences.get(t).sweep(Inference.logDensities(states, trials.get(t)), eta, labels[t]));
        }
        states = fitStates(states.size());
        eta = new Softmax(inferences, labels).improve(eta);
    }

    List<Gaussian> states() {
        return states;
    }

    double[][] eta() {
        return eta;
    }

    private List<Gaussian> fitStates(int count) {
        List<double[]> units = trials.stream().flatMap(List::stream).toList();
        List<double[]> phi =
                inferences.stream().flatMap(each -> Arrays.stream(each.phi())).toList();
        return IntStream.range(0, count)
                .mapToObj(k -> Gaussian.fit(
                        units,
                        phi.stream()
                                .mapToDouble(window -> window[k] + LEAST_WEIGHT)
                                .toArray()))
                .toList();
    }

    private static double[] logs(double[] unit) {
        return Arrays.stream(unit).map(value -> Math.log(value + 0.01)).toArray();
    }
}
