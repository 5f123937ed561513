package myobench.hardware.capture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.hardware.amplifier.Specification;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import myobench.signals.format.TextNotes;

/**
 * BDF+ for values that are wider than its 24 bits, or have fractions. Their range is known only at the end, so they go
 * to a CSV file beside it until then.
 */
final class ConvertedBdfFile implements CaptureFile {
    private final Path file;
    private final Path interim;
    private final Specification amplifier;
    private final CsvFile rows;

    ConvertedBdfFile(Path file, Specification amplifier) throws IOException {
        this.file = file;
        this.amplifier = amplifier;
        interim = file.resolveSibling(file.getFileName() + ".part.csv");
        rows = new CsvFile(interim, amplifier);
    }

    @Override
    public void append(Block counts) throws IOException {
        rows.append(counts);
    }

    @Override
    public void annotate(Annotation note) throws IOException {
        rows.annotate(note);
    }

    @Override
    public void close() throws IOException {
        rows.close();
        try (Source source = Recordings.open(interim, amplifier.rateHz(), "")) {
            Recordings.format("bdf").write(source, file);
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ". The capture is in " + interim, e);
        }
        TextNotes.delete(interim);
        Files.delete(interim);
    }
}
