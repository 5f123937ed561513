package myobench.cli;

import java.nio.file.Path;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.signals.format.Recordings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads recordings. */
final class RecordingOptions {
    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate, where it is not stated.")
    @Nullable
    Double rateHz;

    @Option(
            names = "--channels",
            paramLabel = "LIST",
            description = "Channels by number, range or name, such as 1-4,7 or C3,C4. Default: all.")
    String channels = "";

    Recordings.FileSource open(Path file, ArrayOptions array) {
        return Recordings.open(file, rateHz, channels, array.choice(), "");
    }

    Dataset manifest(Path file) {
        return Manifest.read(file, rateHz, channels);
    }
}
