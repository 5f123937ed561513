package myobench.system;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import myobench.documents.Names;

/** The recognizers on the class path. */
public final class Recognizers {
    private static final List<Recognizer> ALL = ServiceLoader.load(Recognizer.class).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(Recognizer::name))
            .toList();

    private Recognizers() {}

    /** In the order of their names. */
    public static List<Recognizer> all() {
        return ALL;
    }

    /** An unknown name is blamed on the key {@code recognizer}. */
    static Recognizer named(String typed) {
        List<String> names = ALL.stream().map(Recognizer::name).toList();
        return ALL.get(names.indexOf(Names.requireAt("recognizer", typed, names)));
    }
}
