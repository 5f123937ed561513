package myobench.documents;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Looks up names that people type, in any letter case, and suggests the nearest right one. */
public final class Names {
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** The known name that {@code typed} spells, if any. */
    public static Optional<String> find(String typed, Collection<String> known) {
        return known.contains(typed)
                ? Optional.of(typed)
                : known.stream().filter(typed.strip()::equalsIgnoreCase).findFirst();
    }

    /** As {@link #find}, but an unknown name is bad input. {@code what} is a noun such as "recognizer". */
    public static String require(String what, String typed, Collection<String> known) {
        return find(typed, known)
                .orElseThrow(() -> new BadInputException("unknown " + what + " " + typed + hint(typed, known)));
    }

    /** As {@link #find}, but an unknown name is blamed on {@code key}. */
    public static String requireAt(String key, String typed, Collection<String> known) {
        return find(typed, known)
                .orElseThrow(() -> new BadKeyException(key, "has the unknown name " + typed + hint(typed, known)));
    }

    /** The end of an error message: the nearest name and, when they are few, all of them. */
    public static String hint(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        Optional<String> nearest =
                known.stream().min(Comparator.comparingDouble(name -> distance(lower, name.toLowerCase(Locale.ROOT))));
        return nearest.map(name -> ", did you mean " + name + "?").orElse("")
                + (known.size() > 1 && known.size() <= MOST_LISTED ? " Known: " + String.join(", ", known) : "");
    }

    /** How an enum constant is written in files and flags: {@code LEAVE_DAY_OUT} is {@code leave-day-out}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant whose written name is {@code typed}. */
    public static <E extends Enum<E>> E constant(String what, String typed, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> names = constants.stream().map(Names::of).toList();
        return constants.get(names.indexOf(require(what, typed, names)));
    }

    /** Whether {@code typed} is {@code name} with one slip, with its letters out of order, or without its unit. */
    static boolean misspells(String typed, String name) {
        return typed.length() >= 3
                && ((name.startsWith(typed) && name.length() - typed.length() <= 2)
                        || LevenshteinDistance.getDefaultInstance().apply(typed, name) == 1
                        || Arrays.equals(
                                typed.chars().sorted().toArray(),
                                name.chars().sorted().toArray()));
    }

    private static double distance(String typed, String name) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, name);
        // A name typed without its unit, as snr for snrDb, beats any unrelated name of the same length.
        return name.contains(typed) || typed.startsWith(name) ? edits / 100.0 : edits;
    }
}
