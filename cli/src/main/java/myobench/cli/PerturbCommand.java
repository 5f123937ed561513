package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.export.DataFolder;
import myobench.scenarios.export.Export;
import myobench.scenarios.perturb.Perturbation;
import myobench.signals.format.Recordings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "perturb",
        description = "Copy recordings with noise, artefacts or a turn of the band put into them.",
        footer = "%nExample: myobench perturb arm/manifest.csv --set test.noise.snrDb=5 --out noisy")
final class PerturbCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MANIFEST", description = DataOptions.MANIFEST_HELP)
    Path manifest = Path.of("");

    @Option(
            names = "--set",
            required = true,
            paramLabel = "KEY=VALUE",
            description =
                    "A scenario's key under noise or faults, or ring.turnDeg. With test. before it, it spares the training rows. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the copies and their manifest.")
    Path out = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "See myobench list formats. Default: ${DEFAULT-VALUE}.")
    String formatName = "csv";

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the noise. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        Dataset data = output.noting(recording.manifest(manifest));
        Perturbation perturbation = new Perturbation(data, assignments, Recordings.format(formatName), seed);
        Inputs inputs = new Inputs(data.files());
        perturbation.files().forEach(name -> inputs.protect(out.resolve(name)));
        int recordings;
        DataFolder folder = new DataFolder(out);
        try (Staging staging = folder.stage()) {
            recordings = perturbation.write(staging, threads.workers());
            output.noteLeftOver(out, folder.commit(staging));
        }
        Path written = out.resolve(Export.MANIFEST);
        output.print(
                Json.document()
                        .put("manifest", written.toString())
                        .put("recordings", recordings)
                        .put("trials", data.rows().size())
                        .put("seed", seed),
                "Recordings: " + recordings + ". Trials: " + data.rows().size() + ". Manifest: " + written + "\n");
        return Status.DONE;
    }
}
