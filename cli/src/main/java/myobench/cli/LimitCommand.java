package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.reports.Report;
import myobench.scenarios.sweep.LimitSearch;
import myobench.scenarios.sweep.Range;
import myobench.scenarios.sweep.Testbed;
import myobench.scenarios.work.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "limit",
        description = "Find the value of a key at which the expectations stop holding, in a scenario or on real data.",
        footer = "%nExample: myobench limit armband --vary test.shift.aroundMm=0..32")
final class LimitCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = TestbedOptions.SOURCE_HELP)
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
    TestbedOptions options = new TestbedOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        Testbed base = options.load(source);
        Range values = Range.parse(range, base);
        LimitSearch search = new LimitSearch(base, values, verdict.strict);
        verdict.record();
        Workers workers = threads.workers();
        return output.publish(out, () -> {
            String sentence = values.key() + ": " + base.name() + " "
                    + search.run(workers).verdict();
            List<Figure> curves = search.judged().stream()
                    .map(metric -> search.curve(metric.name(), metric))
                    .toList();
            List<Remark> remarks = Stream.concat(base.remarks().stream(), search.remarks().stream())
                    .toList();
            Outcome outcome = new Outcome(
                    base.name() + " over " + values.key(),
                    base.seed(),
                    sentence + ".",
                    output.invocation(),
                    Findings.showing(curves, Json.object()).with(remarks));
            remarks.forEach(each -> output.note(each.sentence()));
            Report report = verdict.report(List.of(outcome), Report.Mode.MEASURES, TestbedOptions.files(source, base));
            return new Output.Result(report, report.stamp(search.toJson()), TextTable.printable(sentence) + "\n");
        });
    }
}
