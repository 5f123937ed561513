package myobench.system.recognizer.eeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Recognizer;
import myobench.system.Recognizers;
import myobench.system.Trial;
import myobench.system.model.Model;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** What holds for every recognizer of EEG on the class path. */
class EegContractTest {
    private static final Cortex HEAD = Cortex.SMALL;
    private static final List<Trial> TRAINING = HEAD.trials(5, 1);
    private static final List<Trial> TEST = HEAD.trials(2, 2);
    private static final Block STREAM = Arm.joined(TEST.subList(0, 3));
    private static final Map<String, Model> MODELS = new ConcurrentHashMap<>();

    @Provide
    Arbitrary<String> recognizers() {
        return Arbitraries.of(Recognizers.BUILT_IN.all().stream()
                .filter(Recognizer::needsEeg)
                .map(Recognizer::name)
                .toList());
    }

    /** Those, and each of their other ways to see a rhythm. */
    @Provide
    Arbitrary<String> seeingPower() {
        return Arbitraries.oneOf(
                recognizers(),
                Arbitraries.of(
                        "eeg-csp bands: single",
                        "eeg-svc electrodes: 4",
                        "eeg-rhythm measure: coarse-entropy-rate",
                        "eeg-rhythm measure: gaussian-entropy-rate",
                        "eeg-rhythm measure: spectral-entropy",
                        "eeg-rhythm measure: wavelet-entropy"));
    }

    @Provide
    Arbitrary<String> every() {
        return Arbitraries.oneOf(
                seeingPower(), Arbitraries.of("eeg-svc input: samples", "eeg-lms target: level", "eeg-lms taps: 500"));
    }

    private static Model model(String choice) {
        return MODELS.computeIfAbsent(choice, unused -> HEAD.train(choice, TRAINING));
    }

    @Property
    void tellsWhichRhythmIsGone(@ForAll("seeingPower") String choice) {
        assertThat(model(choice).labels()).isEqualTo(Cortex.LABELS);
        assertThat(Arm.accuracy(model(choice), TEST)).isEqualTo(1);
    }

    @Property(tries = 60)
    void blockSizeChangesNothing(
            @ForAll("every") String choice, @ForAll @Size(max = 6) List<@IntRange(max = 300) Integer> sizes) {
        List<Decision> decisions = new ArrayList<>();
        Decoder decoder = model(choice).start(decisions::add);
        for (int at = 0, i = 0; at < STREAM.samples(); i = (i + 1) % (sizes.size() + 1)) {
            int next = Math.min(STREAM.samples(), at + (i < sizes.size() ? sizes.get(i) : 1));
            decoder.accept(STREAM.slice(at, next));
            double nowS = next / HEAD.rateHz();
            assertThat(decisions).noneMatch(decision -> decision.timeS() > nowS + 1e-9);
            at = next;
        }
        decoder.finish();
        assertThat(decisions).isNotEmpty().isEqualTo(Arm.decode(model(choice), STREAM));
    }

    @Property
    void aSavedModelDecidesAsBefore(@ForAll("every") String choice) throws IOException {
        assertThat(Arm.decode(reloaded(HEAD.train(choice, TRAINING).toJson()), STREAM))
                .isEqualTo(Arm.decode(model(choice), STREAM));
    }

    @Example
    void aCalibrationFindsItsElectrodesByName() {
        for (String choice : List.of("eeg-csp", "eeg-csp sites: [C3, C4]")) {
            Model calibrated = model(choice).calibrate(HEAD.trials(3, 6), false, "today.edf");
            assertThat(calibrated.toJson().at("/calibrations/0/parameters")).hasSize(1);
            assertThat(Arm.accuracy(calibrated, TEST)).isEqualTo(1);
        }
    }

    /** An HMM decides on each window of 128 ms, every 32 ms, only once it has seen what follows. */
    @Example
    void aFusedHalfThatWaitsIsToldOfTheEnd() {
        List<Decision> decisions = Arm.decode(model("eeg-fusion eeg: hmm"), STREAM);
        assertThat(decisions.get(decisions.size() - 1).toS()).isCloseTo(6, within(0.032));
    }

