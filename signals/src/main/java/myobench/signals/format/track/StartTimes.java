package myobench.signals.format.track;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;

/** When a recording began, in local time. A text that is no date, such as the zeros of an anonymous file, gives none. */
public final class StartTimes {
    private StartTimes() {}

    /** {@code pattern} is that of {@link DateTimeFormatter}. */
    public static Optional<LocalDateTime> of(String text, String pattern) {
        return parse(text, DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
    }

    /** As in ISO 8601. A zone after it is dropped. */
    public static Optional<LocalDateTime> ofIso(String text) {
        return parse(text.replaceFirst("(Z|[-+]\\d\\d:?\\d\\d)$", ""), DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    private static Optional<LocalDateTime> parse(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDateTime.parse(text, format));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
