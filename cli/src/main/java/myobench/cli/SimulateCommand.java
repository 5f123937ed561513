package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.export.DataFolder;
import myobench.scenarios.export.Export;
import myobench.signals.Layout;
import myobench.signals.format.RecordingFormat;
import myobench.signals.format.Recordings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Write a scenario's signals and their ground truth.",
        footer = "%nExample: myobench simulate grid --set task.durationS=60 --format npy --out grid-data")
final class SimulateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = "A built-in name, or a YAML or JSON file.")
    String source = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path out = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, npy, edf, bdf, mat or wav. Default: csv, or bdf with --bids.")
    @Nullable
    String formatName;

    @Option(names = "--bids", description = "Lay the files out as an EMG-BIDS data set.")
    boolean bids;

    @Option(
            names = "--truth",
            paramLabel = "DETAIL",
            description = "full, or segments to leave out the units and their MUAPs. Default: ${DEFAULT-VALUE}.")
    String truth = Names.of(Export.Detail.FULL);

    @Option(names = "--clean", description = "Also write each signal without noise or artefacts.")
    boolean clean;

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        RecordingFormat format = Recordings.format(Objects.requireNonNullElse(formatName, bids ? "bdf" : "csv"));
        Scenario scenario = options.load(source);
        Cohort cohort = Cohort.of(scenario);
        List<Export.Written> written;
        DataFolder folder = new DataFolder(out);
        try (Staging staging = folder.stage()) {
            written = new Export(staging, format, clean, bids, Names.constant("truth", truth, Export.Detail.class))
                    .write(cohort, threads.workers());
            output.noteLeftOver(out, folder.commit(staging));
        }
        Layout layout = scenario.train().layout();
        Path manifest = out.resolve(Export.MANIFEST);
        ObjectNode document = Json.document()
                .put("name", scenario.name())
                .put("seed", scenario.seed())
                .put("manifest", manifest.toString())
                .put("rateHz", layout.rateHz())
                .put("channels", layout.channels())
                .set("recordings", Json.tree(written));
        TextTable table = new TextTable("");
        table.add("signal", "trials", "length (s)");
        written.forEach(
                each -> table.add(each.file(), Integer.toString(each.trials()), Numbers.fixed(each.durationS(), 1)));
        output.print(document, table.text() + layout.describe() + ", in uV. Manifest: " + manifest + "\n");
        return Status.DONE;
    }
}
