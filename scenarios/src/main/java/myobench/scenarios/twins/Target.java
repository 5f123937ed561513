package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.signals.Segment;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a twin should give for one label in one role.
 *
 * @param features the level of each channel's bands, and then the correlation of each pair of the {@link Ring}
 * @param single whether it is one repetition, and not the mean of them all
 * @param parent the index of the target that this one is a variant of, or -1
 */
record Target(String label, boolean test, double[] features, boolean single, int parent) {
    /** More repetitions than this average out, and are not worth listing. */
    private static final int MOST_LISTED = 6;

    /**
     * The targets of a person. Part of what sets their testing apart from their training is the luck of a few
     * repetitions, which the twin will have as well; so the difference is shrunk by that part.
     */
    static List<Target> of(Sessions person, Ring ring, Dynamics dynamics) {
        Map<String, List<TrialMeasures>> train = person.train().trials();
        Map<String, List<TrialMeasures>> test =
                person.test() == null ? Map.of() : person.test().trials();
        Variance ofGestures = lasting(person, person.labels(), dynamics.repetitions());
        Variance ofRest = lasting(person, List.of(Segment.REST), dynamics.rest());
        int levels = ring.channels() * person.bands().count();
        List<Target> targets = new ArrayList<>();
        Stream.concat(train.keySet().stream(), test.keySet().stream())
                .distinct()
                .forEach(label -> {
                    List<TrialMeasures> trained = train.getOrDefault(label, test.get(label));
                    double[] first = features(Objects.requireNonNull(trained), ring);
                    double[] second = features(test.getOrDefault(label, trained), ring);
                    double[] change = MathArrays.ebeSubtract(second, first);
                    double common = StatUtils.mean(change, 0, levels);
                    Variance lasting = label.equals(Segment.REST) ? ofRest : ofGestures;
                    double keptCommon = Math.sqrt(lasting.common());
                    double keptSpatial = Math.sqrt(lasting.spatial());
                    for (int i = 0; i < change.length; i++) {
                        double shared = i < levels ? common : 0;
                        double undone = ((1 - keptCommon) * shared + (1 - keptSpatial) * (change[i] - shared)) / 2;
                        first[i] += undone;
                        second[i] -= undone;
                    }
                    targets.add(new Target(label, false, first, false, -1));
                    if (!test.isEmpty()) {
                        targets.add(new Target(label, true, second, false, targets.size() - 1));
                    }
                });
        int means = targets.size();
        for (int t = 0; t < means; t++) {
            Target mean = targets.get(t);
            List<TrialMeasures> trials = (mean.test() ? test : train).getOrDefault(mean.label(), List.of());
            for (int i = 0; !mean.isRest() && trials.size() <= MOST_LISTED && i < trials.size(); i++) {
                targets.add(new Target(mean.label(), mean.test(), features(trials.subList(i, i + 1), ring), true, t));
            }
        }
        return targets;
    }

    /** The mean over trials. Correlations are as if no leads were the other way round. */
    static double[] features(List<TrialMeasures> trials, Ring ring) {
        return Variance.mean(trials.stream()
                .map(trial -> DoubleStream.concat(
                                Arrays.stream(trial.bandLevels()),
                                ring.pairs().stream()
                                        .mapToDouble(pair -> ring.signs()[pair[0]]
                                                * ring.signs()[pair[1]]
                                                * trial.correlations()[pair[0]][pair[1]]))
                        .toArray())
                .toList());
    }

    boolean isRest() {
        return label.equals(Segment.REST);
    }

    /** The share of the variance between training and testing that the luck of these labels' repetitions leaves. */
    private static Variance lasting(Sessions person, List<String> labels, Variance repetitions) {
        Sessions.Session train = person.train();
        Sessions.Session test = Objects.requireNonNullElse(person.test(), train);
        List<String> both = labels.stream()
                .filter(label ->
                        train.trials().containsKey(label) && test.trials().containsKey(label))
                .toList();
        Variance drift = Variance.of(both.stream()
                .map(label -> MathArrays.ebeSubtract(levels(test, label), levels(train, label)))
                .toList());
        double luck = both.stream()
                .mapToDouble(label -> 1.0 / train.counts().getOrDefault(label, 1)
                        + 1.0 / test.counts().getOrDefault(label, 1))
                .average()
                .orElse(0);
        return new Variance(
                left(drift.common(), luck * repetitions.common()), left(drift.spatial(), luck * repetitions.spatial()));
    }

    private static double[] levels(Sessions.Session session, String label) {
        return Variance.mean(session.trials().getOrDefault(label, List.of()).stream()
                .map(TrialMeasures::levels)
                .toList());
    }

    private static double left(double observed, double luck) {
        return luck > 0 && observed > 0 ? Math.max(0, 1 - luck / observed) : 1;
    }
}
