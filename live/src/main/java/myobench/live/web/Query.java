package myobench.live.web;

import java.util.HashMap;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import org.jspecify.annotations.Nullable;

/** The numbers after the question mark of an address. */
final class Query {
    private final Map<String, String> values = new HashMap<>();

    Query(@Nullable String text) {
        for (String pair : text == null ? new String[0] : text.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            values.put(parts[0], parts.length == 2 ? parts[1] : "");
        }
    }

    double number(String name, double fallback, double least, double most) {
        String text = values.get(name);
        double value = text == null ? fallback : Numbers.parse(text).orElse(Double.NaN);
        if (text != null && !(value >= least && value <= most)) {
            throw new BadInputException(
                    name + ": expected a number from " + Numbers.plain(least) + " to " + Numbers.plain(most));
        }
        return value;
    }

    int whole(String name, int fallback, int least, int most) {
        return (int) number(name, fallback, least, most);
    }
}
