package myobench.signals.format.track;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.signals.Annotation;
import myobench.signals.Layout;
import myobench.signals.format.Columns;
import org.jspecify.annotations.Nullable;

/** Collects what a reader finds in a file, and keeps open what its channels are read from. */
public final class Contents implements Closeable {
    public static final int MOST_ANNOTATIONS = 500_000;

    /** Fills in the contents of one file. */
    public interface Reader {
        void read(Contents contents) throws IOException;
    }

    final List<Track> tracks = new ArrayList<>();
    final List<Annotation> annotations = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<Path> companions = new ArrayList<>();

    @Nullable
    LocalDateTime startTime;

    private final Path file;
    private final List<Trial> trials = new ArrayList<>();
    private final List<Closeable> resources = new ArrayList<>();

    public Contents(Path file) {
        this.file = file;
    }

    /** Runs a reader. If it fails, whatever it opened is closed. */
    public static Columns open(Path file, Reader reader) throws IOException {
        Contents contents = new Contents(file);
        try {
            reader.read(contents);
            return new TrackColumns(contents);
        } catch (IOException | RuntimeException e) {
            contents.close();
            throw e;
        }
    }

    public Path file() {
        return file;
    }

    /** Closes the resource along with the recording. */
    public <T extends Closeable> T keep(T resource) {
        resources.add(resource);
        return resource;
    }

    /** Opens another file that holds samples. */
    public PagedFile openCompanion(Path other) throws IOException {
        addCompanion(other);
        return keep(PagedFile.open(other));
    }

    public void addCompanion(Path other) {
        companions.add(other);
    }

    public void add(Track track) {
        requireChannels(tracks.size() + 1);
        tracks.add(track);
    }

    public List<String> names() {
        return tracks.stream().map(Track::name).toList();
    }

    /** That of the fastest channel; NaN if there is none. */
    public double rateHz() {
        return tracks.stream().mapToDouble(Track::rateHz).max().orElse(Double.NaN);
    }

    /** Refuses a number of channels that no recording can have. */
    public int requireChannels(double count) {
        if (!(count >= 1 && count <= Layout.MOST_CHANNELS)) {
            throw error("has " + (count > 1 ? "over " + Layout.MOST_CHANNELS : "no") + " channels; expected 1 to "
                    + Layout.MOST_CHANNELS);
        }
        return (int) count;
    }

    /** An event without a time is left out, and one without a duration is an instant. */
    public void annotate(double startS, double durationS, String text) {
        if (annotations.size() == MOST_ANNOTATIONS) {
            throw error("has over " + MOST_ANNOTATIONS + " annotations, the limit");
        }
        if (Double.isFinite(startS)) {
            annotations.add(
                    new Annotation(startS, Double.isFinite(durationS) ? Math.max(0, durationS) : 0, text.strip()));
        }
    }

    /** Says that the channels hold these trials, end to end. */
    public void addTrials(List<Trial> more) {
        trials.addAll(more);
    }

    public List<Trial> trials() {
        return List.copyOf(trials);
    }

    /** A clause in lower case, without the file's name. */
    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public void startsAt(LocalDateTime time) {
        startTime = time;
    }

    public BadInputException error(String problem) {
        return new BadInputException(file + ": " + problem);
    }

    @Override
    public void close() throws IOException {
        for (Closeable resource : resources) {
            resource.close();
        }
    }
}
