package myobench.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.model.Model;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every recognizer of EMG on the class path.  */
class RecognizerContractTest {
    private static final Arm ARM = Arm.SMALL;
    private static final List<Trial> TRAINING = ARM.trials(3, 1);
    private static final List<Trial> TEST = ARM.trials(2, 2);
    private static final Block STREAM = Arm.joined(TEST.subList(0, 4));
    private static final Map<String, Model> MODELS = new ConcurrentHashMap<>();

    static List<String> names() {
        return Recognizers.BUILT_IN.all().stream()
                .filter(each -> !each.needsEeg())
                .map(Recognizer::name)
                .toList();
    }

    static Stream<Arguments> models() {
        return names().stream().flatMap(name -> Stream.of(Arguments.of(name, false), Arguments.of(name, true)));
    }

    @Provide
    Arbitrary<String> recognizers() {
        return Arbitraries.of(names());
    }

    private static Model model(String name, boolean calibrated) {
        Model trained = MODELS.computeIfAbsent(name, unused -> ARM.train(name, "", TRAINING));
        return calibrated
                ? MODELS.computeIfAbsent(name + " calibrated", unused -> trained.calibrate(TEST, true, "today"))
                : trained;
    }

    @ParameterizedTest
    @MethodSource("models")
    void tellsPlainGesturesApart(String name, boolean calibrated) {
        assertThat(model(name, calibrated).labels()).isEqualTo(Arm.LABELS);
        assertThat(Arm.accuracy(model(name, calibrated), ARM.trials(2, 3))).isEqualTo(1);
    }

    @Property(tries = 70)
    void blockSizeChangesNothing(
            @ForAll("recognizers") String name,
            @ForAll boolean calibrated,
            @ForAll @Size(max = 6) List<@IntRange(max = 300) Integer> sizes) {
        List<Decision> decisions = new ArrayList<>();
        Decoder decoder = model(name, calibrated).start(decisions::add);
        for (int at = 0, i = 0; at < STREAM.samples(); i = (i + 1) % (sizes.size() + 1)) {
            int next = Math.min(STREAM.samples(), at + (i < sizes.size() ? sizes.get(i) : 1));
            decoder.accept(STREAM.slice(at, next));
            at = next;
        }
        decoder.finish();
        assertThat(decisions).isNotEmpty().isEqualTo(Arm.decode(model(name, calibrated), STREAM));
    }

    @ParameterizedTest
    @MethodSource("models")
    void onceGivesEachContractionOneCommandAndChangesNoDecision(String name, boolean calibrated) {
        Draws draws = new Seed(6).draws();
        Block stream = Block.join(
                4,
                Stream.of(0, 230, 230, 100)
                        .flatMap(angleDeg -> Stream.of(ARM.hold(0, 0, 2, draws), ARM.hold(angleDeg, 1, 1, draws)))
                        .toList());
        Model once = model(name, calibrated).commanding(Settings.Commanding.ONCE);
        List<Decision> decisions = new ArrayList<>();
        Decoder decoder = once.start(decisions::add);
        IntStream.range(0, stream.samples()).forEach(i -> decoder.accept(stream.slice(i, i + 1)));
        decoder.finish();
        List<String> commands = new ArrayList<>();
        decisions.forEach(once.commands(command -> commands.add(command.label())));

        assertThat(commands)
                .startsWith("left", "rest", "up", "rest", "up", "rest", "right")
                .hasSizeLessThan(9);
        assertThat(decisions).isEqualTo(Arm.decode(once, stream));
        assertThat(decisions.stream().map(decision -> decision.measured(Double.NaN, Set.of())))
                .isEqualTo(Arm.decode(model(name, calibrated), stream));
    }

