package myobench.scenarios.data;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.Names;
import myobench.documents.Node;

/** A pattern of paths, such as {@code S{subject}/{label}_*.csv}, and the fields that it reads from them. */
final class FilePattern {
    static final List<String> FIELDS = List.of("subject", "day", "label", "repetition", "role", "activity", "posture");

    private static final Pattern TOKEN = Pattern.compile("\\{([^{}/]*)}|\\*\\*/|\\*+|[^{}*]+|[{}]");

    private final Node written;
    private final Path root;
    private final String below;
    private final List<String> fields = new ArrayList<>();
    private final List<Pattern> readings;

    /** The pattern is relative to the folder of {@code description}. */
    FilePattern(Node written, Path description) {
        this.written = written;
        String text = written.text().replace('\\', '/');
        int cut = text.replaceFirst("(?s)[{*].*", "").lastIndexOf('/') + 1;
        below = text.substring(cut);
        try {
            root = description.resolveSibling(text.substring(0, cut));
        } catch (InvalidPathException e) {
            throw written.error("cannot be a path here: " + e.getReason());
        }
        // A repetition is a number where it can be, so that double-tap-3 is the third double-tap.
        // Letter case is ignored only where it must be, so that {subject}R{day} does not end at the r of Mark.
        readings = List.of(
                compile("\\d+", 0),
                compile("[^/]+?", 0),
                compile("\\d+", Pattern.CASE_INSENSITIVE),
                compile("[^/]+?", Pattern.CASE_INSENSITIVE));
    }

    Node written() {
        return written;
    }

    /** The deepest folder that holds every match. */
    Path root() {
        return root;
    }

    /** How many levels below the root a match can lie. */
    int depth() {
        return below.contains("**/") ? Integer.MAX_VALUE : below.split("/", -1).length;
    }

    boolean namesOneFile() {
        return !below.contains("*") && fields.isEmpty();
    }

    boolean has(String field) {
        return fields.contains(field);
    }

    /** The fields of a file, if it matches. */
    Optional<Map<String, String>> match(Path file) {
        String name = root.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace('\\', '/');
        return readings.stream()
                .map(reading -> reading.matcher(name))
                .filter(matcher -> !name.startsWith("../") && matcher.matches())
                .findFirst()
                .map(matcher -> {
                    Map<String, String> values = new HashMap<>();
                    fields.forEach(field -> values.put(field, matcher.group(field)));
                    return values;
                });
    }

    private Pattern compile(String repetition, int flags) {
        fields.clear();
        StringBuilder regex = new StringBuilder();
        Matcher token = TOKEN.matcher(below);
        boolean afterField = false;
        while (token.find()) {
            String text = token.group();
            if (token.group(1) != null) {
                if (afterField) {
                    throw written.error("has " + text + " right after another field; expected text between the two");
                }
                regex.append(field(token.group(1), repetition));
            } else if (text.equals("{") || text.equals("}")) {
                throw written.error("has a lone " + text + "; expected fields such as {subject}");
            } else {
                regex.append(text.equals("**/") ? "(?:[^/]+/)*" : text.startsWith("*") ? "[^/]*" : Pattern.quote(text));
            }
            afterField = token.group(1) != null;
        }
        return Pattern.compile(regex.toString(), flags);
    }

    /** A field that comes twice must have the same value both times. */
    private String field(String typed, String repetition) {
        String name = Names.find(typed, FIELDS)
                .orElseThrow(() -> written.error("has the unknown field {" + typed + "}" + Names.hint(typed, FIELDS)));
        if (fields.contains(name)) {
            return "\\k<" + name + ">";
        }
        fields.add(name);
        return "(?<" + name + ">" + (name.equals("repetition") ? repetition : "[^/]+?") + ")";
    }
}
