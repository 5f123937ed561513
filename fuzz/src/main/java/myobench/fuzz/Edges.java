package myobench.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers at the edges of their types, which random changes seldom spell. */
final class Edges {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*(e-?\\d+)?( *)");
    private static final List<String> NUMBERS =
            List.of("0", "-1", "1e308", "9e99", "1e-99", "1e-307", "1e-323", "1e999", "9999", "99999999", "2147483648");

    private Edges() {}

    /** The seed with each of its numbers replaced by each edge. A field of fixed width keeps it, where that can be. */
    static Stream<byte[]> of(byte[] seed) {
        String text = new String(seed, StandardCharsets.ISO_8859_1);
        return NUMBER.matcher(text)
                .results()
                .flatMap(found -> NUMBERS.stream().map(edge -> replaced(text, found, edge)))
                .map(each -> each.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String replaced(String text, MatchResult found, String edge) {
        int blanks = found.group(2).length();
        int padding = blanks < 2 ? blanks : Math.max(0, found.group().length() - edge.length());
        return text.substring(0, found.start()) + edge + " ".repeat(padding) + text.substring(found.end());
    }
}
