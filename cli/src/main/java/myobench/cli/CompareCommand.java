package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.realism.Comparison;
import myobench.scenarios.realism.QuestionComparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Put the signal statistics and design questions of two data sets side by side.",
        footer = "%nExample: myobench compare armband arm/manifest.csv --out comparison")
final class CompareCommand implements Callable<Integer> {
    @Parameters(arity = "2", paramLabel = "MANIFEST", description = "Two manifests. A scenario may stand for either.")
    List<String> sources = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html with charts, and result.json, here.")
    @Nullable
    Path out;

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (sources.size() != 2) {
            throw new BadInputException("compare takes two data sets, found " + sources.size());
        }
        if (!trials.scenario.assignments.isEmpty() && sources.stream().noneMatch(TrialOptions::isScenario)) {
            throw new BadInputException(
                    "--set changes a scenario, but both data sets are manifests; see myobench perturb");
        }
        List<Dataset> sets = sources.stream()
                .map(source -> trials.read(source).requireLabels("compare"))
                .map(output::noting)
                .toList();
        return output.publish(out, () -> compare(sets));
    }

    private Output.Result compare(List<Dataset> sets) {
        Comparison comparison = Comparison.of(sets.get(0), sets.get(1), threads.workers());
        long seed = trials.seed(sources.get(TrialOptions.isScenario(sources.get(0)) ? 0 : 1));
        Report report = new Report(List.of(new Outcome(
                "Two data sets compared",
                seed,
                comparison.key(),
                output.invocation(),
                Findings.showing(comparison.figures(), comparison.details()))));
        TextTable table = new TextTable("  ");
        comparison.table().forEach(table::add);
        return new Output.Result(
                report,
                report.toJsonOfOne(),
                comparison.key() + "\n" + table.text() + "\n" + text(comparison.questions()));
    }

    private static String text(QuestionComparison questions) {
        TextTable notes = new TextTable("  ");
        questions.notes().forEach(notes::add);
        return TextTable.of("  ", questions.table()) + questions.distance() + "\n" + notes.text();
    }
}
