package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.reports.Report;
import myobench.scenarios.Cohort;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.bench.BenchReplay;
import myobench.scenarios.bench.SideBySide;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Play a scenario through a bench, and show software and hardware results side by side.",
        footer = "%nExample: myobench hil replay joystick --bench emulated-bitalino --scale fit")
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
        Runner runner = new Runner(scenario, Cohort.storeForRepeats(scenario));
        BenchReplay replay = new BenchReplay(runner, bench.load(), factor(), output::note);
        try (Staging staging = new Staging(out)) {
            SideBySide both = replay.compare(output.invocation(), threads.workers(), staging);
            Report report = verdict.report(
                    List.of(both.outcome()),
                    verdict.judging(),
                    Stream.concat(options.files(source).stream(), Stream.of(Path.of(bench.source)))
                            .toList());
            String text = both.table().title() + "\n" + TextTable.of("  ", both.table()) + "\n" + ReportText.of(report);
            return output.publish(out, staging, new Output.Result(report, report.toJson(), text));
        }
    }

    private @Nullable Double factor() {
        if (scale.equalsIgnoreCase("fit")) {
            return null;
        }
        return Numbers.parse(scale)
                .orElseThrow(() -> new BadInputException("--scale is " + scale + "; expected a number, or fit"));
    }
}
