package myobench.hardware.capture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Batch;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.DeviceException;
import myobench.signals.Annotation;

/** Writes a capture to a file as it goes. The file is made only once the first samples have come. */
public final class Recorder {
    private final Path file;
    private final boolean bdf;

    /** The file's extension chooses between BDF and CSV. */
    public Recorder(Path file) {
        this.file = file;
        String name = file.toString().toLowerCase(Locale.ROOT);
        bdf = name.endsWith(".bdf");
        if (!bdf && !name.endsWith(".csv")) {
            throw new BadInputException(file + ": a capture is written as .bdf or .csv; convert it afterwards");
        } else if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder; the output needs a file there");
        }
    }

    /** Records until the capture ends. */
    public void record(Capture capture, Specification amplifier) {
        Batch batch = capture.nextBatch();
        try (CaptureFile out = create(amplifier)) {
            for (; batch != null; batch = capture.nextBatch()) {
                if (batch.held()) {
                    int lost = batch.counts().samples();
                    out.annotate(new Annotation(
                            (capture.samples() - lost) / amplifier.rateHz(),
                            lost / amplifier.rateHz(),
                            "Gap: " + lost + " lost"));
                }
                out.append(batch.counts());
            }
        } catch (DeviceException e) {
            throw new DeviceException(
                    e.getMessage() + ". " + file + " holds the first "
                            + Numbers.fixed(capture.samples() / amplifier.rateHz(), 1) + " s",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be written; check its folder, and the room on the disk", e);
        }
    }

    private CaptureFile create(Specification amplifier) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!bdf) {
            return new CsvFile(file, amplifier);
        }
        return amplifier.scales().stream().allMatch(BdfFile::holds)
                ? new BdfFile(file, amplifier, LocalDateTime.now(ZoneId.systemDefault()))
                : new ConvertedBdfFile(file, amplifier);
    }
}
