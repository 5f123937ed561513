package myobench.scenarios.data;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;

/** A mapping such as {@code labels}, from what the files say to what it means. It remembers what it was asked. */
final class Renaming {
    private final Node mapping;
    private final List<String> keys;
    private final Set<String> used = new HashSet<>();
    private final Set<String> unnamed = new LinkedHashSet<>();

    Renaming(Node mapping, String example) {
        if (!mapping.isBlank()
                && mapping.entries().isEmpty()
                && !mapping.toJson().isObject()) {
            throw mapping.error("is no mapping; expected one such as " + example);
        }
        this.mapping = mapping;
        keys = List.copyOf(mapping.entries().keySet());
    }

    /** The new name, or {@code found} itself if it has none. Empty for a value that is mapped to null. */
    Optional<String> apply(String found) {
        Optional<String> key = key(found);
        key.ifPresentOrElse(used::add, () -> unnamed.add(found));
        return key.isEmpty()
                ? Optional.of(found)
                : key.map(mapping::get).filter(value -> !value.isBlank()).map(Node::text);
    }

    /** The place of a value's key in the mapping; after all of them if it has none. */
    int rank(String found) {
        return key(found).map(keys::indexOf).orElse(keys.size());
    }

    List<String> unusedKeys() {
        return keys.stream().filter(key -> !used.contains(key)).toList();
    }

    /** The values that had no key. */
    List<String> unnamed() {
        return List.copyOf(unnamed);
    }

    /** The key that spells it, else one that is the same number, else the first whose {@code *} covers it. */
    private Optional<String> key(String found) {
        OptionalDouble number = Numbers.parse(found);
        return (found.length() > 1
                        ? Names.find(found, keys)
                        : Optional.of(found).filter(keys::contains))
                .or(() -> keys.stream()
                        .filter(key -> number.isPresent() && Numbers.parse(key).equals(number))
                        .findFirst())
                .or(() -> keys.stream()
                        .filter(key -> found.matches(Pattern.quote(key).replace("*", "\\E.*\\Q")))
                        .findFirst());
    }
}
