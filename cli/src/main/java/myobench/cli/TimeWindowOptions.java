package myobench.cli;

import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.Spool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a stretch of a recording. */
final class TimeWindowOptions {
    @Option(names = "--start-s", paramLabel = "T", description = "Begin at this time. Results keep the file's times.")
    double startS;

    @Option(names = "--end-s", paramLabel = "T", description = "Stop at this time. Default: the end.")
    @Nullable
    Double endS;

    /** The time of the first sample that is read. */
    double startS(Layout layout) {
        return layout.sampleAt(startS) / layout.rateHz();
    }

    /** The chosen stretch, parked on disk. */
    Spool read(Source source, Path file) {
        if (!(startS >= 0) || Double.isInfinite(startS)) {
            throw new BadInputException("--start-s is " + startS + "; expected 0 or more");
        }
        if (endS != null && !(endS > startS)) {
            throw new BadInputException(
                    "--end-s is " + endS + "; expected more than the start, " + Numbers.plain(startS));
        }
        Layout layout = source.layout();
        Spool spool = Spool.of(source, layout.sampleAt(startS), endS == null ? Long.MAX_VALUE : layout.sampleAt(endS));
        if (startS > 0 && spool.samples() == 0) {
            spool.close();
            throw new BadInputException(file + ": has no samples from --start-s " + Numbers.plain(startS)
                    + " on; expected an earlier time");
        }
        return spool;
    }
}
