package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Staging;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.sweep.Robustness;
import myobench.scenarios.sweep.Testbed;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "robustness",
        description =
                "Find each recognizer's limits in noise, hum, shift, fatigue, effort, days, lost channels, activity and posture.",
        footer = "%nExample: myobench robustness armband --recognizers lda,hmm")
final class RobustnessCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A gesture scenario, a manifest or a .data.yaml. Default: ${DEFAULT-VALUE}.")
    String source = "armband";

    @Option(names = "--recognizers", split = ",", paramLabel = "NAME", description = "Default: the scenario's.")
    List<String> recognizers = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the report, and a page for each recognizer, here. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("myobench-robustness");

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
        verdict.record();
        if (!recognizers.isEmpty()
                && (!base.underTest().files().isEmpty() || !base.underTest().hasWindows())) {
            throw new BadInputException("--recognizers has no effect on a saved model or a controller; leave it out");
        }
        Store store = base.newStore();
        Workers workers = threads.workers();
        Map<String, Robustness> suites = new LinkedHashMap<>();
        for (String name : recognizers.isEmpty()
                ? List.of(base.underTest().settings().recognizer().name())
                : recognizers) {
            Testbed testbed =
                    base.with(List.of(Documents.setting("--recognizers " + name, "system.recognizer=" + name)));
            suites.put(
                    testbed.underTest().name(), new Robustness(testbed, store, verdict.strict, options.ring, workers));
        }
        try (Staging staging = output.stage(out)) {
            List<Outcome> outcomes = new ArrayList<>();
            TextTable table = new TextTable("");
            suites.forEach((name, suite) -> {
                Outcome outcome = suite.run(output.invocation(), workers);
                outcomes.add(outcome);
                staging.write(name + ".html", new Report(List.of(outcome)).html());
                outcome.details()
                        .path("limits")
                        .properties()
                        .forEach(limit -> table.add(
                                name,
                                limit.getKey(),
                                limit.getValue().path("verdict").asText()));
            });
            suites.values().stream()
                    .flatMap(suite -> suite.notes().stream())
                    .distinct()
                    .forEach(each -> output.note(each.sentence()));
            Report report = verdict.report(outcomes, Report.Mode.MEASURES, TestbedOptions.files(source, base));
            return output.publish(out, staging, new Output.Result(report, report.toJson(), table.text()));
        }
    }
}
