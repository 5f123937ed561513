package myobench.documents;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes YAML for people to read: a section has a line for each key, and what holds only values stays on one line. */
public final class Yaml {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null|true|false|yes|no|on|off)$)[A-Za-z][\\w-]*");

    private Yaml() {}

    public static String text(JsonNode document) {
        StringBuilder text = new StringBuilder();
        section(document, "", text);
        return text.toString();
    }

    private static void section(JsonNode keys, String indent, StringBuilder text) {
        keys.properties().forEach(field -> {
            JsonNode value = field.getValue();
            text.append(indent).append(quoted(field.getKey())).append(':');
            boolean nested =
                    value.size() > 1 ? value.valueStream().anyMatch(JsonNode::isContainerNode) : indent.isEmpty();
            if (value.isObject() && !value.isEmpty() && nested) {
                section(value, indent + "  ", text.append('\n'));
            } else if (value.isArray() && value.path(0).isArray()) {
                value.forEach(
                        row -> text.append('\n').append(indent).append("  - ").append(inline(row)));
                text.append('\n');
            } else {
                text.append(' ').append(inline(value)).append('\n');
            }
        });
    }

    private static String inline(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(field -> quoted(field.getKey()) + ": " + inline(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value.isArray()) {
            return value.valueStream().map(Yaml::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isNumber() ? Numbers.plain(value.doubleValue()) : value.isNull() ? "null" : quoted(value.asText());
    }

    /** A JSON string is a YAML one. */
    private static String quoted(String text) {
        return PLAIN.matcher(text).matches() ? text : Json.tree(text).toString();
    }
}
