package myobench.live.watch;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import myobench.live.feed.Chunk;
import myobench.live.feed.Feed;
import myobench.live.record.Recording;
import myobench.signals.Description;
import org.jspecify.annotations.Nullable;

/** The record button: one recording at a time, each into a file of its own. The feed never takes this object's lock. */
public final class Recorder implements AutoCloseable {
    private final Feed feed;
    private final Path folder;
    private final List<Recording> all = new CopyOnWriteArrayList<>();
    private volatile @Nullable Recording current;
    private boolean closed;

    public Recorder(Feed feed, Path folder) {
        this.feed = feed;
        this.folder = folder;
    }

    /** Records to a file that the user named. */
    public synchronized void start(Path file) {
        begin(Recording.to(file, feed));
    }

    /** Records to a new file, unless a recording is running or the signal is over. */
    public synchronized void start() {
        if (!closed && running().isEmpty()) {
            stop();
            begin(Recording.into(folder, extension(), LocalDateTime.now(ZoneId.systemDefault()), feed));
        }
    }

    /** Returns once the file is complete. */
    public synchronized void stop() {
        Recording ending = current;
        current = null;
        if (ending != null) {
            ending.close();
        }
    }

    public Optional<Recording> running() {
        return Optional.ofNullable(current).filter(each -> each.failure().isEmpty());
    }

    /** The recordings that hold any samples, oldest first. */
    public List<Recording> recordings() {
        return all.stream().filter(each -> each.samples() > 0).toList();
    }

    public List<RuntimeException> failures() {
        return all.stream().flatMap(each -> each.failure().stream()).toList();
    }

    void offer(Chunk chunk) throws InterruptedException {
        Recording recording = current;
        if (recording != null) {
            recording.offer(chunk);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        stop();
    }

    private void begin(Recording recording) {
        all.add(recording);
        current = recording;
    }

    /** BDF needs a range, which a device states and which microvolts imply. */
    private String extension() {
        boolean ranged = IntStream.range(0, feed.layout().channels())
                .allMatch(c -> feed.range(c).isPresent()
                        || feed.description().units().get(c).equals(Description.MICROVOLTS));
        return ranged ? "bdf" : "csv";
    }
}
