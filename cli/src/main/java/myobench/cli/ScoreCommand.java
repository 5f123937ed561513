package myobench.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.StoredResult;
import myobench.scenarios.Study;
import myobench.scenarios.data.TruthSegments;
import myobench.scenarios.gestures.GivenDecisions;
import myobench.scenarios.gestures.GivenDecisions.Mark;
import myobench.scenarios.units.Agreement;
import myobench.scenarios.units.AnswerFile;
import myobench.scenarios.units.Pairing;
import myobench.scenarios.units.Unit;
import myobench.scenarios.units.UnitFigures;
import myobench.scenarios.units.UnitMetric;
import myobench.signals.Segment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "score",
        description = "Score anyone's decomposition or decisions against a truth.",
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
            description = "JSON with units, decisions, commands or segments; or CSV with time_s and unit or label.")
    Path foundFile = Path.of("");

    @Option(names = "--tolerance-ms", paramLabel = "MS", description = "How close matching firings are. Default: 1.")
    double toleranceMs = 1000 * Agreement.TOLERANCE_S;

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html, result.json and junit.xml here.")
    @Nullable
    Path out;

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (!(toleranceMs > 0 && toleranceMs <= 10)) {
            throw new BadInputException(
                    "--tolerance-ms is " + Numbers.plain(toleranceMs) + "; expected above 0, up to 10");
        }
        AnswerFile found = new AnswerFile(foundFile);
        if (out != null) {
            new Inputs(List.of(foundFile, truthFile)).protect(out.resolve(StoredResult.FILE_NAME));
        }
        return output.publish(out, () -> found.hasUnits() ? firings(found) : decisions(found.decisions()));
    }

    private Output.Findings firings(AnswerFile found) {
        AnswerFile truth = new AnswerFile(truthFile);
        List<Unit> foundUnits = found.units(truth.rateHz());
        List<Unit> trueUnits = truth.units(found.rateHz());
        if (trueUnits.isEmpty()) {
            throw new BadInputException(truthFile + ": has no units; expected at least one to score against");
        }
        noteIfLate(lastS(foundUnits), lastS(trueUnits));
        Pairing pairing = Pairing.of(trueUnits, foundUnits, toleranceMs / 1000);
        return findings(
                new Study.Result(UnitMetric.measureAll(List.of(pairing)), UnitFigures.of(pairing), pairing.toJson()),
                pairing.pairs().isEmpty() ? "" : TextTable.of("", UnitFigures.table(pairing)) + "\n");
    }

    private Output.Findings decisions(GivenDecisions found) {
        List<Segment> truth = TruthSegments.read(truthFile);
        if (truth.isEmpty()) {
            throw new BadInputException(truthFile + ": has no segments; expected some to score decisions against");
        }
        noteLabels("the truth has no label ", found.foreignLabels(truth), "; it counts as wrong");
        noteLabels("never gives the truth's label ", found.unusedLabels(truth), "");
        noteIfLate(
                found.marks().stream().mapToDouble(Mark::aboutS).max().orElse(0),
                truth.stream().mapToDouble(Segment::endS).max().orElseThrow());
        return findings(found.score(truth), "");
    }

    private void noteLabels(String before, List<String> labels, String after) {
        if (!labels.isEmpty()) {
            output.note(foundFile + ": " + before + labels.get(0)
                    + (labels.size() > 1 ? ", nor " + (labels.size() - 1) + " more" : "") + after);
        }
    }

    private void noteIfLate(double foundS, double trueS) {
        if (foundS > LATE * trueS) {
            output.note(foundFile + ": its times reach " + Numbers.plain(foundS) + " s, but the truth ends at "
                    + Numbers.plain(trueS) + " s; expected seconds, not samples or milliseconds");
        }
    }

    private static double lastS(List<Unit> units) {
        return units.stream()
                .flatMapToDouble(unit -> Arrays.stream(unit.firingsS()))
                .max()
                .orElse(0);
    }

    private Output.Findings findings(Study.Result result, String above) {
        Report report = new Report(List.of(new Outcome(
                foundFile + " against " + truthFile,
                0,
                "",
                output.invocation(),
                result.measurements(),
                List.of(),
                result.figures(),
                result.details())));
        return new Output.Findings(report, report.toJsonOfOne(), above + ReportText.of(report));
    }
}
