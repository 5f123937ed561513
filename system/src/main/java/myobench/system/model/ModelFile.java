package myobench.system.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import myobench.documents.Json;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Recognizers;
import myobench.system.Shapes;
import myobench.system.calibration.Signature;
import myobench.system.calibration.Wiring;

/**
 * A model as it is saved. The names of these components, and of those of each classifier, are the file format.
 *
 * @param signature what the signal looked like in training
 * @param wiring the channels that the classifier was trained on
 * @param calibrations the latest calibration, or none
 */
record ModelFile(
        int format,
        String kind,
        String recognizer,
        double rateHz,
        int channels,
        List<String> labels,
        int inARow,
        Rules rules,
        Origin origin,
        Signature signature,
        Wiring wiring,
        JsonNode parameters,
        List<Calibrated> calibrations) {
    static final String KIND = "model";

    /** How the model was made. A calibration trains with the same seed and settings. */
    record Origin(String version, String data, int trials, long seed, JsonNode system) {}

    /**
     * What a calibration found. Its signature and wiring replace those of the training.
     *
     * @param parameters a classifier trained on the calibration's trials, or none when they allowed none
     */
    record Calibrated(String data, double turnDeg, Signature signature, Wiring wiring, List<JsonNode> parameters) {
        Calibrated {
            Shapes.require(parameters.size() <= 1, "a calibration has one set of parameters at most");
        }
    }

    ModelFile {
        labels = List.copyOf(labels);
        Shapes.require(
                labels.size() != 1 && Set.copyOf(labels).size() == labels.size(),
                "labels must be two or more different names");
        Shapes.require(inARow >= 1, "inARow must be 1 or more");
        Shapes.require(calibrations.size() <= 1, "calibrations has more than one entry");
        signature.requireFits(labels, channels);
        wiring.requireFits(channels);
        for (Calibrated each : calibrations) {
            each.signature().requireFits(labels, channels);
            each.wiring().requireFits(channels);
            Shapes.require(each.wiring().size() == wiring.size(), "the calibration uses other channels");
        }
    }

    /** Fails with an {@link IllegalArgumentException}. */
    static ModelFile of(JsonNode tree) {
        requireValues(tree, KIND);
        ModelFile file = Json.record(completed(tree), ModelFile.class);
        // The text "NaN" binds as a number, so look again at what was bound.
        requireValues(Json.tree(file), KIND);
        return file;
    }

    /** A file may leave out the parts that a plain, uncalibrated model can do without. */
    private static JsonNode completed(JsonNode tree) {
        ObjectNode complete = tree.deepCopy();
        int channels = Math.min(Layout.MOST_CHANNELS, tree.path("channels").asInt());
        complete.putIfAbsent("rules", Json.tree(Rules.NONE));
        if (complete.get("rules") instanceof ObjectNode rules) {
            rules.putIfAbsent("command", Json.tree(Rules.NONE.command()));
        }
        complete.putIfAbsent("signature", Json.tree(Signature.UNKNOWN));
        complete.putIfAbsent("wiring", Json.tree(Wiring.straight(channels)));
        complete.putIfAbsent("calibrations", complete.arrayNode());
        return complete;
    }

    ModelFile with(Calibrated calibration) {
        return with(rules, List.of(calibration));
    }

    ModelFile with(Rules others) {
        return with(others, calibrations);
    }

    private ModelFile with(Rules otherRules, List<Calibrated> otherCalibrations) {
        return new ModelFile(
                format,
                kind,
                recognizer,
                rateHz,
                channels,
                labels,
                inARow,
                otherRules,
                origin,
                signature,
                wiring,
                parameters,
                otherCalibrations);
    }

    /** Binds the trained or the calibrated parameters. Fails with an {@link IllegalArgumentException}. */
    Classifier classifier(JsonNode saved, Recognizers known) {
        Classifier classifier = known.named(recognizer).read(saved, known);
        requireValues(Json.tree(classifier.saved()), "parameters");
        Shapes.require(
                classifier.layout().equals(new Layout(rateHz, wiring.size())),
                "its parameters are for " + classifier.layout().describe());
        Shapes.require(labels.containsAll(classifier.labels()), "its parameters are for other labels");
        Shapes.require(labels.isEmpty() != classifier.targets().isEmpty(), "it must have either labels or targets");
        return classifier;
    }

    private static void requireValues(JsonNode node, String key) {
        if (node.isNull() || (node.isNumber() && !Double.isFinite(node.doubleValue()))) {
            throw new IllegalArgumentException(key + " holds " + node.asText());
        }
        if (node.isArray()) {
            node.forEach(item -> requireValues(item, key));
        }
        node.properties().forEach(entry -> requireValues(entry.getValue(), entry.getKey()));
    }
}
