package myobench.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.gate.StoredResult;
import myobench.scenarios.gestures.Scores;
import myobench.scenarios.targets.TargetReport;
import myobench.scenarios.units.UnitFigures;
import myobench.scoring.Checks;
import myobench.scoring.Metric;
import myobench.scoring.Observations;
import myobench.scoring.files.AnswerFile;
import myobench.scoring.files.DecisionFile;
import myobench.scoring.files.TrackingFile;
import myobench.scoring.files.TruthFile;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.TargetMetrics;
import myobench.scoring.metrics.UnitMetrics;
import myobench.scoring.targets.TargetScore;
import myobench.scoring.units.Agreement;
import myobench.scoring.units.Pairing;
import myobench.scoring.units.ScoredUnit;
import myobench.scoring.units.UnitScores;
import myobench.signals.Segment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "score",
        description = "Score anyone's decomposition, decisions or continuous values against a truth.",
        footer = "%nExample: myobench score --truth grid.truth.json --found units/result.json")
final class ScoreCommand implements Callable<Integer> {
    /** Times this many times those of the truth are probably not in seconds. */
    private static final double LATE = 50;

    @Option(names = "--truth", required = true, paramLabel = "TRUTH", description = "True units or segments.")
    Path truthFile = Path.of("");

    @Option(
            names = "--found",
            required = true,
            paramLabel = "FOUND",
            description =
                    "JSON with units, decisions, commands or segments; CSV with time_s and unit, decision, command or each target; or a result of openhdemg, MUedit, DEMUSE or MUniverse.")
    Path foundFile = Path.of("");

    @Option(names = "--tolerance-ms", paramLabel = "MS", description = "How close matching firings are. Default: 1.")
    double toleranceMs = 1000 * Agreement.TOLERANCE_S;

    @Option(
            names = "--window-ms",
            paramLabel = "MS",
            description =
                    "The signal behind each decision that does not state it. Default: as the first decision shows.")
    @Nullable
    Double windowMs;

    @Option(
            names = "--holds",
            paramLabel = "KIND",
            description = "What the rows of a table with a label column are: decisions or commands.")
    @Nullable
    String holds;

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html, result.json and junit.xml here.")
    @Nullable
    Path out;

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (!(toleranceMs > 0 && toleranceMs <= 10)) {
            throw new BadInputException(
                    "--tolerance-ms is " + Numbers.plain(toleranceMs) + "; expected above 0, up to 10");
        }
        if (windowMs != null && !(windowMs >= 0 && windowMs <= 10_000)) {
            throw new BadInputException("--window-ms is " + Numbers.plain(windowMs) + "; expected 0 to 10000");
        }
        AnswerFile found = new AnswerFile(foundFile);
        if (out != null) {
            new Inputs(List.of(foundFile, truthFile)).protect(out.resolve(StoredResult.FILE_NAME));
        }
        return output.publish(
                out,
                () -> found.hasUnits()
                        ? firings(found)
                        : TrackingFile.read(truthFile)
                                .map(truth -> values(truth, found))
                                .orElseGet(() -> decisions(found)));
    }

    private Output.Result firings(AnswerFile found) {
        AnswerFile truth = new AnswerFile(truthFile);
        List<ScoredUnit> foundUnits = found.units(truth.rateHz());
        List<ScoredUnit> trueUnits = truth.units(found.rateHz());
        if (trueUnits.isEmpty()) {
            throw new BadInputException(truthFile + ": has no units; expected at least one to score against");
        }
        noteIfLate(lastS(foundUnits), lastS(trueUnits));
        Pairing pairing = Pairing.of(trueUnits, foundUnits, toleranceMs / 1000);
        return findings(
                Findings.of(
                        UnitMetrics.GROUP.metrics().stream()
                                .filter(each -> !each.equals(UnitMetrics.VARIANCE_EXPLAINED))
                                .toList(),
                        Observations.of(UnitScores.of("", pairing)),
                        UnitFigures.of(pairing),
                        pairing.toJson()),
                UnitMetrics.GROUP.metrics(),
                List.of(),
                pairing.pairs().isEmpty() ? "" : TextTable.of("", UnitFigures.table(pairing)) + "\n");
    }

    private Output.Result values(TrackingFile truth, AnswerFile found) {
        TargetScore score = TargetScore.of("", truth.names(), List.of(truth.beside(found)));
        return findings(
                new TargetReport(truth.names(), List.of(score), "").findings(Json.object(), List.of()),
                TargetMetrics.of(truth.names().size()),
                truth.names(),
                "");
    }

    private Output.Result decisions(AnswerFile found) {
        GroundTruth truth = TruthFile.read(truthFile).whole(limits.leadMs());
        if (truth.timeline().isEmpty()) {
            throw new BadInputException(truthFile + ": has no segments; expected some to score decisions against");
        }
        DecisionFile given = new DecisionFile(
                found, truth, windowMs, holds == null ? null : Names.constant("kind", holds, DecisionFile.Holds.class));
        given.notes().forEach(note -> output.note(foundFile + ": " + note));
        noteIfLate(
                given.log().commands().stream()
                        .mapToDouble(OutputLog.Command::aboutS)
                        .max()
                        .orElse(0),
                truth.timeline().stream().mapToDouble(Segment::endS).max().orElseThrow());
        return findings(
                Scores.of(truth, given.log(), given.notes()).findings(),
                GestureMetrics.GROUP.metrics(),
                Checks.conditions(
                        truth.labels(),
                        truth.faults().stream().map(Segment::label).toList(),
                        truth.situations()),
                "");
    }

    private void noteIfLate(double foundS, double trueS) {
        if (foundS > LATE * trueS) {
            output.note(foundFile + ": its times reach " + Numbers.plain(foundS) + " s, but the truth ends at "
                    + Numbers.plain(trueS) + " s; expected seconds, not samples or milliseconds");
        }
    }

    private static double lastS(List<ScoredUnit> units) {
        return units.stream()
                .flatMapToDouble(unit -> Arrays.stream(unit.firingsS()))
                .max()
                .orElse(0);
    }

    private Output.Result findings(Findings findings, List<Metric> metrics, List<String> conditions, String above) {
        Outcome outcome = new Outcome(foundFile + " against " + truthFile, 0, "", output.invocation(), findings)
                .judged(limits.checks(metrics, () -> conditions), Map.of());
        Report report = verdict.report(List.of(outcome), verdict.optional(), List.of(truthFile, foundFile));
        return new Output.Result(report, report.toJsonOfOne(), above + ReportText.of(report));
    }
}
