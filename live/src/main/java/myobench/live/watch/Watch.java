package myobench.live.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.live.feed.Chunk;
import myobench.live.feed.Feed;
import myobench.live.view.History;
import myobench.live.view.ModelRun;
import myobench.live.view.Reading;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.stream.Pace;
import myobench.system.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Reads a feed into a history, a model and a recording. Viewers ask for what they want from threads of their own, and
 * nothing is ever sent to them from here, so none of them can hold up the feed.
 */
public final class Watch implements AutoCloseable {
    private static final long POLL_MS = 20;
    private static final long READING_AGE_NS = TimeUnit.MILLISECONDS.toNanos(200);

    /** How far the signal has come. */
    public enum State {
        WAITING,
        RUNNING,
        ENDED,
        FAILED
    }

    /** What the viewers see: the present, or the moment of a pause. */
    public record Picture(History history, Optional<ModelRun.Output> model) {}

    private record Readings(History of, long end, long madeNs, List<Reading> channels) {}

    private final Feed feed;
    private final List<Annotation> notes;
    private final History history;
    private final Optional<ModelRun> model;
    private final Recorder recorder;
    private final Object readingLock = new Object();
    private volatile State state = State.WAITING;
    private volatile @Nullable RuntimeException failure;
    private volatile @Nullable Picture paused;
    private volatile long latestNs = System.nanoTime();
    private @Nullable Readings readings;

    /** {@code folder} takes the recordings that viewers start. */
    public Watch(Feed feed, Optional<Model> model, Path folder) {
        this.feed = feed;
        notes = feed.kind() == Feed.Kind.PLAYBACK ? feed.annotations() : List.of();
        history = new History(feed.layout());
        this.model = model.map(each -> new ModelRun(each, feed));
        recorder = new Recorder(feed, folder);
    }

    /**
     * Reads the feed until it ends, fails or is told to stop, and completes the recording.
     *
     * @param speed in multiples of real time, for a feed that does not set its own pace; 0 is as fast as can be
     */
    public void run(double speed, BooleanSupplier stop) throws InterruptedException {
        Pace pace = new Pace(feed.layout(), feed.kind() == Feed.Kind.LIVE ? Pace.OWN : speed);
        latestNs = System.nanoTime();
        state = State.RUNNING;
        feed.endWhen(stop);
        try (feed) {
            for (Chunk chunk = feed.nextChunk(); chunk != null; chunk = feed.nextChunk()) {
                for (Block part : pace.parts(chunk.block())) {
                    while (feed.kind() == Feed.Kind.PLAYBACK && isPaused() && !stop.getAsBoolean()) {
                        Thread.sleep(POLL_MS);
                        pace.restart();
                    }
                    if (feed.kind() != Feed.Kind.LIVE && stop.getAsBoolean()) {
                        return;
                    }
                    pace.await(part);
                    take(new Chunk(part, chunk.lost()));
                }
            }
        } catch (RuntimeException e) {
            failure = e;
        } finally {
            close();
            state = failure == null ? State.ENDED : State.FAILED;
        }
    }

    public Feed feed() {
        return feed;
    }

    public State state() {
        return state;
    }

    public Recorder recorder() {
        return recorder;
    }

    /** The annotations of a file, or what a simulated person does. */
    public List<Annotation> notes() {
        return notes;
    }

    /** What went wrong with the feed, the model and the recordings, in that order. */
    public List<RuntimeException> failures() {
        return Stream.of(
                        Stream.ofNullable(failure),
                        model.flatMap(ModelRun::failure).stream(),
                        recorder.failures().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** The time since the last sample came. */
    public double silentS() {
        return (System.nanoTime() - latestNs) / 1e9;
    }

    /** Freezes the picture. A device or stream is still read and recorded; a file or simulation waits. */
    public synchronized void pause() {
        if (!isPaused()) {
            paused = new Picture(history.frozen(), model.map(ModelRun::output));
        }
    }

    public synchronized void resume() {
        paused = null;
    }

    public boolean isPaused() {
        return paused != null;
    }

    public Picture picture() {
        Picture frozen = paused;
        return frozen == null ? present() : frozen;
    }

    public Picture present() {
        return new Picture(history, model.map(ModelRun::output));
    }

    /** Of every channel. They cost a spectrum each, so all viewers share them for a moment. */
    public List<Reading> readings(Picture picture) {
        History shown = picture.history();
        synchronized (readingLock) {
            long end = shown.end();
            if (readings == null
                    || !readings.of.equals(shown)
                    || (readings.end != end
                            && (state != State.RUNNING || System.nanoTime() - readings.madeNs > READING_AGE_NS))) {
                List<Reading> channels = IntStream.range(0, feed.layout().channels())
                        .mapToObj(c -> Reading.of(shown, c, end, feed.range(c)))
                        .toList();
                readings = new Readings(shown, end, System.nanoTime(), channels);
            }
            return readings.channels;
        }
    }

    /** Completes the recording and the model's work. The picture stays. */
    @Override
    public void close() {
        recorder.close();
        model.ifPresent(ModelRun::close);
    }

    private void take(Chunk chunk) throws InterruptedException {
        latestNs = System.nanoTime();
        history.append(chunk);
        recorder.offer(chunk);
        if (model.isPresent()) {
            model.get().offer(chunk);
        }
    }
}
