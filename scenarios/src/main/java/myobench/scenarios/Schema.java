package myobench.scenarios;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Keys;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.simulator.Setup;
import myobench.system.Recognizer;
import myobench.system.Settings;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of a scenario, made from the records that its keys bind to, for completion in editors. */
public final class Schema {
    public static final String FILE_NAME = "scenario.schema.json";

    private Schema() {}

    public static ObjectNode of(PluginRegistry plugins) {
        ObjectNode schema = Json.object()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "myobench scenario");
        schema.setAll(describe(Heading.class, null));
        ObjectNode keys = schema.withObjectProperty("properties");
        ObjectNode setup = describe(Setup.class, null);
        keys.setAll(setup.withObjectProperty("properties"));
        keys.withObjectProperty("test").setAll(setup);
        ObjectNode person = setup.deepCopy();
        person.withObjectProperty("properties").set("test", setup);
        keys.withObjectProperty(People.KEY).set("additionalProperties", person);
        keys.withObjectProperty(People.NEW_KEY).setAll(person);
        ObjectNode system = describe(Settings.Common.class, null);
        ObjectNode systemKeys = system.withObjectProperty("properties");
        systemKeys.setAll(describe(SystemUnderTest.ModelKey.class, null).withObjectProperty("properties"));
        ArrayNode names = systemKeys.withObjectProperty("recognizer").putArray("examples");
        for (Recognizer recognizer : plugins.recognizers().all()) {
            names.add(recognizer.name());
            recognizer.optionsType().ifPresent(type -> systemKeys.set(recognizer.name(), describe(type, null)));
        }
        keys.set("system", system);
        keys.withObjectProperty("base").set("examples", Json.tree(Library.NAMES));
        Studies.SECTIONS.forEach((name, types) -> types.forEach(type -> {
            ObjectNode section = describe(type, null);
            keys.putIfAbsent(name, section);
            keys.withObjectProperty(name)
                    .withObjectProperty("properties")
                    .setAll(section.withObjectProperty("properties"));
        }));
        return schema;
    }

    /** Nothing is required, since a base or the limb may supply it, and null always means the default. */
    private static ObjectNode describe(Type type, @Nullable Key key) {
        ObjectNode schema = Json.object();
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            ObjectNode item = describe(arguments[arguments.length - 1], key);
            if (generic.getRawType().equals(List.class)) {
                schema.putArray("anyOf")
                        .add(typed(Json.object(), "array").<ObjectNode>set("items", item))
                        .add(item);
                return schema;
            }
            return typed(schema, "object").set("additionalProperties", item);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            ObjectNode properties =
                    typed(schema, "object").put("additionalProperties", false).putObject("properties");
            for (RecordComponent component : plain.getRecordComponents()) {
                // A record within one of its own type is left open, as its description would never end.
                boolean nested = component.getGenericType() instanceof ParameterizedType list
                        && list.getActualTypeArguments()[0].equals(plain);
                properties.set(Keys.name(component), nested ? typed(Json.object(), "array") : describe(component));
            }
        } else if (plain.isEnum()) {
            ArrayNode choices = schema.putArray("enum");
            Arrays.stream(plain.getEnumConstants()).forEach(constant -> choices.add(Names.of((Enum<?>) constant)));
        } else if (plain == String.class) {
            typed(schema, "string").withArrayProperty("type").add("number");
        } else if (plain != Node.class) {
            typed(schema, plain == double.class || plain == Double.class ? "number" : "integer");
            if (key != null && Double.isFinite(key.min()) && Double.isFinite(key.max())) {
                schema.put("minimum", key.min()).put("maximum", key.max());
            }
        }
        return schema;
    }

    private static ObjectNode describe(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        ObjectNode schema = describe(component.getGenericType(), key);
        return key == null
                ? schema
                : schema.put(
                        "description",
                        key.help() + (key.fallback().isEmpty() ? "" : " Default: " + key.fallback() + "."));
    }

    private static ObjectNode typed(ObjectNode schema, String type) {
        schema.putArray("type").add(type).add("null");
        return schema;
    }
}
