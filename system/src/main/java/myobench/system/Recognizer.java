package myobench.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import myobench.documents.Json;
import myobench.signals.Layout;
import myobench.signals.Seed;

/** A way to recognize gestures. Adding one takes a package and an entry for {@link ServiceLoader}. */
public interface Recognizer {
    /** The name in scenarios and flags, and the key of its own options under {@code system}. */
    String name();

    /** One sentence for {@code myobench list}. */
    String summary();

    /** Whether it needs channels with the names of places on the scalp, and so is of no use on an arm alone. */
    default boolean needsEeg() {
        return false;
    }

    /** Whether it can learn from trials that have targets in place of labels. */
    default boolean learnsTargets() {
        return false;
    }

    /** The record of its own options, if it has any. */
    default Optional<Class<?>> optionsType() {
        return Optional.empty();
    }

    /** Learns from the trials, which can be walked only once and should not all be kept. */
    Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed);

    /** Whether it is finished, and learns nothing from trials. */
    default boolean frozen() {
        return false;
    }

    /** A classifier made with no trials, if it can give one. It has either labels, which its answers need not be among, or targets. */
    default Optional<Classifier> untrained(
            Layout layout, List<String> labels, List<String> targets, Settings settings, Seed seed) {
        return Optional.empty();
    }

    /** The record in which a classifier is saved; see {@link Classifier#saved}. */
    Class<?> classifierType();

    /** The classifier that such a record stands for. */
    default Classifier restore(Object saved, Recognizers known) {
        return (Classifier) saved;
    }

    /** The classifier that was saved as this JSON. Fails with an {@link IllegalArgumentException}. */
    default Classifier read(JsonNode saved, Recognizers known) {
        JsonNode complete = saved.deepCopy();
        if (complete instanceof ObjectNode object) {
            usualParameters().forEach((key, value) -> object.putIfAbsent(key, Json.tree(value)));
        }
        return restore(Json.record(complete, classifierType()), known);
    }

    /** The components of that record that a saved model may leave out, with the values that they then have. */
    default Map<String, Object> usualParameters() {
        return Map.of();
    }
}
