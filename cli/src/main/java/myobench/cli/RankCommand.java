package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.reports.Report;
import myobench.scenarios.Library;
import myobench.scenarios.ModelCache;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.LabelMap;
import myobench.scenarios.gestures.Ranking;
import myobench.scenarios.gestures.RecordedExperiment;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.Metrics;
import myobench.scoring.metrics.TargetMetrics;
import myobench.system.Recognizer;
import myobench.system.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rank",
        description = "Run several recognizers on the same trials, and rank them.",
        footer = "%nExample: myobench rank arm/manifest.csv --recognizers lda,hmm --out ranking")
final class RankCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MANIFEST", description = "A manifest, or a scenario to simulate.")
    String source = "";

    @Option(
            names = "--recognizers",
            split = ",",
            paramLabel = "NAME",
            description = "Default: all that can take the trials.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--by",
            paramLabel = "MEASUREMENT",
            description = "What to rank by. Default: windowAccuracy, or without labels targetR2.")
    @Nullable
    String by;

    @Option(names = "--protocol", paramLabel = "P", description = "See myobench list protocols. Default: roles.")
    String protocolName = Names.of(Protocol.ROLES);

    @Option(names = "--labels", paramLabel = "MAP", description = "Labels to keep and merge, as in evaluate.")
    @Nullable
    String labels;

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html, result.json and junit.xml here.")
    @Nullable
    Path out;

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        verdict.record();
        if (verdict.strict) {
            throw new BadInputException("--strict needs limits, and rank has none; use evaluate with --expect");
        }
        return output.publish(out, this::rank);
    }

    private Output.Result rank() {

        Protocol protocol = Names.constant("protocol", protocolName, Protocol.class);
        Dataset data = labels == null ? trials.read(source) : LabelMap.apply(labels, trials.read(source));
        Metric metric =
                by != null ? Metrics.named(by) : data.hasLabels() ? GestureMetrics.WINDOW_ACCURACY : TargetMetrics.R2;
        boolean targets = TargetMetrics.GROUP.metrics().contains(metric);
        if (targets
                ? !data.hasTargets()
                : !data.hasLabels() || !GestureMetrics.GROUP.metrics().contains(metric)) {
            throw new BadInputException(
                    "--by " + by + " is not measured on " + data.name() + "; see myobench list measurements");
        }
        long seed = trials.seed(source);
        Workers workers = threads.workers();
        List<Ranking.Entry> entries = new ArrayList<>();
        Map<String, BadInputException> refusals = new LinkedHashMap<>();
        for (Settings settings : contenders(targets)) {
            try {
                entries.add(new Ranking.Entry(
                        settings,
                        new RecordedExperiment(
                                        data,
                                        protocol,
                                        settings.recognizer().frozen()
                                                ? new SystemUnderTest.Frozen(settings)
                                                : new SystemUnderTest.Trainable(settings),
                                        seed,
                                        null)
                                .evaluate(ModelCache.small(), workers, out != null, UnaryOperator.identity())));
            } catch (BadInputException e) {
                if (!names.isEmpty()) {
                    throw e;
                }
                refusals.put(settings.recognizer().name(), e);
            }
        }
        if (entries.isEmpty()) {
            throw refusals.values().iterator().next();
        }
        List<String> notes = Stream.concat(
                        refusals.entrySet().stream()
                                .map(each -> each.getKey() + " is left out: "
                                        + each.getValue().getMessage()),
                        entries.stream()
                                .flatMap(each -> each.scores().findings().remarks().stream()
                                        .map(Remark::sentence)))
                .distinct()
                .toList();
        notes.forEach(output::note);
        return findings(new Ranking(metric, entries), data, seed, notes);
    }

    private List<Settings> contenders(boolean targets) {
        List<String> known = output.plugins().recognizers().all().stream()
                .map(Recognizer::name)
                .toList();
        List<String> ofMuscles = output.plugins().recognizers().all().stream()
                .filter(each -> targets ? each.learnsTargets() : !each.needsEeg())
                .map(Recognizer::name)
                .toList();
        return (names.isEmpty() ? ofMuscles : names)
                .stream()
                        .map(name -> Names.require("recognizer", name, known))
                        .distinct()
                        .map(name -> trials.settings(source, name)
                                .predicting(targets ? Settings.Predicting.TARGETS : Settings.Predicting.LABELS))
                        .toList();
    }

    private Output.Result findings(Ranking ranking, Dataset data, long seed, List<String> notes) {
        String dataName = data.name();
        String title = "Recognizers on " + dataName;
        ObjectNode details = ranking.details().put("data", dataName).set("notes", Json.tree(notes));
        List<Outcome> outcomes = new ArrayList<>();
        outcomes.add(new Outcome(
                title,
                seed,
                String.join(" ", notes),
                output.invocation(),
                Findings.showing(ranking.figures(), details).with(List.of(Remark.note(ranking.verdict())))));
        ranking.entries()
                .forEach(each -> outcomes.add(new Outcome(
                        each.name(),
                        seed,
                        each.settings().recognizer().summary(),
                        output.invocation(),
                        each.scores().findings())));
        TextTable table = new TextTable("  ");
        ranking.table().forEach(table::add);
        Report report = verdict.report(
                outcomes, Report.Mode.MEASURES, TrialOptions.isScenario(source) ? Library.files(source) : data.files());

        return new Output.Result(
                report,
                report.toJsonOfOne(),
                TextTable.printable(ranking.verdict()) + "\n\n" + TextTable.printable(title) + "\n" + table.text());
    }
}
