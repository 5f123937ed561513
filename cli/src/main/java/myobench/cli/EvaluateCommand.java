package myobench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.Names;
import myobench.reports.Report;
import myobench.scenarios.ModelCache;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.gestures.Evaluation;
import myobench.scenarios.gestures.Protocol;
import myobench.scenarios.gestures.Scores;
import myobench.system.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Train and score a recognizer on recordings, real or simulated.",
        footer = "%nExample: myobench evaluate --recognizer lda --data arm/manifest.csv --out report")
final class EvaluateCommand implements Callable<Integer> {
    @Option(names = "--recognizer", paramLabel = "NAME", description = "See myobench list recognizers. Default: lda.")
    @Nullable
    String recognizer;

    @Option(names = "--protocol", paramLabel = "P", description = "See myobench list protocols. Default: roles.")
    String protocolName = Names.of(Protocol.ROLES);

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html, result.json and junit.xml here.")
    @Nullable
    Path out;

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    SystemOptions system = new SystemOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        return output.publish(out, this::evaluate);
    }

    private Output.Result evaluate() {
        Settings settings = system.settings(recognizer, output.plugins());
        Protocol protocol = Names.constant("protocol", protocolName, Protocol.class);
        Dataset trials = data.read();
        Scores scores = new Evaluation(trials, settings, system.seed, ModelCache.small())
                .run(protocol, threads.workers(), out != null);
        scores.notes().forEach(output::note);
        String name = settings.recognizer().name() + " on " + trials.name();
        Report report = new Report(List.of(scores.outcome(name, settings, system.seed, output.invocation())));
        return new Output.Result(report, report.toJsonOfOne().put("data", trials.name()));
    }
}
