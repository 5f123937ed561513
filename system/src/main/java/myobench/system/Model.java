package myobench.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.documents.Version;
import myobench.signals.Layout;
import myobench.signals.Seed;

/** A trained recognizer with the record of how it was made. It is immutable, so threads may share it. */
public final class Model {
    private final ModelFile file;
    private final Classifier classifier;

    private Model(ModelFile file, Classifier classifier) {
        this.file = file;
        this.classifier = classifier;
    }

    /** Walks the trials once. {@code dataName} says where they came from, in errors and in the saved model. */
    public static Model train(Settings settings, Layout layout, Iterable<Trial> trials, long seed, String dataName) {
        Recognizer recognizer = settings.recognizer();
        CheckedTrials checked = new CheckedTrials(layout, trials.iterator());
        try {
            Classifier classifier = recognizer.train(layout, () -> checked, settings, new Seed(seed));
            ModelFile file = new ModelFile(
                    Documents.FORMAT,
                    ModelFile.KIND,
                    recognizer.name(),
                    layout.rateHz(),
                    layout.channels(),
                    classifier.labels(),
                    Objects.requireNonNullElse(settings.common().inARow(), classifier.inARow()),
                    new ModelFile.Origin(Version.NUMBER, dataName, checked.count(), seed, settings.toJson()),
                    Json.tree(classifier));
            return new Model(file, classifier);
        } catch (UntrainableException e) {
            throw new BadInputException(dataName + ": cannot train " + recognizer.name() + ": " + e.getMessage(), e);
        }
    }

    /** Reads what {@link #toJson} wrote. */
    public static Model load(Path path) {
        JsonNode tree = Json.read(path, ModelFile.KIND);
        if (!tree.path("kind").asText().equals(ModelFile.KIND)) {
            throw new BadInputException(path + ": is not a myobench model; make one with myobench train");
        }
        try {
            ModelFile file = ModelFile.of(tree);
            return new Model(file, file.classifier());
        } catch (BadKeyException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(path + ": the model is damaged: " + e.getMessage() + "; train it again", e);
        }
    }

    public Layout layout() {
        return classifier.layout();
    }

    /** The training labels, in order of first appearance. */
    public List<String> labels() {
        return file.labels();
    }

    public String recognizer() {
        return file.recognizer();
    }

    /** How many decisions must agree before a command. */
    public int inARow() {
        return file.inARow();
    }

    /** A decoder for one stream. */
    public Decoder start(Consumer<Decision> handler) {
        return classifier.start(handler);
    }

    /** The answer for a whole trial, from the number of its windows that got each label. */
    public String trialAnswer(SortedMap<String, Integer> votes) {
        return classifier.trialAnswer(votes);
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
}
