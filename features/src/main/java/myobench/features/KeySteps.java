package myobench.features;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Keys;
import myobench.documents.Units;
import myobench.scenarios.Scenario;

/** The steps that set any key. */
final class KeySteps {
    private static final String NAME = ".NAME.";
    private static final Pattern QUANTITY = Pattern.compile(Words.QUANTITY);

    private KeySteps() {}

    static List<Step> all() {
        return List.of(
                new Step(
                        "^the ([^\"]+) (?:is|are) set to " + Words.QUANTITY + "$",
                        "And the amplifier rate is set to 2 kHz",
                        (plan, words) -> plan.set(key(plan, words.get(0)), words.get(1), words.get(2))),
                new Step(
                        "^the ([^\"]+) (?:is|are) set to \"(.*)\"$",
                        "And the electrodes kind is set to \"wet\"",
                        (plan, words) -> plan.set(key(plan, words.get(0)), words.get(1))),
                new Step(
                        "^these settings:?$",
                        "And these settings: (with a table of keys and values below)",
                        true,
                        (plan, words, rows) -> table(plan, rows)));
    }

    /** A first row that ends in "value" is a heading. A key may be dotted or in words, and a number may have a unit. */
    private static void table(Plan plan, List<List<String>> rows) {
        if (rows.get(0).size() != 2) {
            throw new BadInputException(
                    "the table has " + rows.get(0).size() + " columns; expected a key and a value in each row");
        }
        for (List<String> row : rows.subList(rows.get(0).get(1).equalsIgnoreCase("value") ? 1 : 0, rows.size())) {
            String key = row.get(0).contains(" ") ? key(plan, row.get(0)) : row.get(0);
            String value = row.get(1);
            Matcher quantity = QUANTITY.matcher(value);
            if (quantity.matches()
                    && quantity.group(2) != null
                    && (value.endsWith("%") || !Units.symbol(key).isEmpty())) {
                plan.set(key, quantity.group(1), quantity.group(2));
            } else {
                plan.set(key, value);
            }
        }
    }

    private static String key(Plan plan, String words) {
        List<String> keys = Scenario.keys(plan.plugins()).stream()
                .map(Keys.Description::key)
                .filter(key -> !key.contains("[]"))
                .flatMap(key -> Stream.of(key, "test." + key))
                .flatMap(key -> key.contains(NAME) ? named(key, words).stream() : Stream.of(key))
                .toList();
        return Words.key(words, keys, "key");
    }

    /** The key with the name that the words give: "muscles flexor index units" is {@code muscles.flexor-index.units}. */
    private static Optional<String> named(String key, String words) {
        int at = key.indexOf(NAME);
        Matcher name = Pattern.compile(
                        Words.spoken(key.substring(0, at)) + " (.+) " + Words.spoken(key.substring(at + NAME.length())))
                .matcher(words.toLowerCase(Locale.ROOT));
        return name.matches()
                ? Optional.of(key.replace(NAME, "." + name.group(1).replace(' ', '-') + "."))
                : Optional.empty();
    }
}
