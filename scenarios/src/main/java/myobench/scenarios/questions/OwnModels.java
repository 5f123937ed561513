package myobench.scenarios.questions;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.system.feature.Feature;

/** Answers the questions in which a model is trained and tested on the same person. */
final class OwnModels {
    private static final UnaryOperator<double[]> UNCHANGED = UnaryOperator.identity();

    private final Person person;
    private final int channels;

    private OwnModels(Person person) {
        this.person = person;
        channels = person.layout().channels();
    }

    static Map<Question, Answer> answers(Person person) {
        OwnModels models = new OwnModels(person);
        Map<Question, Answer> answers = new EnumMap<>(Question.class);
        for (Question question : EnumSet.complementOf(EnumSet.of(Question.OTHER_PEOPLE))) {
            answers.put(question, person.problem().map(Answer::leftOut).orElseGet(() -> models.answer(question)));
        }
        return answers;
    }

    private Answer answer(Question question) {
        Answer oneChannel = Answer.leftOut("there is only one channel");
        return switch (question) {
            case AS_RECORDED -> withAll(FeatureSet.HUDGINS);
            case HALF_THE_CHANNELS -> channels < 2 ? oneChannel : withOnly(Feature.HUDGINS, every(2, channels));
            // Every third channel, or as far apart as three can lie.
            case THREE_CHANNELS ->
                channels < 3
                        ? Answer.leftOut("there are fewer than 3 channels")
                        : withOnly(Feature.HUDGINS, every(Math.min(3, (channels - 1) / 2), 3));
            case LOW_RATE -> withAll(FeatureSet.HUDGINS_AT_LOW_RATE);
            case SHORT_WINDOW -> withAll(FeatureSet.HUDGINS_OF_SHORT_WINDOWS);
            case ONE_REPETITION -> accuracy(FeatureSet.HUDGINS, firstRepetition(), UNCHANGED, UNCHANGED);
            case MAV_ALONE -> withOnly(List.of(Feature.MAV), every(1, channels));
            case ZC_AND_SSC_ALONE -> withOnly(List.of(Feature.ZC, Feature.SSC), every(1, channels));
            case LOG_COVARIANCE -> withAll(FeatureSet.LOG_COVARIANCE);
            case TURNED -> channels < 2 ? oneChannel : turned();
            case OTHER_PEOPLE -> throw new IllegalArgumentException(question + " takes more than one person");
        };
    }

    private Answer withAll(FeatureSet set) {
        return accuracy(set, person.train(), UNCHANGED, UNCHANGED);
    }

    private Answer withOnly(List<Feature> features, int[] kept) {
        UnaryOperator<double[]> pick = picking(features, kept);
        return accuracy(FeatureSet.HUDGINS, person.train(), pick, pick);
    }

    /** In the test, each channel has the signal of the one before it. */
    private Answer turned() {
        int[] sources = IntStream.range(0, channels)
                .map(c -> Math.floorMod(c - 1, channels))
                .toArray();
        return accuracy(FeatureSet.HUDGINS, person.train(), UNCHANGED, picking(Feature.HUDGINS, sources));
    }

    private Answer accuracy(
            FeatureSet set,
            List<TrialFeatures> train,
            UnaryOperator<double[]> inTraining,
            UnaryOperator<double[]> inTest) {
        return set.problem(person.layout())
                .map(Answer::leftOut)
                .orElseGet(() -> PlainLda.accuracy(
                        PlainLda.windows(train, set, inTraining), PlainLda.windows(person.test(), set, inTest)));
    }

    private List<TrialFeatures> firstRepetition() {
        Set<String> seen = new HashSet<>();
        return person.train().stream().filter(trial -> seen.add(trial.label())).toList();
    }

    /** At most {@code most} channels, from the first on. */
    private int[] every(int step, int most) {
        return IntStream.iterate(0, c -> c < channels, c -> c + step)
                .limit(most)
                .toArray();
    }

    /** Picks some features of some channels from a vector of all the Hudgins features. */
    private UnaryOperator<double[]> picking(List<Feature> features, int[] kept) {
        int[] columns = features.stream()
                .flatMapToInt(feature -> Arrays.stream(kept).map(c -> Feature.HUDGINS.indexOf(feature) * channels + c))
                .toArray();
        return vector ->
                Arrays.stream(columns).mapToDouble(column -> vector[column]).toArray();
    }
}
