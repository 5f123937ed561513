package myobench.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a YAML or JSON document that remembers where it was written. Keys match in any letter case, and scalars
 * stay text until {@link Binder} knows their type.
 */
public final class Node {
    private static final Pattern ITEM = Pattern.compile("\\[(\\d{1,9})]");

    private final String place;
    private final String path;
    private final @Nullable String text;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> entries;
    private final boolean builtIn;

    private Node(
            String place,
            boolean builtIn,
            String path,
            @Nullable String text,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> entries) {
        this.place = place;
        this.builtIn = builtIn;
        this.path = path;
        this.text = text;
        this.items = items;
        this.entries = entries;
    }

    static Node scalar(String place, String path, @Nullable String text) {
        return new Node(place, false, path, text, null, null);
    }

    static Node list(String place, String path, List<Node> items) {
        return new Node(place, false, path, null, List.copyOf(items), null);
    }

    static Node map(String place, String path, Map<String, Node> entries) {
        return new Node(place, false, path, null, null, Collections.unmodifiableMap(entries));
    }

    /** A document with no keys. */
    public static Node empty(String place) {
        return map(place, "", Map.of());
    }

    /** This document as one that the user did not write, and so is blamed only when none of their keys can be. */
    public Node asBuiltIn() {
        if (entries == null) {
            return new Node(place, true, path, text, items, null);
        }
        Map<String, Node> marked = new LinkedHashMap<>(entries);
        marked.replaceAll((key, value) -> value.asBuiltIn());
        return withEntries(marked, true);
    }

    /** The value of a dotted key; a blank node when it is not there. */
    public Node get(String key) {
        int dot = key.indexOf('.');
        if (dot >= 0 && Names.find(key, entries().keySet()).isEmpty()) {
            return get(key.substring(0, dot)).get(key.substring(dot + 1));
        }
        Matcher item = ITEM.matcher(key);
        if (item.matches() && Integer.parseInt(item.group(1)) < items().size()) {
            return items().get(Integer.parseInt(item.group(1)));
        }
        return Names.find(key, entries().keySet()).map(entries()::get).orElse(scalar(place, join(path, key), null));
    }

    /** The dotted key of a list's item, from 0, so that an error can name the item's own line. */
    public static String item(String list, int index) {
        return list + ".[" + index + "]";
    }

    /** Whether the key is absent, or was written with no value. */
    public boolean isBlank() {
        return text == null && items == null && entries == null;
    }

    /** Whether the user wrote this value or any below it, and did not just inherit it from a built-in document. */
    public boolean isUsers() {
        return usersPlaces().findAny().isPresent();
    }

    /** The keys and values of a mapping; none for any other node. */
    public Map<String, Node> entries() {
        return entries == null ? Map.of() : entries;
    }

    /** This mapping less some keys. */
    public Node without(Collection<String> keys) {
        if (entries == null) {
            return this;
        }
        Map<String, Node> kept = new LinkedHashMap<>(entries);
        kept.keySet().removeIf(key -> Names.find(key, keys).isPresent());
        return withEntries(kept, builtIn);
    }

    /** This mapping less every value that laying {@code over} on it would replace. */
    public Node without(Node over) {
        if (entries == null) {
            return this;
        }
        Map<String, Node> kept = new LinkedHashMap<>(entries);
        over.entries()
                .forEach((key, value) -> Names.find(key, entries.keySet())
                        .ifPresent(name -> kept.computeIfPresent(
                                name, (same, own) -> own.isMap() && value.isMap() ? own.without(value) : null)));
        return withEntries(kept, builtIn);
    }

    /** This mapping with each of its values changed. */
    public Node withEach(UnaryOperator<Node> change) {
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        changed.replaceAll((key, value) -> change.apply(value));
        return entries == null ? this : withEntries(changed, builtIn);
    }

