package myobench.signals.format.array;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A value at its place in a file. In a MAT file it is named as MATLAB would: {@code trial.emg}, {@code trials(2).emg},
 * {@code data{1}}. In HDF5, slashes part the names.
 */
final class Variable {
    private static final int MOST_WALKED = 200_000;
    private static final int DEEPEST = 32;
    private static final Pattern NO_LETTER = Pattern.compile("[^a-z0-9]");

    private final @Nullable Variable parent;
    private final Value value;
    private final String separator;
    private final String key;
    private final String plainKey;
    private final String path;
    private final String gridPath;
    private final Map<Object, List<Variable>> answers = new HashMap<>(0);
    private @Nullable List<String> texts;
    private @Nullable List<Variable> fields;
    private @Nullable List<Variable> attributes;
    private @Nullable List<Variable> elements;
    private @Nullable NumberArray array;
    private boolean arrayKnown;

    /** The top of a file. */
    Variable(Value value, String separator) {
        this(null, value, separator, "", "", "");
    }

    private Variable(
            @Nullable Variable parent, Value value, String separator, String key, String path, String gridPath) {
        this.parent = parent;
        this.value = value;
        this.separator = separator;
        this.key = key;
        this.path = path;
        this.gridPath = gridPath;
        plainKey = NO_LETTER.matcher(key.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The last name of its path. An element has that of its array. */
    String key() {
        return key;
    }

    /** The key's letters and digits, in lower case. */
    String plainKey() {
        return plainKey;
    }

    String path() {
        return path;
    }

    /** The path with a row and a column for each element, as in {@code data{2,3}}. */
    String gridPath() {
        return gridPath;
    }

    /** The top is its own parent. */
    Variable parent() {
        return parent == null ? this : parent;
    }

    /** From its parent up to the top. */
    List<Variable> ancestors() {
        return Stream.iterate(parent, Objects::nonNull, each -> each.parent)
                .map(Objects::requireNonNull)
                .toList();
    }

    /** Whether it lies in a cell array or an array of structures. */
    boolean isInElement() {
        return !path.equals(gridPath);
    }

    /** The cell array that it is an element of, or else itself. */
    Variable whole() {
        return parent != null && parent.value.isCell() ? parent.whole() : this;
    }

    int rows() {
        return Math.max(1, value.rows());
    }

    Optional<NumberArray> array() {
        if (!arrayKnown) {
            array = value.array().orElse(null);
            arrayKnown = true;
        }
        return Optional.ofNullable(array);
    }

    /** Of a variable that is known to hold numbers. */
    NumberArray numbers() {
        return array().orElseThrow();
    }

    /** The same variable, holding only a part of its numbers. */
    Variable sliced(NumberArray part) {
        Variable slice = new Variable(parent, value, separator, key, path, gridPath);
        slice.hold(part);
        return slice;
    }

    /** From now on it has these numbers. */
    void hold(NumberArray numbers) {
        array = numbers;
        arrayKnown = true;
    }

    /** Its only number, which may be written as text; else NaN. */
    double number() {
        if (array().isPresent()) {
            return numbers().count() == 1 ? numbers().get(0, 0) : Double.NaN;
        }
        return value.isCell()
                        && elements().size() == 1
                        && elements().get(0).array().isPresent()
                ? elements().get(0).number()
                : Numbers.parse(text().replaceFirst("(?i)\\s*Hz$", "")).orElse(Double.NaN);
    }

    /** Without padding. A cell array gives one for each cell, if any holds a text. */
    List<String> texts() {
        if (texts == null) {
            List<String> all = value.isCell()
                    ? elements().stream().map(Variable::text).toList()
                    : value.texts().stream().map(String::trim).toList();
            texts = all.stream().allMatch(String::isEmpty) ? List.of() : all;
        }
        return texts;
    }

    String text() {
        return ancestors().size() > DEEPEST ? "" : texts().stream().findFirst().orElse("");
    }

    List<Variable> fields() {
        if (fields == null) {
            fields = named(value.fields());
        }
        return fields;
    }

    List<Variable> attributes() {
        if (attributes == null) {
            attributes = named(value.attributes());
        }
        return attributes;
    }

    List<Variable> elements() {
        if (elements == null) {
            List<Value> values = value.elements();
            elements = IntStream.range(0, values.size())
                    .mapToObj(i -> new Variable(
                            this,
                            values.get(i),
                            separator,
                            key,
                            path + bracketed(Integer.toString(i + 1)),
                            gridPath + bracketed((i % rows() + 1) + "," + (i / rows() + 1))))
                    .toList();
        }
        return elements;
    }

    /** The structures of an array, of which a lone one is its own. */
    List<Variable> structures() {
        return elements().isEmpty() && !fields().isEmpty() ? List.of(this) : elements();
    }

    /** The attributes and fields whose plain key fits a regular expression. */
    Stream<Variable> all(Pattern keys) {
        return found(keys, each -> keys.matcher(each.plainKey).matches()).stream();
    }

    /** The attribute or field with this plain key. One that is missing holds nothing. */
    Variable get(String wanted) {
        return found(wanted, each -> each.plainKey.equals(wanted)).stream()
                .findFirst()
                .orElseGet(() -> child(wanted, Value.NOTHING));
    }

    boolean has(String wanted) {
        return !Value.NOTHING.equals(get(wanted).value);
    }

    /** Itself and all that lies within, as far as {@code entered} allows. Limits end a file that links to itself. */
    List<Variable> walk(Predicate<Variable> entered) {
        List<Variable> found = new ArrayList<>();
        walk(entered, 0, found);
        return found;
    }

    private void walk(Predicate<Variable> entered, int depth, List<Variable> found) {
        found.add(this);
        if (depth < DEEPEST) {
            for (Variable inner : fields().isEmpty() ? elements() : fields()) {
                if (found.size() < MOST_WALKED && entered.test(inner)) {
                    inner.walk(entered, depth + 1, found);
                }
            }
        }
    }

    /** Each of thousands of trials asks the same of their group, so the answers are kept. */
    private List<Variable> found(Object question, Predicate<Variable> test) {
        return answers.computeIfAbsent(
                question,
                unused -> Stream.concat(attributes().stream(), fields().stream())
                        .filter(test)
                        .toList());
    }

    private String bracketed(String index) {
        return value.isCell() ? "{" + index + "}" : "(" + index + ")";
    }

    private List<Variable> named(Map<String, Value> values) {
        return values.entrySet().stream()
                .map(entry -> child(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Variable child(String name, Value inner) {
        String step = (parent == null ? "" : separator) + name;
        return new Variable(this, inner, separator, name, path + step, gridPath + step);
    }
}
