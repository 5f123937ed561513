package myobench.features;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Units;

/** Turns plain words and units into keys, measurements and numbers. */
final class Words {
    /** A number, and perhaps a unit, as two groups of a regular expression. */
    static final String QUANTITY = "([-+\u2212]?\\d+(?:[.,]\\d+)?) ?([^\\d\\s\"][^\\d\"]*?)?";

    private Words() {}

    /** The name that the words spell, with or without its unit: "test shift around" is {@code test.shift.aroundMm}. */
    static String name(String words, Collection<String> names, String what) {
        String typed = letters(words);
        List<String> exact =
                names.stream().filter(name -> letters(name).equals(typed)).toList();
        return Stream.concat(
                        exact.stream(),
                        names.stream().filter(name -> letters(Units.stem(name)).equals(typed)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown " + what + " \"" + words + "\""
                        + Names.hint(words, names.stream().map(Words::spoken).toList())));
    }

    /** The number in the unit of {@code name}. With no unit it is taken as it is. */
    static double number(String text, String unit, String name) {
        double value = Numbers.parse(text)
                .orElseThrow(
                        () -> new BadInputException(text + " is ambiguous; write a plain number, such as 1000 or 0.5"));
        return Units.convert(value, unit, name);
    }

    static String spoken(String name) {
        return Units.stem(name).replaceAll("\\.|(?=\\p{Upper})", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
