package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.LabelMap;
import myobench.scenarios.twins.TwinFit;
import myobench.scenarios.twins.Twins;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Write a scenario whose subjects are virtual twins of a manifest's people.",
        footer = "%nExample: myobench fit arm/manifest.csv --ring --out twins.yaml")
final class FitCommand implements Callable<Integer> {
    /** So many of each twin's gaps are printed. */
    private static final int GAPS_SHOWN = 2;

    @Parameters(paramLabel = "MANIFEST", description = "A table with a row for each trial.")
    Path manifest = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "SCENARIO", description = "The YAML file to write.")
    Path out = Path.of("");

    @Option(names = "--ring", description = "The channels lie evenly and in order around the limb.")
    boolean ring;

    @Option(
            names = "--effort",
            paramLabel = "SHARE",
            description =
                    "The share of their maximal force at which the people made the gestures. Default: ${DEFAULT-VALUE}.")
    double effort = 0.5;

    @Option(names = "--labels", paramLabel = "MAP", description = "Labels to keep and merge, as for evaluate.")
    @Nullable
    String labels;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Fixes the twins' motor units. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Mixin
    RowOptions rows = new RowOptions();

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (!(effort >= 0.05 && effort <= 1)) {
            throw new BadInputException("--effort is " + effort + "; expected a share from 0.05 to 1");
        }
        if (!TrialOptions.isScenario(out.toString())
                || Files.isDirectory(out)
                || !out.toString().contains(".")) {
            throw new BadInputException("--out is " + out + "; expected a file that ends in .yaml or .json");
        }
        Dataset data = rows.choose(recording.manifest(manifest).requireLabels("fit"));
        new Inputs(data.files()).protect(out);
        Twins twins;
        try (Staging staging = Staging.beside(out)) {
            twins = Twins.fit(
                    output.noting(labels == null ? data : LabelMap.apply(labels, data)), ring, effort, seed, workers());
            boolean json = out.toString().toLowerCase(Locale.ROOT).endsWith(".json");
            staging.write(String.valueOf(out.getFileName()), json ? twins.json() : twins.yaml());
            staging.commit();
        }
        twins.notes().forEach(output::note);
        ObjectNode document = Json.document().put("scenario", out.toString()).set("notes", Json.tree(twins.notes()));
        TextTable table = new TextTable("  ");
        table.add(List.of("subject", "twin of", "least alike in"));
        for (int i = 0; i < twins.people().size(); i++) {
            TwinFit twin = twins.people().get(i);
            document.withArrayProperty("people")
                    .addObject()
                    .put("subject", i + 1)
                    .put("name", twin.name())
                    .set("leastAlike", Json.tree(twin.gaps()));
            for (int g = 0; g < Math.min(GAPS_SHOWN, twin.gaps().size()); g++) {
                table.add(List.of(
                        g == 0 ? Integer.toString(i + 1) : "",
                        g == 0 ? twin.name() : "",
                        twin.gaps().get(g).text()));
            }
        }
        output.print(document, table.text() + "Scenario: " + out + "\n");
        return Status.DONE;
    }

    /** A fit takes minutes, so where no bar can be drawn, its progress goes to the log in lines. */
    private Workers workers() {
        Workers workers = threads.workers();
        return workers.progress().equals(Progress.NONE)
                ? new Workers(workers.threads(), new LoggedProgress(Twins.FITTING, output::note))
                : workers;
    }
}
