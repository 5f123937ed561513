package myobench.signals.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Collects what is doubtful about the recordings that one command reads. Every reader reports to the collector of its
 * thread, which new threads inherit, so a command gets the warnings however deep in its work a file is opened.
 */
public final class FileWarnings implements AutoCloseable {
    private static final InheritableThreadLocal<@Nullable FileWarnings> CURRENT = new InheritableThreadLocal<>();

    /** One doubt about one file. */
    public record Warning(String file, String text) {
        public String sentence() {
            return file + ": " + text;
        }
    }

    private record Part(String file, String channels) {}

    private record Pass(long samples, List<String> warnings) {}

    private final Map<Part, Pass> longestPasses = new ConcurrentHashMap<>();

    /** Collects from this thread, and from those that it starts, until it is closed. */
    public static FileWarnings collect() {
        FileWarnings collector = new FileWarnings();
        CURRENT.set(collector);
        return collector;
    }

    /** A file is often read several times, and not always to its end. The pass that got furthest knows the most. */
    static void report(Path file, String channels, long samples, List<String> warnings) {
        FileWarnings collector = CURRENT.get();
        if (collector != null) {
            collector.longestPasses.merge(
                    new Part(StreamAddress.typed(file), channels),
                    new Pass(samples, warnings),
                    (old, latest) -> latest.samples >= old.samples ? latest : old);
        }
    }

    /** Whether any recording has been read. */
    public boolean isUsed() {
        return !longestPasses.isEmpty();
    }

    /** In the order of the files' names, whichever thread read them. */
    public List<Warning> all() {
        return longestPasses.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing(Part::file).thenComparing(Part::channels)))
                .flatMap(entry ->
                        entry.getValue().warnings.stream().map(text -> new Warning(entry.getKey().file, text)))
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        CURRENT.remove();
    }
}
