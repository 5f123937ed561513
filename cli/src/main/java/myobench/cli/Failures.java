package myobench.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.hardware.link.DeviceException;
import myobench.plugins.PluginException;
import myobench.signals.format.StreamAddress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into a line or two on stderr, and an exit code. */
final class Failures {
    private static final int LONGEST_MESSAGE = 1000;

    private static final String INTERNAL = "internal error: ";

    private Failures() {}

    static int usage(ParameterException e, PrintWriter err) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        List<String> unmatched = e.getCommandLine().getUnmatchedArguments();
        say(err, unmatched.isEmpty() ? lowerFirst(String.valueOf(e.getMessage())) : unknown(unmatched.get(0), command));
        err.println("See " + command.qualifiedName() + " --help");
        return Status.BAD_INPUT;
    }

    static int report(Throwable thrown, PrintWriter err, boolean debug) {
        Throwable failure = AsciiLocale.explain(thrown);
        String message = message(failure);
        say(err, message + (message.startsWith(INTERNAL) && !debug ? "; --debug shows where" : ""));
        if (debug) {
            failure.printStackTrace(err);
        }
        return failure instanceof BadInputException ? Status.BAD_INPUT : Status.FAULT;
    }

    static String message(Throwable thrown) {
        Throwable failure = thrown instanceof BadInputException ? thrown : AsciiLocale.explain(thrown);
        if (failure instanceof BadInputException
                || failure instanceof DeviceException
                || failure instanceof PluginException
                || failure instanceof UncheckedIOException) {
            return StreamAddress.restored(String.valueOf(failure.getMessage()));
        }
        return failure instanceof OutOfMemoryError
                ? "out of memory; use fewer --threads, or allow more with JAVA_OPTS=-Xmx4g"
                : INTERNAL + failure;
    }

    static int lostOutput(PrintWriter err) {
        say(err, "the standard output cannot be written");
        return Status.FAULT;
    }

    private static String unknown(String typed, CommandSpec command) {
        if (typed.startsWith("-")) {
            String flag = typed.split("=", 2)[0];
            return "unknown option " + flag
                    + nearest(
                            flag,
                            command.options().stream()
                                    .map(OptionSpec::longestName)
                                    .toList());
        }
        return command.subcommands().isEmpty()
                ? "unexpected argument " + typed
                : "unknown command " + typed
                        + nearest(typed, command.subcommands().keySet());
    }

    private static String nearest(String typed, Collection<String> known) {
        return Names.hint(typed, known).split(" Known: ", 2)[0];
    }

    private static String lowerFirst(String text) {
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    private static void say(PrintWriter err, String message) {
        String line = TextTable.printable(message);
        err.println(
                "myobench: " + (line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line));
    }
}
