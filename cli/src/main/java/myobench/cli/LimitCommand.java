package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.Scenario;
import myobench.scenarios.sweep.LimitSearch;
import myobench.scenarios.sweep.Range;
import myobench.scenarios.work.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "limit",
        description = "Find the value of a key at which a scenario's expectations stop holding.",
        footer = "%nExample: myobench limit armband --vary test.shift.aroundMm=0..32")
final class LimitCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = "A built-in name, or a YAML or JSON file.")
    String source = "";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=FROM..TO",
            description = "The key and its range. Add :STEP to choose how finely it is searched.")
    String range = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Write a report with the probes here.")
    @Nullable
    Path out;

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        Scenario scenario = options.load(source);
        Range values = Range.parse(range, scenario);
        LimitSearch search = new LimitSearch(scenario, values, verdict.strict);
        verdict.record();
        Workers workers = threads.workers();
        return output.publish(out, () -> {
            String sentence = values.key() + ": " + scenario.name() + " "
                    + search.run(workers).verdict();
            List<Figure> curves = search.judged().stream()
                    .map(metric -> search.curve(metric.name(), metric))
                    .toList();
            Outcome outcome = new Outcome(
                    scenario.name() + " over " + values.key(),
                    scenario.seed(),
                    sentence + ".",
                    output.invocation(),
                    Findings.showing(curves, Json.object()).with(search.remarks()));
            search.remarks().forEach(each -> output.note(each.sentence()));
            Report report = verdict.report(List.of(outcome), Report.Mode.MEASURES, options.files(source));
            return new Output.Result(report, report.stamp(search.toJson()), TextTable.printable(sentence) + "\n");
        });
    }
}
