package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Staging;
import myobench.reports.Outcome;
import myobench.reports.PredictionsTable;
import myobench.reports.Report;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.gestures.RecordedExperiment;
import myobench.scenarios.protocol.Protocol;
import myobench.scoring.Checks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Score a recognizer, a saved model or a controller on recordings, real or simulated.",
        footer = "%nExample: myobench evaluate --recognizer lda --data arm/manifest.csv --out report")
final class EvaluateCommand implements Callable<Integer> {
    @Option(names = "--recognizer", paramLabel = "NAME", description = "See myobench list recognizers. Default: lda.")
    @Nullable
    String recognizer;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "A file from myobench train, to score with no training.")
    @Nullable
    String model;

    @Option(names = "--protocol", paramLabel = "P", description = "See myobench list protocols. Default: roles.")
    String protocolName = Names.of(Protocol.ROLES);

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html, result.json and junit.xml here.")
    @Nullable
    Path out;

    @Option(names = "--predictions", description = "Also write predictions.csv, with every window's answer.")
    boolean predictions;

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    SystemOptions system = new SystemOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (!predictions) {
            return output.publish(out, this::evaluate);
        }
        if (out == null) {
            throw new BadInputException("--predictions needs a folder to write to; add --out DIR");
        }
        try (Staging staging = output.stage(out, "predictions.csv")) {
            Output.Result result = evaluate();
            PredictionsTable.write(staging, result.report());
            return output.publish(out, staging, result);
        }
    }

    private Output.Result evaluate() {
        Node keys = system.keys(recognizer, model);
        boolean controller = output.plugins().controller().isPresent();
        if (!keys.get("model").isBlank() || controller) {
            keys
                    .without(controller ? List.of("model", "calibration") : List.of("model", "calibration", "command"))
                    .entries()
                    .values()
                    .stream()
                    .findFirst()
                    .ifPresent(key -> {
                        throw key.error("has no effect on a saved model or a controller; leave it out");
                    });
        }

        Protocol protocol = Names.constant("protocol", protocolName, Protocol.class);
        verdict.record();
        Dataset trials = data.read();
        RecordedExperiment experiment = new RecordedExperiment(
                trials,
                protocol,
                RecordedExperiment.system(keys, trials, protocol, output.plugins()),
                system.seed,
                limits.leadMs());
        Checks checks = limits.checks(experiment.metrics(), experiment::conditions);
        Outcome outcome = experiment
                .run(output.invocation(), threads.workers(), out != null)
                .judged(checks, experiment.skipped());
        outcome.findings().remarks().forEach(each -> output.note(each.sentence()));
        Report report = verdict.report(List.of(outcome), verdict.optional(), experiment.files());
        return new Output.Result(report, report.toJsonOfOne().put("data", trials.name()));
    }
}
