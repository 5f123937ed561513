package myobench.system;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Names;

/** The recognizers that one command can name: those on the class path, and the user's own. */
public record Recognizers(List<Recognizer> own) {
    public static final Recognizers BUILT_IN = new Recognizers(List.of());

    private static final List<Recognizer> SERVICES =
            ServiceLoader.load(Recognizer.class, Recognizer.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(Recognizer::name))
                    .toList();

    /** In the order of their names, and then the user's. */
    public List<Recognizer> all() {
        return Stream.concat(SERVICES.stream(), own.stream()).toList();
    }

    /** An unknown name is blamed on the key {@code recognizer}. */
    public Recognizer named(String typed) {
        return find("recognizer", typed, all(), Recognizer::name);
    }

    /** The algorithm whose name is {@code typed}. An unknown name may be that of a plug-in that was not loaded. */
    public static <T> T find(String key, String typed, List<T> all, Function<T, String> name) {
        List<String> known = all.stream().map(name).toList();
        return all.get(known.indexOf(Names.find(typed, known)
                .orElseThrow(() -> new BadKeyException(
                        key,
                        "has the unknown name " + typed + Names.hint(typed, known)
                                + " (your own needs --plugin FILE)"))));
    }
}
