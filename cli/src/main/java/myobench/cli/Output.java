package myobench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.reports.Report;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.data.Dataset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag {@code --json}, and the one way in which commands print their results. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(names = "--json", description = "Print one JSON document instead of a table.")
    boolean json;

    /** What a command found: the report, the document for result.json and {@code --json}, and the text for people. */
    record Result(Report report, ObjectNode document, String text) {
        /** With the usual table of measurements. */
        Result(Report report, ObjectNode document) {
            this(report, document, ReportText.of(report));
        }
    }

    /** Prints the document or the text, whose lines end in line breaks, and the warnings about any recordings. */
    void print(JsonNode document, String text) {
        WarningOutput warnings = Main.warnings(command);
        warnings.print(command.commandLine().getErr());
        if (document instanceof ObjectNode fields) {
            warnings.addTo(fields);
        }
        command.commandLine().getOut().print(json ? Json.text(document) : text);
    }

    /** Says on stderr what went wrong, and returns the exit code for it. */
    int failure(RuntimeException failure) {
        return Failures.report(
                failure, command.commandLine().getErr(), ((Main) command.root().userObject()).debug);
    }

    PluginRegistry plugins() {
        return Main.plugins(command);
    }

    /** For a command that runs on after it has printed. */
    void flush() {
        command.commandLine().getOut().flush();
    }

    /** A remark on stderr. */
    void note(String text) {
        command.commandLine().getErr().println("myobench: " + TextTable.printable(text));
    }

    /** Says what there is to say about a data set, for a command whose own remarks do not. */
    Dataset noting(Dataset data) {
        data.remarks().forEach(each -> note(each.sentence()));
        return data;
    }

    /** Names the signals that an earlier run left in a data set's folder, if it did. */
    void noteLeftOver(Path folder, List<String> signals) {
        if (!signals.isEmpty()) {
            note(folder + ": still has signals of an earlier run, which the new manifest does not list: "
                    + signals.get(0) + (signals.size() > 1 ? " and " + (signals.size() - 1) + " more" : ""));
        }
    }

    ReportFolder folder(Path path) {
        return new ReportFolder(path, command.commandLine().getParseResult());
    }

    /** For a report, and for the further files that this command is sure to write beside it. */
    Staging stage(Path folder, String... further) {
        return folder(folder).stage(name -> false, List.of(further));
    }

    /** Does the work, writes its report if there is a folder for it, prints it, and returns the exit code. */
    int publish(@Nullable Path folder, Supplier<Result> work) {
        if (folder == null) {
            return print(work.get(), "");
        }
        try (Staging staging = stage(folder)) {
            return publish(folder, staging, work.get());
        }
    }

    /** As above, for a command that has put files of its own into {@code staging}. */
    int publish(Path folder, Staging staging, Result result) {
        WarningOutput warnings = Main.warnings(command);
        warnings.addTo(result.document());
        warnings.addTo(result.report()).write(staging, result.document());
        staging.commit();
        return print(result, "Report: " + folder.resolve("index.html") + "\n");
    }

    /** The command line as it was given, quoted for a POSIX shell. */
    String invocation() {
        CommandLine root = command.root().commandLine();
        return invocation(root.getParseResult().originalArgs());
    }

    static String invocation(List<String> arguments) {
        return arguments.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "myobench ", ""));
    }

    private int print(Result result, String footer) {
        print(result.document(), result.text() + footer);
        return result.report().passed() ? Status.DONE : Status.EXPECTATION_FAILED;
    }
}
