package myobench.scenarios.perturb;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Node;
import myobench.documents.Staging;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.TargetChannels;
import myobench.scenarios.export.DataFolder;
import myobench.scenarios.export.Export;
import myobench.scenarios.work.Workers;
import myobench.scoring.files.TruthFile;
import myobench.signals.Segment;
import myobench.signals.Situation;
import myobench.signals.Source;
import myobench.signals.format.RecordingFormat;

/** Writes a copy of a data set with the simulator's noise and faults in it, or with its band turned. */
public final class Perturbation {
    private final Dataset data;
    private final RecordingFormat format;
    private final PerturbedData perturbed;

    /** {@code settings} are {@code KEY=VALUE}. Those under {@code test} hold for test and calibration rows alone. */
    public Perturbation(Dataset data, List<String> settings, RecordingFormat format, long seed) {
        this.data = data;
        this.format = format;
        Node document = Documents.settings(settings);
        perturbed = new PerturbedData(new DataMeasures(data), document, seed, true);
        Node test = document.get("test");
        if (!test.isBlank() && data.rows().stream().noneMatch(PerturbedData::followsTraining)) {
            throw test.error("needs test rows, but " + data.name() + " has none; leave out \"test.\" or add roles");
        }
    }

    /** The names of the files that {@link #write} makes. */
    public List<String> files() {
        return Stream.concat(
                        perturbed.recordings().stream().flatMap(copy -> Stream.of(signalName(copy), truthName(copy))),
                        Stream.of(Export.MANIFEST))
                .toList();
    }

    /** Returns the number of recordings written. The caller commits. */
    public int write(Staging out, Workers workers) {
        List<PerturbedRecording> written = workers.map("Perturbing", perturbed.recordings(), copy -> write(copy, out));
        perturbed.check();
        DataFolder.writeManifest(out, Manifest.format(data.rows(), row -> {
            PerturbedRecording copy = perturbed.recording(row, PerturbedData.followsTraining(row));
            return TargetChannels.written(
                    Path.of(signalName(copy)), copy.extent().layout(), copy);
        }));
        return written.size();
    }

    private PerturbedRecording write(PerturbedRecording copy, Staging out) {
        try (Source source = TargetChannels.appended(copy.open(), copy)) {
            out.write(signalName(copy), file -> format.write(source, file));
        }
        TruthFile known = copy.rows().get(0).recording().truth();
        double lengthS = copy.extent().lengthS();
        ObjectNode truth = Json.document().put("rateHz", copy.extent().layout().rateHz());
        truth.set("segments", Situation.describe(known.segments(), known.situations()));
        truth.set(
                "trials",
                Json.tree(copy.rows().stream()
                        // A calibration row may have no label, and then there is no truth to tell of it.
                        .filter(row -> !row.label().isEmpty())
                        .map(row -> new Segment(row.label(), row.startS(), Math.min(row.endS(), lengthS)))
                        .toList()));
        truth.put("simulated", known.simulated());
        truth.set("faults", Json.tree(copy.stages().marks()));
        out.write(truthName(copy), Json.text(truth));
        return copy;
    }

    private String signalName(PerturbedRecording copy) {
        return copy.stem() + "." + format.name();
    }

    private static String truthName(PerturbedRecording copy) {
        return copy.stem() + ".truth.json";
    }
}
