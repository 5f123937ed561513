package myobench.documents;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML, JSON and {@code KEY=VALUE} settings into nodes. A repeated key is refused. */
public final class Documents {
    /** The version of every document that this release writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    private static final int DEEPEST = 32;

    /** Keys match in any letter case, so the time to merge two mappings grows with the square of their size. */
    private static final int MOST_KEYS = 5000;

    /** An error quotes a longer setting, such as a script, by its key alone. */
    private static final int LONGEST_SHOWN = 160;

    private static final JsonFactory YAML = new YAMLFactory();
    /** Python writes NaN into JSON. Whoever reads the key refuses it there, by name. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private Documents() {}

    public static Node read(Path file) {
        return parse(file.toString(), TextFiles.readShort(file));
    }

    /**
     * Parses a document; {@code name} appears in errors, and marks it as JSON by ending in {@code .json}. A no-break
     * space, which comes with text pasted from a web page, counts as a plain one.
     */
    public static Node parse(String name, String text) {
        JsonFactory syntax = name.toLowerCase(Locale.ROOT).endsWith(".json") ? JSON : YAML;
        return parse(syntax, text.replace('\u00A0', ' '), "", line -> name + ":" + line);
    }

    /** The document that {@code --set a.b=value} stands for. The value is YAML, so it may be a list or mapping. */
    public static Node setting(String assignment) {
        String shown = assignment.length() > LONGEST_SHOWN
                ? assignment.substring(0, assignment.indexOf('=') + 1) + "..."
                : assignment;
        return setting("--set " + shown, assignment);
    }

    /** The document that several settings make up. A later one wins. */
    public static Node settings(List<String> assignments) {
        return assignments.stream().map(Documents::setting).reduce(Node.empty("the command line"), Node::overlay);
    }

    /** As {@link #setting(String)}, for an assignment that was made at another place, such as a flag of its own. */
    public static Node setting(String place, String assignment) {
        int equals = assignment.indexOf('=');
        String key = equals < 0 ? "" : assignment.substring(0, equals).strip();
        List<String> parts = List.of(key.split("\\.", -1));
        if (parts.contains("") || assignment.substring(equals + 1).isBlank()) {
            throw new BadInputException(place + ": expected KEY=VALUE, such as noise.snrDb=20");
        }
        String value = assignment.substring(equals + 1).strip();
        Node node = value.startsWith("[") || value.startsWith("{") || value.equals("null")
                ? parse(YAML, value, key, line -> place)
                : Node.scalar(place, key, value);
        for (int i = parts.size() - 1; i >= 0; i--) {
            node = Node.map(place, String.join(".", parts.subList(0, i)), Map.of(parts.get(i), node));
        }
        return node;
    }

    /** Refuses a document of another format version. */
    public static void requireFormat(String place, String format) {
        if (Numbers.parse(format).orElse(0) != FORMAT) {
            throw new BadInputException(
                    place + ": has format " + format + ", but this myobench reads format " + FORMAT);
        }
    }

    private static Node parse(JsonFactory syntax, String text, String path, IntFunction<String> places) {
        try (JsonParser parser = syntax.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new BadInputException(places.apply(1) + ": the document is empty");
            }
            Node root = value(parser, places.apply(line(parser)), path, places, 0);
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        places.apply(line(parser)) + ": a second document starts here; keep one in a file");
            }
            return root;
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                throw new BadInputException(
                        places.apply(yaml.getProblemMark().getLine() + 1) + ": not valid YAML: " + yaml.getProblem(),
                        e);
            }
            JsonLocation at = e.getLocation();
            throw new BadInputException(
                    places.apply(at == null ? 1 : at.getLineNr()) + ": not valid " + syntax.getFormatName() + ": "
                            + e.getOriginalMessage().lines().findFirst().orElse(""),
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node value(JsonParser parser, String place, String path, IntFunction<String> places, int depth)
            throws IOException {
        if (depth > DEEPEST) {
            throw new BadInputException(place + ": is nested more than " + DEEPEST + " deep");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw new BadInputException(place + ": YAML aliases are not supported; write the value out");
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser, places.apply(line(parser)), path, places, depth + 1));
            }
            return Node.list(place, path, items);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Node> entries = new LinkedHashMap<>();
            Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName().strip();
                String keyPlace = places.apply(line(parser));
                if (!seen.add(key)) {
                    throw new BadInputException(keyPlace + ": " + Node.join(path, key) + " is given twice; keep one");
                }
                if (seen.size() > MOST_KEYS) {
                    throw new BadInputException(keyPlace + ": " + (path.isEmpty() ? "the document" : path)
                            + " has over " + MOST_KEYS + " keys, the limit for one mapping");
                }
                parser.nextToken();
                entries.put(key, value(parser, keyPlace, Node.join(path, key), places, depth + 1));
            }
            return Node.map(place, path, entries);
        }
        boolean blank = parser.currentToken() == JsonToken.VALUE_NULL
                || parser.getText().isBlank();
        return Node.scalar(place, path, blank ? null : parser.getText());
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
