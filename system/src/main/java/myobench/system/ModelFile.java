package myobench.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import myobench.documents.Json;
import myobench.signals.Layout;

/** A model as it is saved. The names of these components, and of those of each classifier, are the file format. */
record ModelFile(
        int format,
        String kind,
        String recognizer,
        double rateHz,
        int channels,
        List<String> labels,
        int inARow,
        Origin origin,
        JsonNode parameters) {
    static final String KIND = "model";

    /** How the model was made. Nothing in it affects a decision. */
    record Origin(String version, String data, int trials, long seed, JsonNode system) {}

    ModelFile {
        labels = List.copyOf(labels);
        Shapes.require(
                labels.size() >= 2 && Set.copyOf(labels).size() == labels.size(),
                "labels must be two or more different names");
        Shapes.require(inARow >= 1, "inARow must be 1 or more");
    }

    /** Fails with an {@link IllegalArgumentException}. */
    static ModelFile of(JsonNode tree) {
        requireValues(tree, KIND);
        return Json.record(tree, ModelFile.class);
    }

    /** Binds the parameters. Fails with an {@link IllegalArgumentException}. */
    Classifier classifier() {
        Classifier classifier =
                Json.record(parameters, Recognizers.named(recognizer).classifierType());
        // The text "NaN" binds as a number, so look again at what was bound.
        requireValues(Json.tree(classifier), "parameters");
        Shapes.require(
                classifier.layout().equals(new Layout(rateHz, channels)),
                "its parameters are for " + classifier.layout().describe());
        Shapes.require(classifier.labels().equals(labels), "its parameters are for other labels");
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
