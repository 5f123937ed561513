package myobench.papers.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.papers.SubjectTrials;
import myobench.reports.Figure;
import myobench.signals.Block;
import myobench.system.Trial;
import myobench.system.recognizer.bayes.Strategies;
import myobench.system.recognizer.bayes.Strategies.Strategy;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Han and Jo's pictures of what a model has learnt: their figures 7 to 10, and their table V. */
final class StrategyFigures {
    /** The states that are named for a motion hold this much of its weight. */
    private static final double MAJOR_SHARE = 0.9;

    private static final int MOST_MAJOR = 4;
    private static final int MOST_SUBJECTS = 5;
    private static final int MOST_CURVES = 12;

    private StrategyFigures() {}

    static Figure states(Strategies model) {
        List<double[]> states = model.states();
        double[][] values = new double[states.get(0).length][];
        Arrays.setAll(values, c -> states.stream().mapToDouble(mean -> mean[c]).toArray());
        return new Figure.HeatMap(
                "Latent states",
                "Each state's mean MAV, as a share of the channel's highest, in the first subject's model of both efforts.",
                "Channel",
                numbered(values.length),
                "State",
                numbered(states.size()),
                values);
    }

    static Figure efforts(Strategies model, List<Trial> low, List<Trial> high) {
        Map<String, Strategy> strong = byLabel(model, high);
        List<List<String>> rows = new ArrayList<>();
        byLabel(model, low).forEach((label, weak) -> {
            Strategy other = strong.getOrDefault(label, weak);
            double scale = MathArrays.safeNorm(other.mean()) / MathArrays.safeNorm(weak.mean());
            rows.add(List.of(
                    label,
                    major(weak),
                    major(other),
                    Numbers.fixed(Strategies.distance(weak.mean(), other.mean()), 3),
                    Numbers.fixed(Strategies.distance(MathArrays.scale(scale, weak.mean()), other.mean()), 3)));
        });
        return new Figure.Table(
                "Low against high effort",
                "The first subject's main states with their weights, and the extended Jaccard distance between the two"
                        + " strategies. What is left of it at equal size is a change of pattern, not of strength.",
                List.of("Motion", "States at low effort", "States at high effort", "Distance", "At equal size"),
                rows);
    }

    /** The similarity matrix and the dendrogram of every subject's motions, in one model of them all. */
    static List<Figure> kinship(Strategies pooled, List<SubjectTrials> subjects) {
        List<SubjectTrials> shown = subjects.subList(0, Math.min(MOST_SUBJECTS, subjects.size()));
        Map<String, Map<String, double[]>> byMotion = new LinkedHashMap<>();
        for (SubjectTrials each : shown) {
            byLabel(pooled, each.test())
                    .forEach((label, strategy) -> byMotion.computeIfAbsent(label, unused -> new LinkedHashMap<>())
                            .put(label + ", subject " + each.subject(), strategy.mean()));
        }
        Map<String, double[]> means = new LinkedHashMap<>();
        byMotion.values().forEach(means::putAll);
        List<String> names = List.copyOf(means.keySet());
        double[][] distances = means.values().stream()
                .map(a -> means.values().stream()
                        .mapToDouble(b -> Strategies.distance(a, b))
                        .toArray())
                .toArray(double[][]::new);
        String source = "at high effort, in one model of all subjects.";
        return List.of(
                new Figure.HeatMap(
                        "Similarity of strategies",
                        "One less the extended Jaccard distance between the strategies " + source
                                + " Columns are numbered as the rows are.",
                        "",
                        IntStream.range(0, names.size())
                                .mapToObj(i -> names.get(i) + " (" + (i + 1) + ")")
                                .toList(),
                        "",
                        numbered(names.size()),
                        Arrays.stream(distances)
                                .map(row -> Arrays.stream(row).map(d -> 1 - d).toArray())
                                .toArray(double[][]::new)),
                new Figure.Dendrogram(
                        "Clusters of strategies",
                        "Average linkage of the strategies " + source,
                        "Extended Jaccard distance",
                        Clustering.tree(names, distances)));
    }

    static Figure change(Strategies model, Block signal, String motion) {
        List<Strategy> path = model.follow(signal);
        double[] timesS = path.stream().mapToDouble(Strategy::timeS).toArray();
        String answers = IntStream.range(0, path.size())
                .filter(t ->
                        t == 0 || !path.get(t).label().equals(path.get(t - 1).label()))
                .limit(MOST_CURVES)
                .mapToObj(t -> path.get(t).label() + " from " + Numbers.fixed(timesS[t], 2) + " s")
                .collect(Collectors.joining(", "));
        return new Figure.Lines(
                "A strategy through a change of motion",
                "The mean vector of each window, as the first subject goes from rest into " + motion
                        + ". The online rule answers " + answers + ".",
                "Time (s)",
                "MAV, as a share of the channel's highest",
                false,
                IntStream.range(0, Math.min(MOST_CURVES, model.states().get(0).length))
                        .mapToObj(c -> new Figure.Series(
                                "channel " + (c + 1),
                                timesS,
                                path.stream()
                                        .mapToDouble(each -> each.mean()[c])
                                        .toArray()))
                        .toList());
    }

    private static Map<String, Strategy> byLabel(Strategies model, List<Trial> trials) {
        Map<String, Strategy> strategies = new LinkedHashMap<>();
        trials.stream()
                .collect(Collectors.groupingBy(
                        Trial::label, LinkedHashMap::new, Collectors.mapping(Trial::samples, Collectors.toList())))
                .forEach((label, repetitions) ->
                        model.explain(repetitions).ifPresent(strategy -> strategies.put(label, strategy)));
        return strategies;
    }

    private static String major(Strategy strategy) {
        double[] shares = strategy.shares();
        List<Integer> order = IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -shares[k]))
                .limit(MOST_MAJOR)
                .toList();
        double[] falling = order.stream().mapToDouble(k -> shares[k]).toArray();
        return IntStream.range(0, order.size())
                .filter(rank -> StatUtils.sum(falling, 0, rank) < MAJOR_SHARE)
                .mapToObj(rank -> (order.get(rank) + 1) + " (" + Numbers.fixed(falling[rank], 2) + ")")
                .collect(Collectors.joining(", "));
    }

    private static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
}
