package myobench.scenarios;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The studies on the class path, in the order of the report. */
final class Studies {
    static final List<Study> ALL = ServiceLoader.load(Study.class, Study.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(Study::part)
                    .thenComparing(study -> study.getClass().getSimpleName()))
            .toList();

    /** Their top-level keys, each with the records that share it. */
    static final Map<String, Set<Class<?>>> SECTIONS = ALL.stream()
            .flatMap(study -> study.sections().entrySet().stream())
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey,
                    TreeMap::new,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toCollection(LinkedHashSet::new))));

    private Studies() {}
}
