package myobench.features;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Units;
import myobench.scoring.Metric;

/** Turns plain words and units into keys, measurements and numbers. */
final class Words {
    /** A number, and perhaps a unit, as two groups of a regular expression. */
    static final String QUANTITY = "([-+\u2212]?\\d+(?:[.,]\\d+)?) ?((?!during |for |while )[^\\d\\s\"][^\\d\"]*?)?";

    private Words() {}

    /** The key that the words spell, with or without its unit: "test shift around" is {@code test.shift.aroundMm}. */
    static String key(String words, Collection<String> keys, String what) {
        return find(words, keys, key -> key, Words::spoken, what);
    }

    /** The item whose name, or else whose name without its unit, the words spell. */
    static <T> T find(
            String words, Collection<T> items, Function<T, String> name, Function<T, String> spoken, String what) {
        return Stream.of(name, spoken)
                .flatMap(spelling -> items.stream()
                        .filter(item -> letters(spelling.apply(item)).equals(letters(words))))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown " + what + " \"" + words + "\""
                        + Names.hint(words, items.stream().map(spoken).toList())));
    }

    /** The number in the unit of a key. With no unit it is taken as it is. */
    static double number(String text, String unit, String key) {
        return Units.convert(number(text), unit, key);
    }

    static double number(String text, String unit, Metric metric) {
        return metric.unit().convert(number(text), unit, metric.name());
    }

    private static double number(String text) {
        return Numbers.parse(text)
                .orElseThrow(
                        () -> new BadInputException(text + " is ambiguous; write a plain number, such as 1000 or 0.5"));
    }

    static String spoken(String name) {
        return Units.stem(name).replaceAll("\\.|(?=\\p{Upper})", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
