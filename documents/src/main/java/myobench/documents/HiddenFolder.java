package myobench.documents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder for unfinished output. Its owner holds a lock on a file in it, which the system releases however the owner
 * ends. So a later run can tell a folder that a killed program left from one that is in use, and removes it.
 */
final class HiddenFolder {
    private static final String PREFIX = ".myobench-";
    private static final String LOCK = ".myobench-lock";

    /** For a folder with no lock: one from a release without locks, or on a file system without them. */
    private static final Duration ABANDONED_AFTER = Duration.ofDays(7);

    /** The names of this program's own. On POSIX, just opening and closing one's own lock file would release the lock. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final @Nullable FileChannel lock;

    HiddenFolder(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, PREFIX);
        OWN.add(String.valueOf(path.getFileName()));
        lock = lock(path);
    }

    /** Removes those in {@code parent} whose owner is gone. One that cannot be examined stays. */
    static synchronized void removeAbandoned(Path parent) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : found) {
                String name = String.valueOf(folder.getFileName());
                if (name.substring(PREFIX.length()).matches("\\d+")
                        && !OWN.contains(name)
                        && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                        && abandoned(folder)) {
                    remove(folder);
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // Tidying up is no reason to fail a command.
        }
    }

    Path path() {
        return path;
    }

    synchronized void remove() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            // The lock ends with the program.
        }
        remove(path);
        OWN.remove(String.valueOf(path.getFileName()));
    }

    /** The file gets its name only once it is locked, so that no other run ever finds it free. */
    private static @Nullable FileChannel lock(Path folder) throws IOException {
        Path unnamed = folder.resolve(LOCK + ".new");
        FileChannel file = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            file.lock();
            Files.move(unnamed, folder.resolve(LOCK));
            return file;
        } catch (IOException noLocksHere) {
            file.close();
            return null;
        }
    }

    private static boolean abandoned(Path folder) {
        try {
            if (!Files.isRegularFile(folder.resolve(LOCK), LinkOption.NOFOLLOW_LINKS)) {
                return Files.getLastModifiedTime(folder)
                        .toInstant()
                        .isBefore(Instant.now().minus(ABANDONED_AFTER));
            }
            try (FileChannel file = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                return file.tryLock() != null;
            }
        } catch (IOException e) {
            return false;
        }
    }

    /** The lock file goes last and only if nothing else is left, so that what resists now is tried again. */
    private static void remove(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            all.filter(each -> !each.equals(folder) && !each.equals(folder.resolve(LOCK)))
                    .sorted(Comparator.reverseOrder())
                    .forEach(each -> each.toFile().delete());
            try (Stream<Path> left = Files.list(folder)) {
                if (left.allMatch(folder.resolve(LOCK)::equals)) {
                    Files.deleteIfExists(folder.resolve(LOCK));
                    Files.delete(folder);
                }
            }
        } catch (IOException | UncheckedIOException goneOrChanging) {
            // Another run is removing it, or a thread still writes to it.
        }
    }
}
