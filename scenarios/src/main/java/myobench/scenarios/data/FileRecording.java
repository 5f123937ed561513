package myobench.scenarios.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import myobench.scoring.files.TruthFile;
import myobench.signals.Cursor;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.Recordings;
import org.jspecify.annotations.Nullable;

/** Some channels of a file. Its timeline is known when {@code <stem>.truth.json} lies beside it. */
public record FileRecording(Path file, @Nullable Double rateHz, String channels, ArrayChoice array)
        implements Recording {
    /** All channels of a file that myobench wrote. */
    public FileRecording(Path file, double rateHz) {
        this(file, rateHz, "", ArrayChoice.ANY);
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public Recordings.FileSource open() {
        return Recordings.open(file, rateHz, channels, array, "");
    }

    @Override
    public TruthFile truth() {
        return truthFile().map(TruthFile::read).orElse(TruthFile.NONE);
    }

    /** Takes a pass over the file. */
    double lengthS() {
        try (Recordings.FileSource source = open()) {
            return new Cursor(source).read(0, Long.MAX_VALUE, block -> {})
                    / source.layout().rateHz();
        }
    }

    /** The truth file beside it, if there is one. */
    public Optional<Path> truthFile() {
        return Optional.of(file.resolveSibling(stem() + ".truth.json")).filter(Files::exists);
    }

    /** The file's name without its folder and extension. */
    public String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
