package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.bench.BenchValidation;
import myobench.scenarios.gate.RegressionGate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Measure a bench's amplifier, and hold it against its limits.",
        footer = "%nExample: myobench hil validate --bench emulated-cyton --fault gain=1.1")
final class HilValidateCommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR", description = "The report's folder. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("myobench-report");

    @Mixin
    BenchOptions options = new BenchOptions();

    @Mixin
    GateOptions gate = new GateOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        verdict.record();
        BenchValidation validation = new BenchValidation(options.load(), output::note);
        Optional<RegressionGate> baseline = gate.gate(List.of(validation.bench().name()), out);
        return output.publish(out, () -> {
            Outcome outcome = validation.run(output.invocation());
            List<Path> files = Stream.concat(
                            Stream.of(Path.of(options.source)),
                            baseline.stream().map(found -> found.earlier().file()))
                    .toList();
            Report report = verdict.report(
                    baseline.map(found -> found.judge(List.of(outcome))).orElse(List.of(outcome)),
                    verdict.judging(),
                    files);
            return new Output.Result(
                    report,
                    report.toJsonOfOne(),
                    ReportText.of(report) + TextTable.printable(outcome.description()) + "\n");
        });
    }
}
