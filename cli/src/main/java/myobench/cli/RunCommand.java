package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.Library;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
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
            description = "Built-in names, YAML or JSON files, or folders of them. Default: the quick built-in suite.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write index.html, result.json and junit.xml here. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("myobench-report");

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        List<String> sources = arguments.isEmpty()
                ? Library.QUICK
                : arguments.stream()
                        .flatMap(each -> Library.expand(each).stream())
                        .toList();
        Workers workers = threads.workers();
        Queue<Supplier<Outcome>> checked = new ArrayDeque<>();
        for (String source : sources) {
            Scenario scenario = options.load(source);
            Runner runner = new Runner(scenario);
            checked.add(() -> runner.run(options.reproduction(source, scenario), workers));
        }
        return output.publish(out, () -> {
            List<Outcome> outcomes = new ArrayList<>();
            while (!checked.isEmpty()) {
                outcomes.add(checked.remove().get());
            }
            Report report = new Report(outcomes);
            return new Output.Findings(report, report.toJson());
        });
    }
}
