package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import myobench.documents.Staging;
import myobench.documents.Table;
import myobench.reports.Report;
import myobench.scenarios.sweep.Axis;
import myobench.scenarios.sweep.Executor;
import myobench.scenarios.sweep.Journal;
import myobench.scenarios.sweep.Sweep;
import myobench.scenarios.sweep.SweepResult;
import myobench.scenarios.sweep.Testbed;
import myobench.scenarios.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Run a scenario or real data over the values of one or more keys, and draw the curves.",
        footer = "%nExample: myobench sweep armband --vary test.shift.aroundMm=0,8,16,24,32 --recognizers lda,hmm")
final class SweepCommand implements Callable<Integer> {
    private static final int SLOW_TO_CHECK = 1000;

    @Parameters(paramLabel = "SCENARIO", description = TestbedOptions.SOURCE_HELP)
    String source = "";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=A,B,C",
            description = "A key and its values, or KEY=FROM..TO:STEP. Repeatable; two keys give a heat map.")
    List<String> axes = new ArrayList<>();

    @Option(names = "--recognizers", split = ",", paramLabel = "NAME", description = "Default: the scenario's.")
    List<String> recognizers = new ArrayList<>();

    @Option(
            names = "--seeds",
            split = ",",
            paramLabel = "N",
            description = "Seeds to average over. Default: the scenario's.")
    List<Long> seeds = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write sweep.csv and the report here; an interrupted sweep resumes from it. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("myobench-sweep");

    @Mixin
    TestbedOptions options = new TestbedOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    /** Checking thousands of runs takes minutes, and there is no progress bar in a log. */
    private Workers announcing(Workers workers) {
        return new Workers(workers.threads(), (title, runs) -> {
            if (runs >= SLOW_TO_CHECK) {
                output.note("checking " + runs + " runs before the first one starts");
            }
            return workers.progress().begin(title, runs);
        });
    }

    @Override
    public Integer call() {
        Executor executor =
                ServiceLoader.load(Executor.class).findFirst().orElseGet(() -> Executor.local(threads.workers()));
        Testbed base = options.load(source);
        Sweep sweep = new Sweep(
                base,
                axes.stream().map(Axis::parse).toList(),
                recognizers,
                seeds.stream().distinct().toList(),
                announcing(threads.workers()));
        verdict.record();
        Journal journal = new Journal(out);
        if (sweep.finished(journal) > 0) {
            output.note("resuming: " + sweep.finished(journal) + " runs are done already");
        }
        try (Staging staging = output.stage(out, "sweep.csv")) {
            SweepResult result = new SweepResult(
                    sweep,
                    sweep.run(executor, threads.workers(), journal).stream()
                            .map(point -> new Sweep.Point(
                                    point.values(),
                                    point.recognizer(),
                                    point.reading().judged(verdict.strict)))
                            .toList());
            result.remarks().forEach(each -> output.note(each.sentence()));
            staging.write("sweep.csv", Table.format(result.csv()));
            TextTable table = new TextTable("");
            result.summary().forEach(table::add);
            Report report = verdict.report(
                    List.of(result.outcome(output.invocation())),
                    Report.Mode.MEASURES,
                    TestbedOptions.files(source, base));
            int status = output.publish(
                    out, staging, new Output.Result(report, report.stamp(result.toJson()), table.text()));
            journal.discard();
            return status;
        }
    }
}
