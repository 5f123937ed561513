package myobench.system.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.documents.Version;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Recognizer;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.calibration.Calibration;
import myobench.system.calibration.Levels;
import myobench.system.calibration.Signature;
import myobench.system.calibration.Wiring;

/** A trained recognizer with the record of how it was made. It is immutable, so threads may share it. */
public final class Model {
    private final ModelFile file;
    private final Recognizers known;
    private final Classifier classifier;
    private final Optional<ModelFile.Calibrated> calibration;
    private final Optional<Classifier> calibrated;

    private Model(ModelFile file, Recognizers known, Classifier classifier, Optional<Classifier> calibrated) {
        this.file = file;
        this.known = known;
        this.classifier = classifier;
        this.calibration = file.calibrations().stream().findFirst();
        this.calibrated = calibrated;
    }

    /**
     * Walks the trials once, and keeps them only when it has channels to choose. {@code dataName} says where they came
     * from, in errors and in the saved model.
     */
    public static Model train(Settings settings, Layout layout, Iterable<Trial> trials, long seed, String dataName) {
        Recognizer recognizer = settings.recognizer();
        try {
            Levels levels = new Levels(layout);
            CheckedTrials checked = new CheckedTrials(layout, trials.iterator(), levels::add);
            Iterable<Trial> usable = () -> checked;
            Wiring wiring = Wiring.straight(layout.channels());
            Integer keep = settings.common().keepChannels();
            if (keep != null) {
                List<Trial> kept = new ArrayList<>();
                usable.forEach(kept::add);
                usable = kept;
                wiring = levels.mostInformative(keep);
            }
            Classifier classifier = recognizer.train(
                    new Layout(layout.rateHz(), wiring.size()), wiring.apply(usable), settings, new Seed(seed));
            ModelFile.Origin origin =
                    new ModelFile.Origin(Version.NUMBER, dataName, checked.count(), seed, settings.toJson());
            return of(
                    settings,
                    layout,
                    classifier,
                    origin,
                    classifier.targets().isEmpty() ? levels.signature() : Signature.UNKNOWN,
                    wiring);
        } catch (UntrainableException e) {
            throw new BadInputException(dataName + ": cannot train " + recognizer.name() + ": " + e.getMessage(), e);
        }
    }

    /** The model of a recognizer that needs no training, for a test with these labels, or else these targets. */
    public static Model untrained(
            Settings settings, Layout layout, List<String> labels, List<String> targets, long seed, String dataName) {
        // A model has two labels or more.
        List<String> known = Stream.concat(labels.stream(), Stream.of(Segment.REST, Segment.UNDECIDED))
                .distinct()
                .toList();
        try {
            Classifier classifier = settings.recognizer()
                    .untrained(layout, targets.isEmpty() ? known : List.of(), targets, settings, new Seed(seed))
                    .orElseThrow(() -> new UntrainableException("there are no training rows"));
            return of(
                    settings,
                    layout,
                    classifier,
                    new ModelFile.Origin(Version.NUMBER, dataName, 0, seed, settings.toJson()),
                    Signature.UNKNOWN,
                    Wiring.straight(layout.channels()));
        } catch (UntrainableException e) {
            throw new BadInputException(
                    dataName + ": cannot start " + settings.recognizer().name() + ": " + e.getMessage(), e);
        }
    }

    private static Model of(
            Settings settings,
            Layout layout,
            Classifier classifier,
            ModelFile.Origin origin,
            Signature signature,
            Wiring wiring) {
        ModelFile file = new ModelFile(
                Documents.FORMAT,
                ModelFile.KIND,
                settings.recognizer().name(),
                layout.rateHz(),
                layout.channels(),
                classifier.labels(),
                Objects.requireNonNullElse(settings.common().inARow(), classifier.inARow()),
                Rules.of(settings.common(), classifier.labels()),
                origin,
                signature,
                wiring,
                Json.tree(classifier.saved()),
                List.of());
        return new Model(file, settings.known(), classifier, Optional.empty());
    }

    /** Reads what {@link #toJson} wrote. */
    public static Model load(Path path, Recognizers known) {
        JsonNode tree = Json.read(path, ModelFile.KIND);
        if (!tree.path("kind").asText().equals(ModelFile.KIND)) {
            throw new BadInputException(path + ": is not a myobench model; make one with myobench train");
        }
        try {
            ModelFile file = ModelFile.of(tree);
            Classifier classifier = file.classifier(file.parameters(), known);
            Shapes.require(classifier.labels().equals(file.labels()), "its parameters are for other labels");
            Optional<Classifier> calibrated = file.calibrations().stream()
                    .flatMap(calibration -> calibration.parameters().stream())
                    .findFirst()
                    .map(saved -> file.classifier(saved, known));
            return new Model(file, known, classifier, calibrated);
        } catch (BadKeyException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(path + ": the model is damaged: " + e.getMessage() + "; train it again", e);
        }
    }

    /**
     * This model adapted to a new day, placement or person, in place of any earlier calibration.
     *
     * @param trials a few seconds of each gesture, with their labels or {@link Trial#UNLABELLED}
     * @param ring whether the channels lie in order around the limb, so that the band may have turned
     */
    public Model calibrate(List<Trial> trials, boolean ring, String dataName) {
        try {
            if (!targets().isEmpty()) {
                throw new UntrainableException("it predicts targets, and a calibration needs gestures; train it again");
            }
            for (int i = 0; i < trials.size(); i++) {
                CheckedTrials.requireUsable(layout(), trials.get(i), i + 1);
            }
            Calibration found = Calibration.of(layout(), labels(), file.signature(), trials, ring);
            Wiring wiring = file.wiring().after(found.wiring());
            Optional<Classifier> today = retrain(wiring.apply(found.trials()));
            List<JsonNode> parameters =
                    today.map(Classifier::saved).map(Json::tree).stream().toList();
            return new Model(
                    file.with(
                            new ModelFile.Calibrated(dataName, found.turnDeg(), found.signature(), wiring, parameters)),
                    known,
                    classifier,
                    today);
        } catch (UntrainableException e) {
            throw new BadInputException(dataName + ": cannot calibrate " + recognizer() + ": " + e.getMessage(), e);
        }
    }