    /** This value as JSON, in which every scalar is a text. */
    public JsonNode toJson() {
        if (entries != null) {
            ObjectNode json = Json.object();
            entries.forEach((key, value) -> json.set(key, value.toJson()));
            return json;
        }
        if (items != null) {
            return Json.tree(items.stream().map(Node::toJson).toList());
        }
        return text == null ? NullNode.getInstance() : Json.tree(text());
    }

    /** This mapping with another value for one key. */
    public Node replacing(String key, Node value) {
        return without(List.of(key)).overlay(map(place, path, Map.of(key, value)));
    }

    /** This document with {@code over} laid on top: mappings merge key by key, and anything else is replaced. */
    public Node overlay(Node over) {
        if (entries == null || over.entries == null) {
            return over;
        }
        Map<String, Node> merged = new LinkedHashMap<>(entries);
        over.entries.forEach(
                (key, value) -> merged.merge(Names.find(key, merged.keySet()).orElse(key), value, Node::overlay));
        return withEntries(merged, builtIn);
    }

    /** An error that names this node's line and key, followed by {@code problem}. */
    public BadInputException error(String problem) {
        return new BadInputException(place + ": " + (path.isEmpty() ? "the document" : path) + " " + problem);
    }

    /**
     * The error for a key below this node, with the place where the user set it. If they did not, it is the place of
     * their first key among the related ones, or else in the same section.
     */
    public BadInputException locate(BadKeyException refused) {
        Node named = get(refused.key());
        int dot = refused.key().lastIndexOf('.');
        Node section = dot >= 0 ? get(refused.key().substring(0, dot)) : path.isEmpty() ? named : this;
        String blamed = Stream.of(Stream.of(named), refused.related().stream().map(this::get), Stream.of(section))
                .flatMap(nodes -> nodes.flatMap(Node::usersPlaces))
                .findFirst()
                .orElse(named.place);
        return scalar(blamed, named.path, null).error(refused.problem());
    }

    /** Refuses the first key that is not among {@code known}. */
    public void requireKeys(Collection<String> known) {
        requireKeys(known, List.of());
    }

    /** {@code deeper} are dotted keys further down, suggested for a right key written at the wrong level. */
    public void requireKeys(Collection<String> known, Collection<String> deeper) {
        if (entries == null && !isBlank()) {
            throw error("is " + describe() + "; expected keys such as "
                    + String.join(", ", known.stream().limit(3).toList()));
        }
        entries().forEach((key, value) -> {
            if (Names.find(key, known).isEmpty()) {
                List<String> moved = deeper.stream()
                        .filter(full -> full.toLowerCase(Locale.ROOT).endsWith("." + key.toLowerCase(Locale.ROOT)))
                        .toList();
                throw new BadInputException(
                        value.place + ": unknown key " + value.path + Names.hint(key, moved.isEmpty() ? known : moved));
            }
        });
    }

    /** The scalar as it was written, without the spaces around it. */
    public String text() {
        return verbatim().strip();
    }

    /** The scalar with any spaces and line ends that stood inside its quotes. */
    public String verbatim() {
        if (text == null) {
            throw error("is " + describe() + "; expected a single value");
        }
        return text;
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<Node> items() {
        return items != null ? items : isBlank() ? List.of() : List.of(this);
    }

    private Stream<String> usersPlaces() {
        return builtIn || isBlank() ? entries().values().stream().flatMap(Node::usersPlaces) : Stream.of(place);
    }

    private Node withEntries(Map<String, Node> others, boolean isBuiltIn) {
        return new Node(place, isBuiltIn, path, null, null, Collections.unmodifiableMap(others));
    }

    boolean isMap() {
        return entries != null;
    }

    Node orElse(String fallback) {
        return isBlank() ? scalar(place, path, fallback) : this;
    }

    String describe() {
        return text != null
                ? "\"" + text() + "\""
                : items != null ? "a list" : entries != null ? "a mapping" : "missing";
    }

    static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
