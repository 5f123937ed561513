package myobench.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import myobench.documents.Staging;
import myobench.reports.Evidence;
import myobench.reports.Outcome;
import myobench.reports.Report;

/** The report of an earlier run in the folder that this one will write to. It must not outlive a run that fails or is killed. */
record StaleReport(ReportFolder folder, String command) {
    private static final Set<String> JUDGING = Set.of("run", "evaluate", "score", "validate", "replay");

    /** None where the old result is an input of this command, which then refuses to overwrite it. */
    static Optional<StaleReport> of(OutputFolder folder, String invocation) {
        ReportFolder earlier = new ReportFolder(folder.path(), folder.command());
        return JUDGING.contains(folder.command().commandSpec().name()) && !folder.resultIsInput() && earlier.hasReport()
                ? Optional.of(new StaleReport(earlier, invocation))
                : Optional.empty();
    }

    /** Puts a failed report with this message in its place. */
    void replace(String message) {
        Report report = new Report(
                List.of(Outcome.error("The run", command, message, List.of())),
                List.of(),
                Report.Mode.JUDGES,
                Evidence.now());
        try (Staging staging = folder.stage(name -> false, List.of())) {
            report.write(staging, report.toJson());
            staging.commit();
        }
    }
}
