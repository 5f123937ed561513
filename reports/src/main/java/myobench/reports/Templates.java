package myobench.reports;

import com.samskivert.mustache.Mustache;
import java.util.Map;
import myobench.documents.TextFiles;

/** Fills the HTML and XML templates, so that whatever a user wrote stays text. */
final class Templates {
    private static final Mustache.Compiler COMPILER =
            Mustache.compiler().emptyStringIsFalse(true).withEscaper(Templates::escape);

    private Templates() {}

    static String fill(String name, Map<String, ?> values) {
        return COMPILER.compile(TextFiles.resource(Templates.class, name + ".mustache"))
                .execute(values);
    }

    /** Fit for elements and quoted attributes. A character that XML forbids becomes the replacement character. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"', '\'', '\t', '\n', '\r' ->
                    escaped.append("&#").append(c).append(';');
                default -> escaped.appendCodePoint(isForbidden(c) ? 0xFFFD : c);
            }
        });
        return escaped.toString();
    }

    private static boolean isForbidden(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
    }
}