    @Property
    void aModelWithoutOneOfItsChannelsIsRefused(@ForAll("recognizers") String name) {
        JsonNode json = model(name).toJson().deepCopy();
        ((ArrayNode) json.get("parameters").findValue("inlet").get("channels")).remove(0);
        assertThatThrownBy(() -> reloaded(json)).hasMessageContaining("the model is damaged");
    }

    /** Of 90 trials, chance gets 30 right, with a standard deviation of 4.5. */
    @Property
    void shuffledLabelsScoreChance(@ForAll("recognizers") String name) {
        Model model = HEAD.train(name, shuffled(HEAD.trials(6, 4)));
        assertThat(Arm.accuracy(model, shuffled(HEAD.trials(30, 5)))).isBetween(0.18, 0.48);
    }

    @Property
    void takesOtherRates(@ForAll("recognizers") String name) {
        for (double rateHz : new double[] {128, 2048}) {
            Cortex head = new Cortex(rateHz, HEAD.names());
            assertThat(Arm.accuracy(head.train(name, head.trials(4, 1)), head.trials(1, 2)))
                    .as(rateHz + " Hz")
                    .isEqualTo(1);
        }
    }

    @Property
    void survivesDeadDuplicatedOffsetAndRescaledChannels(@ForAll("recognizers") String name) {
        List<UnaryOperator<double[]>> faults = List.of(
                sample -> new double[] {sample[0], sample[1], 512, sample[3], sample[4], sample[5]},
                sample -> new double[] {sample[0], sample[1], sample[1], sample[3], sample[4], sample[5]},
                sample -> Arrays.stream(sample).map(value -> 30_000 + value).toArray(),
                sample -> Arrays.stream(sample).map(value -> 1e-6 * value).toArray());
        for (UnaryOperator<double[]> fault : faults) {
            Model model = HEAD.train(name, HEAD.named(Arm.changed(TRAINING, fault)));
            assertThat(Arm.accuracy(model, Arm.changed(TEST, fault))).isEqualTo(1);
        }
    }

    @Property
    void neverGivesNaN(@ForAll("every") String choice) {
        for (double gain : new double[] {0, 1e-20, 1e20}) {
            Block scaled = new Block(
                    6, Arrays.stream(STREAM.values()).map(value -> gain * value).toArray());
            assertThat(Arm.decode(model(choice), scaled))
                    .isNotEmpty()
                    .allSatisfy(decision -> assertThat(
                                    decision.posteriors().values().stream().reduce(0.0, Double::sum))
                            .isCloseTo(1, within(1e-9)));
        }
    }

    @Property
    void namesWhatItCannotLearnFrom(@ForAll("recognizers") String name) {
        Cortex elsewhere = new Cortex(200, List.of("Fp1", "Fp2", "O1", "O2", "EMG L1", "EMG R1"));
        Cortex slow = new Cortex(50, HEAD.names());
        List<Trial> brief = TRAINING.stream()
                .map(trial -> new Trial(trial.label(), trial.samples().slice(0, 150), trial.names()))
                .toList();
        Map<String, Runnable> refused = Map.of(
                "found no trials", () -> HEAD.train(name, List.of()),
                "no channel lies over the motor cortex: found Fp1", () -> elsewhere.train(name, elsewhere.trials(2, 1)),
                "50 Hz is too low", () -> slow.train(name, slow.trials(2, 1)),
                "every trial of rest is shorter", () -> HEAD.train(name, brief));
        refused.forEach((cause, training) -> assertThatThrownBy(training::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("head.edf: cannot train " + name)
                .hasMessageContaining(cause));
    }

    private static Model reloaded(JsonNode json) throws IOException {
        Path file = Files.createTempFile("model", ".json");
        try {
            return Model.load(Files.writeString(file, Json.text(json)), Recognizers.BUILT_IN);
        } finally {
            Files.delete(file);
        }
    }

    private static List<Trial> shuffled(List<Trial> trials) {
        List<String> labels = new ArrayList<>(trials.stream().map(Trial::label).toList());
        new Seed(trials.size()).draws().shuffle(labels);
        return IntStream.range(0, trials.size())
                .mapToObj(i -> new Trial(labels.get(i), trials.get(i).samples(), HEAD.names()))
                .toList();
    }
}
