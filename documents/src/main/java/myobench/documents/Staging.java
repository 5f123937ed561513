package myobench.documents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Output that appears whole or not at all. Files are written to a hidden folder, and move into place on
 * {@link #commit}; closing without that leaves the destination as it was.
 */
public final class Staging implements AutoCloseable {
    /** Writes one file. */
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    private final Path folder;
    private final Predicate<String> replaceable;
    private final HiddenFolder hidden;
    private final Path stage;
    private final Set<String> obsolete = ConcurrentHashMap.newKeySet();
    private final Set<String> names = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Thread onInterrupt;

    /** For files that the user has named, and that may so be replaced. */
    public Staging(Path folder) {
        this(folder, name -> true, List.of());
    }

    /**
     * Fails at once if {@code folder} cannot be made, so that no work is lost to a mistyped path.
     *
     * @param replaceable whether a file that is there already may be overwritten, by its name
     * @param needed names that will be written, and are checked at once too
     */
    public Staging(Path folder, Predicate<String> replaceable, List<String> needed) {
        this.folder = folder.toAbsolutePath();
        this.replaceable = replaceable;
        Path existing = this.folder;
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInputException(existing + ": is a file; the output needs a folder there");
        }
        needed.forEach(this::requireRoom);
        // A killed run had its hidden folder one level up, if the output's folder did not exist then.
        Stream.of(existing, existing.resolve("..")).forEach(HiddenFolder::removeAbandoned);
        try {
            hidden = new HiddenFolder(existing);
        } catch (IOException e) {
            throw failure(folder, e);
        }
        stage = hidden.path();
        onInterrupt = new Thread(hidden::remove);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** For output of a single file, which is then written under its file name. */
    public static Staging beside(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        if (parent == null || Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder; the output needs a file there");
        }
        return new Staging(parent);
    }

    public void write(String name, String text) {
        write(name, file -> Files.write(file, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Several threads may write different files at once. A name may lead through folders. */
    public void write(String name, Content content) {
        requireRoom(name);
        names.add(name);
        try {
            Files.createDirectories(Objects.requireNonNull(stage.resolve(name).getParent()));
            content.writeTo(stage.resolve(name));
        } catch (IOException e) {
            throw failure(folder.resolve(name), e);
        }
    }

    /** Has the commit delete a file of an earlier run, unless it is written anew. */
    public void remove(String name) {
        obsolete.add(name);
    }

    /** The files that were written so far. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** Moves the files into place, in the order in which they were begun. */
    public void commit() {
        try {
            for (String name : names) {
                Path parent = folder.resolve(name).getParent();
                if (parent != null && !Files.isDirectory(parent)) {
                    Files.createDirectories(parent);
                }
            }
            for (String name : obsolete) {
                if (!names.contains(name) && Files.isRegularFile(folder.resolve(name))) {
                    Files.delete(folder.resolve(name));
                }
            }
            for (String name : names) {
                Files.move(stage.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    @Override
    public void close() {
        hidden.remove();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException exiting) {
            // The hook is already running, and does the same.
        }
    }

    /** A link counts as the file that it leads to, though only the link would be replaced. */
    private void requireRoom(String name) {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder; the output needs a file there");
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + ": is a device or pipe; the output needs a file there");
        } else if (file.toFile().length() > 0 && !replaceable.test(name)) {
            throw new BadInputException(
                    file
                            + ": is not the unchanged output of an earlier run, so it is not overwritten; move it, or choose another --out");
        }
    }

    private static UncheckedIOException failure(Path path, IOException cause) {
        String why = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileSystemException known && known.getReason() != null
                        ? known.getReason()
                        : cause.getMessage();
        return new UncheckedIOException(path + ": cannot be written: " + why, cause);
    }
}
