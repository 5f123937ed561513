package myobench.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.BadInputException;

/**
 * With no locale set, as in most containers, Java takes file names and arguments to be ASCII and cannot be told
 * otherwise once it runs. The launcher sets a locale. This explains the failure to those who start the jar themselves.
 */
final class AsciiLocale {
    private static final String ADVICE =
            "Java reads only ASCII in names and arguments in this locale; set LC_ALL=C.UTF-8, as the myobench launcher does";

    private AsciiLocale() {}

    /** Refuses arguments, or a working folder, whose letters Java has already lost. */
    static void requireIntact(List<String> arguments) {
        Stream.concat(arguments.stream(), Stream.of(System.getProperty("user.dir", "")))
                .filter(text -> active() && text.indexOf('\uFFFD') >= 0)
                .findFirst()
                .ifPresent(text -> {
                    throw new BadInputException(text.replace('\uFFFD', '?') + ": " + ADVICE);
                });
    }

    /** A name that cannot be a path is bad input. If the locale is why, the message says so. */
    static Throwable explain(Throwable failure) {
        if (failure instanceof InvalidPathException invalid) {
            return new BadInputException(
                    invalid.getInput() + ": " + (active() ? ADVICE : "cannot be a path here: " + invalid.getReason()),
                    invalid);
        }
        return active()
                        && failure instanceof BadInputException
                        && String.valueOf(failure.getMessage()).contains("unmappable")
                ? new BadInputException(failure.getMessage() + ". " + ADVICE, failure)
                : failure;
    }

    private static boolean active() {
        return System.getProperty("sun.jnu.encoding", "").matches("ANSI_X3.4-1968|US-ASCII");
    }
}
