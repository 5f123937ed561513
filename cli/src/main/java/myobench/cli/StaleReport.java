package myobench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import myobench.documents.Staging;
import myobench.documents.TextFiles;
import myobench.reports.Evidence;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.gate.StoredResult;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The report of an earlier run in the folder that this one will write to. It must not outlive a run that fails or is killed. */
record StaleReport(Path folder, String command) {
    private static final Set<String> JUDGING = Set.of("run", "evaluate", "score", "validate", "replay");

    /** None where the old result is an input of this command, which then refuses to overwrite it. */
    static Optional<StaleReport> of(ParseResult parsed) {
        ParseResult last = parsed;
        while (last.hasSubcommand()) {
            last = last.subcommand();
        }
        if (!JUDGING.contains(last.commandSpec().name())
                || last.isUsageHelpRequested()
                || !(last.commandSpec().findOption("--out").<Object>getValue() instanceof Path folder)) {
            return Optional.empty();
        }
        Path junit = folder.resolve("junit.xml");
        Path whole = folder.toAbsolutePath().normalize();
        boolean input = last.matchedArgs().stream()
                .filter(each -> !(each instanceof OptionSpec option)
                        || option.longestName().matches("--(baseline|found|truth)"))
                .flatMap(each -> each.originalStringValues().stream()
                        .map(text -> each.isOption() && Files.isDirectory(Path.of(text))
                                ? Path.of(text, StoredResult.FILE_NAME)
                                : Path.of(text)))
                .anyMatch(file -> file.toAbsolutePath().normalize().equals(whole.resolve(StoredResult.FILE_NAME)));
        return !input && Files.isRegularFile(junit) && TextFiles.read(junit).contains("<testsuites name=\"myobench\"")
                ? Optional.of(new StaleReport(folder, Output.invocation(parsed.originalArgs())))
                : Optional.empty();
    }

    /** Puts a failed report with this message in its place. */
    void replace(String message) {
        Report report = new Report(
                List.of(Outcome.error("The run", command, message, List.of())),
                List.of(),
                Report.Mode.JUDGES,
                Evidence.now());
        try (Staging staging = new Staging(folder)) {
            report.write(staging, report.toJson());
            staging.commit();
        }
    }
}