    /** Trials too few or too short to train on still give a turn and gains. */
    private Optional<Classifier> retrain(Iterable<Trial> trials) {
        Settings settings = Settings.read(
                Documents.parse(
                        "the model's origin.system", Json.text(file.origin().system())),
                known);
        Layout wired = classifier.layout();
        try {
            return Optional.of(settings.recognizer()
                    .train(
                            wired,
                            () -> new CheckedTrials(wired, trials.iterator(), trial -> {}),
                            settings,
                            new Seed(file.origin().seed())));
        } catch (UntrainableException e) {
            return Optional.empty();
        }
    }

    /** How far a calibration found the band turned, positive when a muscle now lies under a later channel. */
    public OptionalDouble turnDeg() {
        return calibration.stream().mapToDouble(ModelFile.Calibrated::turnDeg).findFirst();
    }

    public Layout layout() {
        return new Layout(file.rateHz(), file.channels());
    }

    /** The channels that the recognizer uses, counted from 1. */
    public List<Integer> channelsUsed() {
        return wiring().channels();
    }

    /** The training labels, in order of first appearance. */
    public List<String> labels() {
        return file.labels();
    }

    /** The continuous values that it predicts in place of labels. */
    public List<String> targets() {
        return classifier.targets();
    }

    /** Its name for each of another's targets: the same one if it has them all, or else the one in the same place. */
    public List<String> targetsFor(List<String> theirs, String whose) {
        if (!targets().containsAll(theirs) && targets().size() != theirs.size()) {
            throw new BadInputException("model predicts " + String.join(", ", targets()) + ", but " + whose
                    + " has the targets " + String.join(", ", theirs));
        }
        return targets().containsAll(theirs) ? theirs : targets();
    }

    public String recognizer() {
        return file.recognizer();
    }

    /** What the recognizer learnt in training, for the analyses and controllers that look inside it. */
    public Classifier classifier() {
        return classifier;
    }

    /** How many decisions must agree before a command. */
    public int inARow() {
        return file.inARow();
    }

    /** How its decisions become commands. */
    public Settings.Commanding command() {
        return file.rules().command();
    }

    /** The same decisions, with another way to make commands of them. */
    public Model commanding(Settings.Commanding command) {
        return new Model(file.with(file.rules().commanding(command)), known, classifier, calibrated);
    }

    /** A decoder for one stream. */
    public Decoder start(Consumer<Decision> handler) {
        Consumer<Decision> ruled = file.rules().before(handler);
        return meter().map(meter -> meter.around(this::recognize, ruled)).orElseGet(() -> recognize(ruled));
    }

    private Decoder recognize(Consumer<Decision> handler) {
        return feeding(calibrated
                .<Decoder>map(today -> new Blend(classifier, today, handler))
                .orElseGet(() -> classifier.start(handler)));
    }

    /** Only the rule {@code once} asks for levels, and the amplitude on a scalp says nothing of contractions. */
    private Optional<LevelMeter> meter() {
        return command() == Settings.Commanding.ONCE
                        && !classifier.findsOnsets()
                        && !known.named(recognizer()).needsEeg()
                ? LevelMeter.of(layout(), labels(), signature(), wiring())
                : Optional.empty();
    }

    /** A decoder that takes this model's signal, and gives {@code inner} the channels that the classifier takes. */
    public Decoder feeding(Decoder inner) {
        Layout layout = layout();
        Wiring wiring = wiring();
        return new Decoder() {
            @Override
            public void accept(Block block) {
                CheckedTrials.requireDecodable(layout, block);
                inner.accept(wiring.apply(block));
            }

            @Override
            public void finish() {
                inner.finish();
            }
        };
    }

    /** Turns one stream's decisions into commands, with the actions that the user gave to each gesture. */
    public Consumer<Decision> commands(Consumer<Command> handler) {
        return file.rules().commandRule(inARow(), handler);
    }

    /** The commands that another {@code rejectBelow} would give. It takes decisions {@link Decision#asRecognized}. */
    public Consumer<Decision> commandsRejectingBelow(double threshold, Consumer<Command> handler) {
        return file.rules().rejectingBelow(threshold).before(commands(handler));
    }

    /** Watches how far a signal is from the training, or from the calibration if there was one. */
    public Drift drift() {
        return new Drift(this, signature());
    }

    /** Refuses a recording with another number of channels or another rate. */
    public void requireFits(Layout recording, String recordingName) {
        if (recording.channels() != file.channels()) {
            throw new BadInputException(
                    "model expects " + file.channels() + (file.channels() == 1 ? " channel, " : " channels, ")
                            + recordingName + " has " + recording.channels());
        }
        if (!layout().fits(recording)) {
            throw new BadInputException("model expects " + Numbers.plain(file.rateHz()) + " Hz, " + recordingName
                    + " has " + Numbers.plain(recording.rateHz()) + " Hz");
        }
    }

    public ObjectNode toJson() {
        return (ObjectNode) Json.tree(file);
    }

    private Signature signature() {
        return calibration.map(ModelFile.Calibrated::signature).orElse(file.signature());
    }

    private Wiring wiring() {
        return calibration.map(ModelFile.Calibrated::wiring).orElse(file.wiring());
    }
}
