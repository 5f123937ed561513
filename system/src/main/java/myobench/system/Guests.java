package myobench.system;

import java.util.List;
import java.util.function.Supplier;
import myobench.documents.BadKeyException;
import myobench.documents.Names;
import myobench.system.decomposer.Decomposer;

/**
 * The user's own algorithms, which stand beside the built-in ones while one command runs. Threads that the command
 * starts see them too, and other commands in the same JVM do not.
 *
 * @param files the plug-in files that they came from, as the user named them
 * @param digest changes when those files, or the scripts that they name, are edited
 */
public record Guests(List<Recognizer> recognizers, List<Decomposer> decomposers, List<String> files, String digest) {
    /** The end of a message about an unknown name. */
    public static final String HINT = " (your own needs --plugin FILE)";

    private static final ThreadLocal<Guests> PRESENT = new InheritableThreadLocal<>() {
        @Override
        protected Guests initialValue() {
            return new Guests(List.of(), List.of(), List.of(), "");
        }
    };

    public static Guests present() {
        return PRESENT.get();
    }

    /** The known name that {@code typed} spells. An unknown one is blamed on {@code key}, and may be an absent guest's. */
    public static String require(String key, String typed, List<String> known) {
        return Names.find(typed, known)
                .orElseThrow(() ->
                        new BadKeyException(key, "has the unknown name " + typed + Names.hint(typed, known) + HINT));
    }

    /** Does some work with these guests present. */
    public <T> T during(Supplier<T> work) {
        Guests before = present();
        PRESENT.set(this);
        try {
            return work.get();
        } finally {
            PRESENT.set(before);
        }
    }
}
