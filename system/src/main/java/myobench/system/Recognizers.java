package myobench.system;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The recognizers on the class path, and the user's own. */
public final class Recognizers {
    private static final List<Recognizer> ALL = ServiceLoader.load(Recognizer.class).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(Recognizer::name))
            .toList();

    private Recognizers() {}

    /** In the order of their names, and then the user's. */
    public static List<Recognizer> all() {
        return Stream.concat(ALL.stream(), Guests.present().recognizers().stream())
                .toList();
    }

    /** An unknown name is blamed on the key {@code recognizer}. */
    public static Recognizer named(String typed) {
        List<String> names = all().stream().map(Recognizer::name).toList();
        return all().get(names.indexOf(Guests.require("recognizer", typed, names)));
    }
}
