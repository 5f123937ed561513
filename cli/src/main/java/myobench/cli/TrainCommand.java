package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Node;
import myobench.documents.Staging;
import myobench.scenarios.ModelCache;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.gestures.Adaptation;
import myobench.system.Settings;
import myobench.system.model.Drift;
import myobench.system.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "train",
        description = "Save a model, trained on every row that is not marked test or calibrate.",
        footer = "%nExample: myobench train --recognizer hmm --data arm/manifest.csv --day 1 --out arm.json")
final class TrainCommand implements Callable<Integer> {
    @Option(names = "--recognizer", paramLabel = "NAME", description = "See myobench list recognizers. Default: lda.")
    @Nullable
    String recognizer;

    @Option(names = "--out", required = true, paramLabel = "MODEL", description = "The model file to write.")
    Path out = Path.of("");

    @Mixin
    RowOptions rows = new RowOptions();

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    SystemOptions system = new SystemOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        Dataset all = output.noting(data.read());
        Node keys = system.keys(recognizer, null);
        Settings settings = Settings.read(
                all.hasLabels() ? keys : SystemUnderTest.forTargets(keys),
                output.plugins().recognizers());
        new Inputs(all.files()).protect(out);
        Dataset trials = chosen(all);
        Model model;
        try (Staging staging = Staging.beside(out)) {
            model = calibrated(
                    ModelCache.small().train(trials, settings, system.seed).model(),
                    rows.choose(all),
                    settings.common().calibration());
            staging.write(String.valueOf(out.getFileName()), Json.text(model.toJson()));
            staging.commit();
        }
        noteOffsets(model, trials);
        int pooled = trials.distinct(Row::subject).size();
        if (pooled > 1) {
            output.note("The model pools " + pooled + " subjects; --subject chooses one.");
        }
        ObjectNode summary = Json.document()
                .put("model", out.toString())
                .put("recognizer", model.recognizer())
                .put("rateHz", model.layout().rateHz())
                .put("channels", model.layout().channels())
                .put("trials", trials.rows().size())
                .<ObjectNode>set("channelsUsed", Json.tree(model.channelsUsed()))
                .<ObjectNode>set("labels", Json.tree(model.labels()))
                .set("targets", Json.tree(model.targets()));
        TextTable table = new TextTable("");
        table.add("model", out.toString());
        table.add("recognizer", model.recognizer());
        table.add("signal", model.layout().describe());
        if (model.channelsUsed().size() < model.layout().channels()) {
            table.add(
                    "channels used",
                    model.channelsUsed().stream().map(String::valueOf).collect(Collectors.joining(",")));
        }
        table.add("trials", Integer.toString(trials.rows().size()));
        boolean targets = !model.targets().isEmpty();
        table.add(targets ? "targets" : "labels", String.join(", ", targets ? model.targets() : model.labels()));
        output.print(summary, table.text());
        return Status.DONE;
    }

    private void noteOffsets(Model model, Dataset trials) {
        if (model.classifier().offsetRemedy().isPresent()) {
            Drift drift = model.drift();
            try (TrialReader reader = new TrialReader(trials.rows())) {
                reader.forEachRemaining(trial -> drift.watch().accept(trial.samples()));
            }
            drift.offsetWarning().ifPresent(warning -> output.note(trials.name() + ": " + warning + "."));
        }
    }

    private Dataset chosen(Dataset all) {
        Dataset trials = rows.choose(all).where(row -> row.role() == null || row.role() == Role.TRAIN);
        if (trials.rows().isEmpty()) {
            throw new BadInputException(all.name() + ": every row chosen is marked test or calibrate; mark some train");
        }
        return trials;
    }

    private Model calibrated(Model model, Dataset chosen, Settings.Calibrating how) {
        if (how == Settings.Calibrating.NONE) {
            return model;
        }
        Dataset trials = chosen.where(row -> row.role() == Role.CALIBRATE);
        if (trials.rows().isEmpty()) {
            output.note("There are no calibrate rows, so the model is as trained.");
            return model;
        }
        return Adaptation.calibrate(model, RowOptions.oneSubject(trials), how == Settings.Calibrating.RING);
    }
}
