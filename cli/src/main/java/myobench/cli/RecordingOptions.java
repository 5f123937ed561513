package myobench.cli;

import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.signals.format.Overrides;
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

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "What a stored 1 is, where no unit is stated: V, mV, uV, or a count such as 0.5uV.")
    String unit = "";

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "The unit of a table's times, whatever it says: s, ms, us, ns, min; none ignores them.")
    String timeUnit = "";

    Overrides overrides() {
        return new Overrides(unit, timeUnit);
    }

    /** For a signal that comes from no file. */
    void refuseOverrides() {
        if (!overrides().equals(Overrides.NONE)) {
            throw new BadInputException("--unit and --time-unit are for recordings; leave them out");
        }
    }

    Recordings.FileSource open(Path file, ArrayOptions array) {
        return Recordings.open(file, rateHz, channels, array.choice(), "", overrides());
    }

    Dataset manifest(Path file) {
        return Manifest.read(file, rateHz, channels, overrides());
    }
}
