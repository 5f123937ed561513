package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import myobench.documents.Staging;
import myobench.reports.PredictionsTable;
import myobench.reports.Remark;
import myobench.reports.Report;
import myobench.scenarios.Library;
import myobench.scenarios.gate.RegressionGate;
import myobench.scenarios.gate.StoredResult;
import myobench.scenarios.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Simulate, run the system, score it against the truth, and report.",
        footer = "%nExample: myobench run armband --set test.shift.aroundMm=10")
final class RunCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SCENARIO",
            description =
                    "Built-in names, scenario or .feature files, folders of them, or a result.json to run again. Default: the quick built-in suite.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write index.html, result.json and junit.xml here. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("myobench-report");

    @Option(
            names = "--tags",
            paramLabel = "EXPRESSION",
            description = "Run only the features' scenarios that match, such as '@smoke and not @slow'.")
    String tags = "";

    @Option(names = "--predictions", description = "Also write predictions.csv, with every window's answer.")
    boolean predictions;

    @Mixin
    GateOptions gate = new GateOptions();

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Override
    public Integer call() {
        Workers workers = threads.workers();
        verdict.record();
        Suite suite = new Suite(arguments.isEmpty() ? Library.QUICK : arguments, tags, options, output.plugins());
        suite.requireAny();
        Optional<RegressionGate> baseline = gate.gate(suite.names(), out);
        new Inputs(suite.files()).protect(out.resolve(StoredResult.FILE_NAME));
        List<Remark> remarks = new ArrayList<>(suite.remarks());
        List<Path> files = new ArrayList<>(suite.files());
        baseline.ifPresent(found -> {
            remarks.addAll(found.vanished(suite.names()));
            files.add(found.earlier().file());
        });
        try (Staging staging = predictions ? output.stage(out, "predictions.csv") : output.stage(out)) {
            Suite.Results results = suite.run(workers);
            remarks.addAll(verdict.unused(results.outcomes()));
            Report report = new Report(
                    baseline.map(found -> found.judge(results.outcomes())).orElse(results.outcomes()),
                    remarks,
                    verdict.judging(),
                    verdict.evidence(files, results.durationsS()));
            if (output.json) {
                remarks.forEach(each -> output.note(each.line()));
            }
            if (predictions) {
                PredictionsTable.write(staging, report);
            }
            int status = output.publish(out, staging, new Output.Result(report, report.toJson()));
            return results.failures().stream().mapToInt(output::failure).reduce(status, Math::max);
        }
    }
}
