package myobench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.reports.Evidence;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.reports.Report;
import myobench.scenarios.Controller;
import myobench.scenarios.PluginRegistry;
import myobench.system.Recognizer;
import myobench.system.decomposer.Decomposer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that gives a verdict, and the report that follows from them. */
final class VerdictOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--strict",
            description =
                    "Fail also on a doubt: a result that is marginal, skipped, unchecked, passed over, vanished or too slow.")
    boolean strict;

    @Option(
            names = "--record",
            paramLabel = "KEY=VALUE",
            description = "Put on record in every report, such as serial=0042. Repeatable.")
    List<String> recorded = new ArrayList<>();

    private final Instant started = Instant.now();

    /** Refuses a mistyped {@code --record} before any work is done. */
    Map<String, String> record() {
        Map<String, String> record = new LinkedHashMap<>();
        for (String each : recorded) {
            String[] parts = each.split("=", 2);
            if (parts.length < 2
                    || parts[0].isBlank()
                    || parts[1].isBlank()
                    || record.put(parts[0].strip(), parts[1].strip()) != null) {
                throw new BadInputException(
                        "--record " + each + ": expected KEY=VALUE, such as serial=0042, and each key once");
            }
        }
        return record;
    }

    /** The day that the report will state. */
    String date() {
        return new Evidence(started, Map.of(), Map.of(), List.of()).date();
    }

    /** Of a command that is there to give a verdict. */
    Report.Mode judging() {
        return strict ? Report.Mode.STRICT : Report.Mode.JUDGES;
    }

    /** Of one whose limits are optional. */
    Report.Mode optional() {
        return strict ? Report.Mode.STRICT : Report.Mode.MEASURES;
    }

    /** With the hashes of these files and of the plug-ins. All the time taken is booked to the first outcome. */
    Report report(List<Outcome> outcomes, Report.Mode mode, List<Path> files) {
        return new Report(
                outcomes,
                unused(outcomes),
                mode,
                evidence(files, List.of(Duration.between(started, Instant.now()).toMillis() / 1000.0)));
    }

    /** A doubt for each algorithm of the user's that no outcome mentions, since a built-in one was tested in its place. */
    List<Remark> unused(List<Outcome> outcomes) {
        PluginRegistry plugins = Main.plugins(command);
        Stream<String> own = Stream.of(
                        plugins.recognizers().own().stream().map(Recognizer::name),
                        plugins.decomposers().own().stream().map(Decomposer::name),
                        plugins.controller().stream().map(Controller::name))
                .flatMap(names -> names);
        // An outcome with no measurement, such as a sweep's, does not say what it tested.
        return own.distinct()
                .filter(name ->
                        outcomes.stream().noneMatch(each -> each.measurements().isEmpty() || mentions(each, name)))
                .map(
                        name -> new Remark(
                                Remark.Kind.PASSED_OVER,
                                name,
                                "It was loaded, but nothing here tests it; choose it with system.recognizer or decomposition.method."))
                .toList();
    }

    /** A feature's earlier runs show only in its steps. */
    private static boolean mentions(Outcome outcome, String name) {
        return Stream.of(
                        outcome.details().path("system").toString(),
                        outcome.details().path("method").toString(),
                        outcome.description())
                .anyMatch(text -> text.contains('"' + name + '"'));
    }

    Evidence evidence(List<Path> files, List<Double> durationsS) {
        return new Evidence(
                started,
                record(),
                Evidence.hashes(Stream.concat(files.stream(), Main.plugins(command).sources().stream())
                        .toList()),
                durationsS);
    }
}