    @Property(tries = 70)
    void aDecisionUsesNoLaterSample(@ForAll("recognizers") String name, @ForAll @IntRange(max = 2000) int cut) {
        List<Decision> early = new ArrayList<>();
        model(name, false).start(early::add).accept(STREAM.slice(0, cut));
        List<Decision> whole = new ArrayList<>();
        model(name, false).start(whole::add).accept(STREAM);
        double cutS = cut / ARM.layout().rateHz();
        assertThat(early)
                .isEqualTo(whole.stream()
                        .filter(decision -> decision.timeS() <= cutS + 1e-9)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("models")
    void aSavedModelDecidesAsBefore(String name, boolean calibrated) throws IOException {
        Model model = model(name, calibrated);
        Path file = Files.createTempFile("model", ".json");
        try {
            Files.writeString(file, Json.text(model.toJson()));
            assertThat(Arm.decode(Model.load(file, Recognizers.BUILT_IN), STREAM))
                    .isEqualTo(Arm.decode(model, STREAM));
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSeedFixesTheModel(String name) {
        assertThat(ARM.train(name, "", TRAINING).toJson())
                .isEqualTo(model(name, false).toJson());
    }

    /** Of 120 trials, chance gets 30 right, with a standard deviation of 4.7. */
    @ParameterizedTest
    @MethodSource("names")
    void shuffledLabelsScoreChance(String name) {
        Model model = ARM.train(name, "", shuffled(ARM.trials(6, 4)));
        assertThat(Arm.accuracy(model, shuffled(ARM.trials(30, 5)))).isBetween(0.1, 0.4);
    }

    @ParameterizedTest
    @MethodSource("names")
    @Tag("slow")
    void takesOtherRatesAndChannelCounts(String name) {
        for (Layout layout : List.of(new Layout(128, 40), new Layout(6000, 3))) {
            Arm arm = new Arm(layout, 0);
            assertThat(Arm.accuracy(arm.train(name, "", arm.trials(3, 1)), arm.trials(1, 2)))
                    .as(layout.describe())
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    @Tag("slow")
    void survivesDeadDuplicatedAndRescaledChannels(String name) {
        List<UnaryOperator<double[]>> faults = List.of(
                sample -> new double[] {sample[0], sample[1], 512, sample[3]},
                sample -> new double[] {sample[0], sample[1], sample[1], sample[3]},
                sample -> Arrays.stream(sample).map(value -> 1e-9 * value).toArray());
        for (UnaryOperator<double[]> fault : faults) {
            Model model = ARM.train(name, "", Arm.changed(TRAINING, fault));
            assertThat(Arm.accuracy(model, Arm.changed(TEST, fault))).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void learnsWithoutRestFromOneTrialEach(String name) {
        Model model = ARM.train(name, "", TRAINING.subList(1, 4));
        assertThat(Arm.accuracy(model, TEST.subList(1, 4))).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("names")
    void tellsActivityFromRestOnOneChannel(String name) {
        Arm arm = new Arm(new Layout(500, 1), 0);
        Model model = arm.train(name, "", arm.trials(1, 1).subList(0, 2));
        assertThat(Arm.accuracy(model, arm.trials(1, 2).subList(0, 2))).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("names")
    void neverGivesNaN(String name) {
        List<Trial> silentRest = new ArrayList<>(TRAINING);
        silentRest.replaceAll(trial -> trial.label().equals("rest") ? new Trial("rest", Block.zeros(500, 4)) : trial);
        for (Model model : List.of(model(name, true), ARM.train(name, "", silentRest))) {
            for (double gain : new double[] {0, 1e-20, 1e20}) {
                double[] values = Arrays.stream(STREAM.values())
                        .map(value -> gain * value)
                        .toArray();
                assertThat(Arm.decode(model, new Block(4, values))).isNotEmpty().allSatisfy(decision -> {
                    assertThat(decision.label()).isIn(Arm.LABELS);
                    assertThat(decision.posteriors().values().stream().reduce(0.0, Double::sum))
                            .isCloseTo(1, within(1e-9));
                });
            }
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void namesWhatItCannotLearnFrom(String name) {
        Map<String, List<Trial>> refused = Map.of(
                "found no trials", List.of(),
                "found only rest", List.of(TRAINING.get(0), TRAINING.get(4)),
                "every channel is flat", Arm.changed(TRAINING, sample -> new double[4]),
                "has the value NaN in channel 2", Arm.changed(TRAINING, sample -> new double[] {1, Double.NaN, 1, 1}),
                "every trial of up is shorter", List.of(TRAINING.get(1), new Trial("up", STREAM.slice(0, 5))),
                "has 8 channels, expected 4", Arm.BAND.trials(1, 1));
        refused.forEach((cause, trials) -> assertThatThrownBy(() -> ARM.train(name, "", trials))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("arm.csv: cannot train " + name)
                .hasMessageContaining(cause));
    }

    @ParameterizedTest
    @MethodSource("names")
    void refusesToDecodeNaN(String name) {
        assertThatThrownBy(() -> Arm.decode(model(name, false), new Block(4, new double[] {0, 0, Double.NaN, 0})))
                .hasMessage("the signal has the value NaN in channel 3");
    }

    private static List<Trial> shuffled(List<Trial> trials) {
        List<String> labels = new ArrayList<>(trials.stream().map(Trial::label).toList());
        new Seed(trials.size()).draws().shuffle(labels);
        return IntStream.range(0, trials.size())
                .mapToObj(i -> new Trial(labels.get(i), trials.get(i).samples()))
                .toList();
    }
}
