package myobench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.fuzz.harness.Target;
import myobench.scenarios.inspect.Inspection;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.Recordings;
import org.jspecify.annotations.Nullable;

/** A file is read as finite samples, or refused by name. The signal file that WFDB and BrainVision headers name lies beside it. */
final class RecordingFile implements Target {
    /** A small file may hold a long gap, which is not read to its end. */
    private static final int MOST_VALUES = 100_000;

    private static final Path FILE = Path.of("files", "input");

    interface SeedMaker {
        List<byte[]> make() throws IOException;
    }

    private final SeedMaker maker;

    RecordingFile(SeedMaker maker) {
        this.maker = maker;
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        byte[] ramp = new byte[240];
        for (int i = 0; i < ramp.length; i++) {
            ramp[i] = (byte) (i % 120 + 1);
        }
        Files.write(Files.createDirectories(FILE.getParent()).resolve("a.dat"), ramp);
        return maker.make();
    }

    @Override
    public boolean accepts(byte[] input) throws IOException {
        // Some file systems wait for the disk when a file is overwritten.
        Files.deleteIfExists(FILE);
        Files.write(FILE, input);
        return reads(null) || reads(500.0);
    }

    /** Whether the signal ended within the bound. */
    static boolean drain(Source source) {
        long values = 0;
        for (Block block = source.next(); block != null; block = source.next()) {
            Target.require(block.channels() == source.layout().channels(), "a block has other channels");
            Target.require(Arrays.stream(block.values()).allMatch(Double::isFinite), "a sample is not finite");
            values += Math.max(1, block.values().length);
            if (values > MOST_VALUES) {
                return false;
            }
        }
        Target.require(
                source.annotations().stream()
                        .allMatch(note -> Double.isFinite(note.startS()) && Double.isFinite(note.durationS())),
                "an annotation's time is not finite");
        return true;
    }

    private static boolean reads(@Nullable Double rateHz) {
        try (Source source = Recordings.open(FILE, rateHz, "")) {
            Target.require(
                    source.description().names().size() == source.layout().channels(), "a name is missing");
            if (drain(source)) {
                Target.require(
                        Inspection.of(FILE, rateHz, "", ArrayChoice.ANY).channels().stream()
                                .allMatch(each -> each.samples() == 0 || Double.isFinite(each.rms())),
                        "a channel's power is not finite");
            }
            return true;
        } catch (BadInputException e) {
            if (!String.valueOf(e.getMessage()).contains("files")) {
                throw new AssertionError("the refusal names no file", e);
            }
            return false;
        }
    }
}
