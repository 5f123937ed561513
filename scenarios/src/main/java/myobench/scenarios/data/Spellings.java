package myobench.scenarios.data;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import myobench.signals.Segment;

/** Gives names that differ only in letter case the spelling that came first. */
final class Spellings {
    private final Map<String, Map<String, String>> byKind = new HashMap<>();

    String of(String kind, String name) {
        return byKind.computeIfAbsent(kind, first -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                .computeIfAbsent(name, first -> first);
    }

    /** Labels of one letter, as of keys, keep their case. */
    String label(String name) {
        return name.length() > 1 ? of("label", Segment.canonical(name)) : name;
    }
}
