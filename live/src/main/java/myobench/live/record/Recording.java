package myobench.live.record;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import myobench.documents.BadInputException;
import myobench.live.feed.Chunk;
import myobench.live.feed.Feed;
import myobench.live.feed.Worker;
import myobench.signals.Annotation;
import org.jspecify.annotations.Nullable;

/** A feed on its way into a BDF or CSV file. Lost samples hold the last value, and are annotated. */
public final class Recording implements AutoCloseable {
    /** Samples that were lost. {@code atSample} is the first of them, counted from the file's start. */
    public record Gap(long atSample, long samples) {}

    private final Path file;
    private final Feed feed;
    private final boolean reserved;
    private final Worker worker;
    private final List<Gap> gaps = new ArrayList<>();
    private @Nullable GrowingFile out;
    private volatile long samples;
    private long lostInARow;

    private Recording(Path file, Feed feed, boolean reserved) {
        this.file = file;
        this.feed = feed;
        this.reserved = reserved;
        worker = new Worker("the recording to " + file, feed.kind(), this::write, this::finish);
    }

    /** Replaces the file once the first samples have come. */
    public static Recording to(Path file, Feed feed) {
        check(file);
        return new Recording(file, feed, false);
    }

    /** Into a new file, named for the time. It never replaces another. */
    public static Recording into(Path folder, String extension, LocalDateTime now, Feed feed) {
        String stem = "watch-"
                + DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).format(now);
        for (int attempt = 1; ; attempt++) {
            Path file = folder.resolve(stem + (attempt == 1 ? "" : "-" + attempt) + "." + extension);
            try {
                makeFolderOf(file);
                if (reserve(file)) {
                    return new Recording(file, feed, true);
                }
            } catch (IOException e) {
                throw unwritable(file, e);
            }
        }
    }

    /** Refuses a name that cannot be recorded to. */
    public static void check(Path file) {
        if (!file.toString().matches("(?is).*\\.(bdf|csv)")) {
            throw new BadInputException(file + ": a recording is written as .bdf or .csv; convert it afterwards");
        } else if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder; the output needs a file there");
        }
    }

    public Path file() {
        return file;
    }

    public void offer(Chunk chunk) throws InterruptedException {
        worker.offer(chunk);
    }

    /** How many have been written. */
    public long samples() {
        return samples;
    }

    public Optional<RuntimeException> failure() {
        return worker.failure();
    }

    /** Complete once the recording is closed, as are the remarks. */
    public List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    public List<String> remarks() {
        return out == null ? List.of() : out.remarks();
    }

    /** Writes what is waiting. See {@link #failure} for whether all went well. */
    @Override
    public void close() {
        worker.close();
    }

    private void write(Chunk chunk) {
        try {
            if (out == null) {
                makeFolderOf(file);
                out = file.toString().toLowerCase(Locale.ROOT).endsWith(".bdf")
                        ? new GrowingBdf(file, feed)
                        : new GrowingCsv(file, feed);
            }
            if (chunk.lost()) {
                lostInARow += chunk.block().samples();
            } else {
                noteGap(out);
            }
            out.append(chunk.block());
            samples = samples() + chunk.block().samples();
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private void noteGap(GrowingFile open) throws IOException {
        if (lostInARow > 0) {
            Gap gap = new Gap(samples - lostInARow, lostInARow);
            double rateHz = feed.layout().rateHz();
            gaps.add(gap);
            lostInARow = 0;
            open.annotate(
                    new Annotation(gap.atSample() / rateHz, gap.samples() / rateHz, "Gap: " + gap.samples() + " lost"));
        }
    }

    private void finish() {
        try (GrowingFile open = out) {
            if (open != null) {
                noteGap(open);
            } else if (reserved) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static boolean reserve(Path file) throws IOException {
        try {
            Files.createFile(file);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }

    private static void makeFolderOf(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static UncheckedIOException unwritable(Path file, IOException cause) {
        return new UncheckedIOException(
                file + ": cannot be written; check its folder, and the room on the disk", cause);
    }
}
