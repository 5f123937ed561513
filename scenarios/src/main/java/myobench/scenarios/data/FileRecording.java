package myobench.scenarios.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.scoring.files.TruthFile;
import myobench.signals.Cursor;
import myobench.signals.Description;
import myobench.signals.Source;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.ChannelSelection;
import myobench.signals.format.Overrides;
import myobench.signals.format.Recordings;
import org.jspecify.annotations.Nullable;

/**
 * Some channels of a file. Its timeline is known when {@code <stem>.truth.json} lies beside it.
 *
 * @param targetChannels those that hold what is to be predicted, and so are never part of the signal; empty for none
 */
public record FileRecording(
        Path file,
        @Nullable Double rateHz,
        String channels,
        ArrayChoice array,
        String targetChannels,
        Overrides overrides)
        implements Recording {

    /** With no targets, in the file's own units. */
    public FileRecording(Path file, @Nullable Double rateHz, String channels, ArrayChoice array) {
        this(file, rateHz, channels, array, "", Overrides.NONE);
    }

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
        Recordings.FileSource source = Recordings.open(file, rateHz, channels, array, "", overrides);
        try {
            return hasTargets() ? withoutTargets(source) : source;
        } catch (BadInputException e) {
            source.close();
            throw e;
        }
    }

    private Recordings.FileSource withoutTargets(Recordings.FileSource source) {
        int[] targets = ChannelSelection.parse(targetChannels, source.columns().names(), file.toString());
        int[] others = Arrays.stream(source.chosen())
                .filter(c -> Arrays.stream(targets).noneMatch(each -> each == c))
                .toArray();
        if (others.length == 0 || (!channels.isBlank() && others.length < source.chosen().length)) {
            throw new BadInputException(file + ": the targets " + targetChannels + " are also among the channels"
                    + (others.length == 0
                            ? ", and leave no signal"
                            : ", so they would predict themselves; choose " + ChannelSelection.format(others)));
        }
        return source.choosing(others);
    }

    @Override
    public boolean hasTargets() {
        return !targetChannels.isBlank();
    }

    /** A target with no name is called by its channel's number. */
    @Override
    public Source targets() {
        Recordings.FileSource source =
                Recordings.open(file, rateHz, targetChannels, array, "", new Overrides("", overrides.timeUnit()));
        // A target may well ramp or step, and the unit of the signal is not its own.
        source.reader().doubtOnly(new int[0]);
        List<String> names = source.description().names();
        List<String> unique = IntStream.range(0, names.size())
                .mapToObj(k -> names.get(k).isEmpty() || Collections.frequency(names, names.get(k)) > 1
                        ? Integer.toString(source.chosen()[k] + 1)
                        : names.get(k))
                .toList();
        return source.described(new Description(unique, source.description().units()), List.of());
    }

    /** The same channels of the file under another name. */
    FileRecording at(Path other) {
        return new FileRecording(other, rateHz, channels, array, targetChannels, overrides);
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
