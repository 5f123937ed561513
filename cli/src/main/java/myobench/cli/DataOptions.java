package myobench.cli;

import java.nio.file.Path;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.LabelMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose labelled trials. */
final class DataOptions {
    static final String MANIFEST_HELP = "A table with a row for each trial, or a .data.yaml.";

    @Option(names = "--data", required = true, paramLabel = "MANIFEST", description = MANIFEST_HELP)
    Path manifest = Path.of("");

    @Option(
            names = "--labels",
            paramLabel = "MAP",
            description = "Labels to keep and merge, such as left,right or rest,move=left+right.")
    @Nullable
    String labels;

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    Dataset read() {
        Dataset data = recording.manifest(manifest);
        return labels == null ? data : LabelMap.apply(labels, data);
    }
}
