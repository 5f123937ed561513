package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.ControllerBench;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.Cohort;
import myobench.scenarios.Controller;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.bench.BenchReplay;
import myobench.scenarios.bench.ControllerOnBench;
import myobench.scenarios.bench.SideBySide;
import myobench.scenarios.export.DataFolder;
import myobench.scenarios.export.Export;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Play a scenario through a bench, and show software and hardware results side by side.",
        footer = {
            "%nWith --controller and a bench that has no amplifier, the output plays into a finished device's electrode"
                    + " inputs, and its commands are scored with their true latency.",
            "%nExample: myobench hil replay joystick --bench emulated-bitalino --scale fit"
        })
final class HilReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = "A built-in name, or a YAML or JSON file.")
    String source = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the report and the aligned captures here. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("myobench-report");

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description =
                    "Play signals this many times as large, and scale the capture back; fit shrinks them as far as needed. Default: 1.")
    String scale = "1";

    @Mixin
    BenchOptions bench = new BenchOptions();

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
        verdict.record();
        Scenario scenario = options.load(source);
        Optional<Controller> controller = output.plugins().controller();
        Node keys = bench.keys();
        if (controller.isPresent() && ControllerBench.describedBy(keys)) {
            ControllerOnBench test =
                    new ControllerOnBench(scenario, controller.get(), ControllerBench.of(keys), factor(), output::note);
            return output.publish(out, () -> {
                Report report = report(test.run(output.invocation(), threads.workers()), List.of());
                return new Output.Result(report, report.toJson());
            });
        }
        Runner runner = new Runner(scenario, Cohort.storeForRepeats(scenario));
        BenchReplay replay = new BenchReplay(runner, Bench.of(keys), factor(), output::note);
        try (Staging staging = output.folder(out).stage(new DataFolder(out)::replayed, List.of(Export.MANIFEST))) {
            SideBySide both = replay.compare(output.invocation(), threads.workers(), staging);
            Report report = report(both.outcome(), replay.bench().amplifier().files());
            String text = both.table().title() + "\n" + TextTable.of("  ", both.table()) + "\n" + ReportText.of(report);
            return output.publish(out, staging, new Output.Result(report, report.toJson(), text));
        }
    }

    private Report report(Outcome outcome, List<Path> boardFiles) {
        return verdict.report(
                List.of(outcome),
                verdict.judging(),
                Stream.of(options.files(source), List.of(Path.of(bench.source)), boardFiles)
                        .flatMap(List::stream)
                        .toList());
    }

    private @Nullable Double factor() {
        if (scale.equalsIgnoreCase("fit")) {
            return null;
        }
        return Numbers.parse(scale)
                .orElseThrow(() -> new BadInputException("--scale is " + scale + "; expected a number, or fit"));
    }
}
