package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.features.FeatureFile;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.Library;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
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

    @Mixin
    GateOptions gate = new GateOptions();

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    private record Job(String name, Function<Workers, Outcome> work) {}

    @Override
    public Integer call() {
        Workers workers = threads.workers();
        Queue<Job> jobs = (arguments.isEmpty()
                        ? Library.QUICK.stream()
                        : arguments.stream().flatMap(each -> Library.expand(each).stream()))
                .flatMap(this::jobs)
                .collect(Collectors.toCollection(ArrayDeque::new));
        if (jobs.isEmpty()) {
            throw new BadInputException("nothing to run: no scenario in a feature "
                    + (tags.isBlank() ? "has any steps" : "matches --tags " + tags));
        }
        Optional<RegressionGate> baseline =
                baseline(jobs.stream().map(Job::name).toList());
        return output.publish(out, () -> {
            List<Outcome> outcomes = new ArrayList<>();
            while (!jobs.isEmpty()) {
                outcomes.add(jobs.remove().work().apply(workers));
            }
            Report report =
                    new Report(baseline.map(found -> found.judge(outcomes)).orElse(outcomes));
            return new Output.Result(report, report.toJson());
        });
    }

    /** Everything is checked here, before any of it runs. */
    private Stream<Job> jobs(String source) {
        if (Library.isFeature(source)) {
            String command = options.reproduction(source, tags.isBlank() ? List.of() : List.of("--tags", tags));
            return FeatureFile.read(Path.of(source), tags, output.plugins(), options.settings()).stream()
                    .map(each -> new Job(each.name(), workers -> each.run(command, workers)));
        }
        List<Scenario> scenarios = StoredResult.isOne(source)
                ? StoredResult.read(Path.of(source)).scenarios(output.plugins(), options.settings())
                : List.of(options.load(source));
        return scenarios.stream().filter(scenario -> tags.isBlank()).map(scenario -> {
            Runner runner = new Runner(scenario);
            String command = options.reproduction(
                    source,
                    options.seed == null && scenarios.size() == 1
                            ? List.of("--seed", Long.toString(scenario.seed()))
                            : List.of());
            return new Job(scenario.name(), workers -> runner.run(command, workers));
        });
    }

    private Optional<RegressionGate> baseline(List<String> names) {
        Optional<RegressionGate> baseline = gate.gate(names, out);
        baseline.ifPresent(found -> found.unpaired(names).forEach(output::note));
        new Inputs(arguments.stream().filter(StoredResult::isOne).map(Path::of).toList())
                .protect(out.resolve(StoredResult.FILE_NAME));
        return baseline;
    }
}
