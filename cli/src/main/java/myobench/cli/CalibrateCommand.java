package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.FileRecording;
import myobench.scenarios.data.LabelMap;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.gestures.Adaptation;
import myobench.system.Trial;
import myobench.system.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description = "Adapt a saved model to a new day, placement or person, from a few seconds of each gesture.",
        footer = "%nExample: myobench calibrate --model arm.json today.csv --rate 1000 --ring --out today.json")
final class CalibrateCommand implements Callable<Integer> {
    @Option(names = "--model", required = true, paramLabel = "MODEL", description = "A file from myobench train.")
    Path modelFile = Path.of("");

    @Parameters(paramLabel = "FILE", description = "Recordings without labels.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "MANIFEST",
            description = "Instead of files: a manifest's calibrate rows, or if it has none, all that are not tests.")
    @Nullable
    Path manifest;

    @Option(names = "--labels", paramLabel = "MAP", description = "Labels to keep and merge, as in train.")
    @Nullable
    String labels;

    @Option(names = "--ring", description = SystemOptions.RING_HELP)
    boolean ring;

    @Option(names = "--out", required = true, paramLabel = "MODEL", description = "The model file to write.")
    Path out = Path.of("");

    @Mixin
    RowOptions rows = new RowOptions();

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ArrayOptions array = new ArrayOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (files.isEmpty() == (manifest == null)) {
            throw new BadInputException("calibrate takes either recordings or --data MANIFEST");
        }
        Model trained = Model.load(modelFile, output.plugins().recognizers());
        Dataset all = manifest == null ? unlabelled() : output.noting(recording.manifest(manifest));
        new Inputs(List.of(modelFile)).protect(out);
        new Inputs(all.files()).protect(out);
        Dataset trials =
                RowOptions.oneSubject(calibrationRows(rows.choose(labels == null ? all : LabelMap.apply(labels, all))));
        Model model;
        try (Staging staging = Staging.beside(out)) {
            model = Adaptation.calibrate(trained, trials, ring);
            staging.write(String.valueOf(out.getFileName()), Json.text(model.toJson()));
            staging.commit();
        }
        ObjectNode summary = Json.document()
                .put("model", out.toString())
                .put("recognizer", model.recognizer())
                .put("trials", trials.rows().size());
        TextTable table = new TextTable("");
        table.add("model", out.toString());
        table.add("trials", Integer.toString(trials.rows().size()));
        if (ring) {
            summary.put("turnDeg", model.turnDeg().orElseThrow());
            table.add("turn", Numbers.fixed(model.turnDeg().orElseThrow(), 0) + " degrees");
        }
        output.print(summary, table.text());
        return Status.DONE;
    }

    private Dataset unlabelled() {
        return new Dataset(
                files.get(0).toString(),
                files.stream()
                        .map(file -> new Row(
                                file.toString(),
                                new FileRecording(
                                        file,
                                        recording.rateHz,
                                        recording.channels,
                                        array.choice(),
                                        "",
                                        recording.overrides()),
                                Trial.UNLABELLED,
                                "",
                                "",
                                Role.CALIBRATE,
                                0,
                                Double.POSITIVE_INFINITY))
                        .toList());
    }

    private static Dataset calibrationRows(Dataset data) {
        Dataset marked = data.where(row -> row.role() == Role.CALIBRATE);
        Dataset chosen = marked.rows().isEmpty() ? data.where(row -> row.role() != Role.TEST) : marked;
        if (chosen.rows().isEmpty()) {
            throw new BadInputException(data.name() + ": every row chosen is marked test; mark some calibrate");
        }
        return chosen;
    }
}
