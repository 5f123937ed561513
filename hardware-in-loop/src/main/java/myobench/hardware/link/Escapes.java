package myobench.hardware.link;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadKeyException;

/** Commands for a device, as people type them. */
public final class Escapes {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|([nrt\\\\]))");

    private Escapes() {}

    /** A byte for each character, with {@code \n}, {@code \r}, {@code \t} and {@code \xFF} as in C. Errors name {@code key}. */
    public static byte[] bytes(String key, String typed) {
        String text = ESCAPE.matcher(typed)
                .replaceAll(escape -> Matcher.quoteReplacement(Character.toString(
                        escape.group(1) != null
                                ? Integer.parseInt(escape.group(1), 16)
                                : "\n\r\t\\".charAt("nrt\\".indexOf(escape.group(2))))));
        if (text.chars().anyMatch(character -> character > 0xFF)) {
            throw new BadKeyException(key, "has a character that is no single byte; write bytes as \\xFF");
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
