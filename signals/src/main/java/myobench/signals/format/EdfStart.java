package myobench.signals.format;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The date and time in the fixed part of an EDF header. */
final class EdfStart {
    /** What EDF+ prescribes for a date that is not known. */
    static final LocalDateTime UNKNOWN = LocalDateTime.of(1985, 1, 1, 0, 0);

    private static final Pattern FIELDS =
            Pattern.compile("([ \\d]\\d).([ \\d]\\d).(\\d\\d|yy)([ \\d]\\d).([ \\d]\\d).([ \\d]\\d)");
    private static final Pattern WHOLE_YEAR = Pattern.compile("Startdate \\d\\d-\\w{3}-(\\d{4})");

    private EdfStart() {}

    /** None where it is unknown or no date. Two digits mean 1985 to 2084, unless EDF+ gives the whole year. */
    static Optional<LocalDateTime> read(String header) {
        Matcher fields = FIELDS.matcher(header.substring(168, 184));
        Matcher whole = WHOLE_YEAR.matcher(header.substring(88));
        try {
            if (!fields.matches()) {
                return Optional.empty();
            }
            int year = whole.lookingAt() ? number(whole, 1) : 1985 + (number(fields, 3) + 15) % 100;
            return Optional.of(LocalDateTime.of(
                            year,
                            number(fields, 2),
                            number(fields, 1),
                            number(fields, 4),
                            number(fields, 5),
                            number(fields, 6)))
                    .filter(start -> !start.equals(UNKNOWN));
        } catch (DateTimeException | NumberFormatException noDate) {
            return Optional.empty();
        }
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group).strip());
    }
}
