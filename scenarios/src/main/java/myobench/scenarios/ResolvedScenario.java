package myobench.scenarios;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.scoring.Checks;

/** A scenario with every default written out. It runs as the original did, whatever later becomes of the defaults. */
public final class ResolvedScenario {
    private ResolvedScenario() {}

    public static ObjectNode of(Scenario scenario) {
        ObjectNode json = Json.document()
                .put("name", scenario.name())
                .put("description", scenario.heading().description())
                .put("seed", scenario.seed())
                .put("subjects", scenario.heading().subjects())
                .put("days", scenario.heading().days());
        People people = scenario.people();
        ObjectNode common = people.listed().values().stream()
                .map(person -> (ObjectNode) Json.tree(person.train()))
                .reduce(ResolvedScenario::shared)
                .orElseGet(() -> (ObjectNode) Json.tree(scenario.train()));
        json.setAll(common);
        ObjectNode test = people.listed().isEmpty() ? difference(common, Json.tree(scenario.test())) : Json.object();
        if (!scenario.document().get("test.day").isBlank()) {
            test.put("day", scenario.test().day());
        }
        json.set("test", test);
        people.listed().forEach((name, person) -> {
            JsonNode train = Json.tree(person.train());
            json.withObjectProperty(People.KEY)
                    .set(name, difference(common, train).set("test", difference(train, Json.tree(person.test()))));
        });
        if (!scenario.heading().newPeople().isBlank()) {
            json.set(People.NEW_KEY, scenario.heading().newPeople().toJson());
        }
        json.set(
                "system",
                (scenario.underTest() instanceof SystemUnderTest.Saved saved
                        ? saved.toJson()
                        : scenario.system().toJson()));
        Studies.SECTIONS.forEach((key, types) -> {
            if (!scenario.document().get(key).isBlank()) {
                types.forEach(type ->
                        json.withObjectProperty(key).setAll((ObjectNode) Json.tree(scenario.section(key, type))));
            }
        });
        json.set("expect", Checks.toJson(scenario.heading().expect()));
        return json;
    }

    /** The scenario that {@link #of} wrote; {@code place} names it in errors. */
    public static Scenario read(String place, JsonNode resolved, PluginRegistry plugins, List<String> settings) {
        return Scenario.of(place, Documents.parse(place, resolved.toString()), plugins, settings);
    }

    /** The keys of {@code changed} that are not as in {@code original}. A key that has gone is null. */
    public static ObjectNode difference(JsonNode original, JsonNode changed) {
        ObjectNode difference = Json.object();
        original.properties().stream()
                .filter(field -> !changed.has(field.getKey()))
                .forEach(field -> difference.putNull(field.getKey()));
        changed.properties().forEach(field -> {
            JsonNode before = original.path(field.getKey());
            JsonNode now = field.getValue();
            if (!before.toString().equals(now.toString())) {
                difference.set(field.getKey(), before.isObject() && now.isObject() ? difference(before, now) : now);
            }
        });
        return difference;
    }

    /** The keys that have the same value in both. */
    public static ObjectNode shared(ObjectNode one, ObjectNode other) {
        ObjectNode shared = Json.object();
        one.properties().forEach(field -> {
            JsonNode theirs = other.path(field.getKey());
            if (field.getValue() instanceof ObjectNode own && theirs instanceof ObjectNode section) {
                shared.set(field.getKey(), shared(own, section));
            } else if (field.getValue().equals(theirs)) {
                shared.set(field.getKey(), theirs);
            }
        });
        return shared;
    }
}
