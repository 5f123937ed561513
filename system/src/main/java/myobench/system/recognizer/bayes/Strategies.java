package myobench.system.recognizer.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import myobench.signals.Block;
import myobench.system.Decoder;
import myobench.system.feature.Windowing;
import myobench.system.math.Vectors;
import myobench.system.model.Model;

/** Han and Jo's strategy analysis: how a trained model explains a stretch of signal by its latent states. */
public final class Strategies {
    /**
     * How a stretch of signal is explained.
     *
     * @param timeS the end of the stretch
     * @param shares the weight of each latent state, eq. 13
     * @param mean the mean vector of eq. 14: each channel's MAV as a share of its maximal contraction
     * @param label the answer of eq. 11
     */
    public record Strategy(double timeS, double[] shares, double[] mean, String label) {}

    private final Model model;
    private final BayesClassifier classifier;

    private Strategies(Model model, BayesClassifier classifier) {
        this.model = model;
        this.classifier = classifier;
    }

    /** Empty for the model of any other recognizer. */
    public static Optional<Strategies> of(Model model) {
        return model.classifier() instanceof BayesClassifier bayes
                ? Optional.of(new Strategies(model, bayes))
                : Optional.empty();
    }

    /** Eq. 15, the extended Jaccard distance: 0 for equal vectors, 1 for those with no muscle in common. */
    public static double distance(double[] a, double[] b) {
        double shared = Vectors.dot(a, b);
        double union = Vectors.dot(a, a) + Vectors.dot(b, b) - shared;
        return union > 0 ? Math.max(0, 1 - shared / union) : 0;
    }

    /** The mean vector of each latent state. */
    public List<double[]> states() {
        return classifier.states().stream().map(state -> state.mean().clone()).toList();
    }

    /** The offline rule on whole trials of one motion; empty when all are shorter than a window. */
    public Optional<Strategy> explain(List<Block> trials) {
        List<double[]> units =
                trials.stream().flatMap(trial -> units(trial).stream()).toList();
        return units.isEmpty() ? Optional.empty() : Optional.of(strategy(units, units.size() - 1));
    }

    /** The online rule on each window. */
    public List<Strategy> follow(Block signal) {
        List<Strategy> strategies = new ArrayList<>();
        units(signal).forEach(unit -> strategies.add(strategy(List.of(unit), strategies.size())));
        return strategies;
    }

    private List<double[]> units(Block signal) {
        List<double[]> units = new ArrayList<>();
        Decoder decoder =
                model.feeding(wired -> units.addAll(classifier.frontEnd().features(wired, classifier::unit)));
        decoder.accept(signal);
        return units;
    }

    private Strategy strategy(List<double[]> units, int lastWindow) {
        Inference inference = Inference.of(classifier.states(), units);
        // The prior of eq. 6 weighs as much as one window, and would drown a strategy of only one.
        double[] shares = units.size() == 1 ? inference.meanPhi() : inference.shares();
        double[] mean = new double[classifier.highest().length];
        for (int k = 0; k < shares.length; k++) {
            Vectors.addScaled(mean, shares[k], classifier.states().get(k).mean());
        }
        Windowing windows = classifier.frontEnd().windows();
        String label = classifier.labels().get(Vectors.highest(classifier.scores(inference)));
        return new Strategy(windows.endS(lastWindow), shares, mean, label);
    }
}
