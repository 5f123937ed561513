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
    private final Path stage;
    private final Set<String> names = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Thread onInterrupt = new Thread(this::discard);

    /** Fails at once if {@code folder} cannot be made, so that no work is lost to a mistyped path. */
    public Staging(Path folder) {
        this.folder = folder.toAbsolutePath();
        Path existing = this.folder;
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInputException(existing + ": is a file; the output needs a folder there");
        }
        try {
            stage = Files.createTempDirectory(existing, ".myobench-");
        } catch (IOException e) {
            throw failure(folder, e);
        }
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
        if (Files.isDirectory(folder.resolve(name))) {
            throw new BadInputException(folder.resolve(name) + ": is a folder; the output needs a file there");
        }
        if (Files.exists(folder.resolve(name)) && !Files.isRegularFile(folder.resolve(name))) {
            throw new BadInputException(folder.resolve(name) + ": is a device or pipe; the output needs a file there");
        }
        names.add(name);
        try {
            Files.createDirectories(Objects.requireNonNull(stage.resolve(name).getParent()));
            content.writeTo(stage.resolve(name));
        } catch (IOException e) {
            throw failure(folder.resolve(name), e);
        }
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
            for (String name : names) {
                Files.move(stage.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException exiting) {
            // The hook is already running, and does the same.
        }
    }

    private void discard() {
        for (String name : List.copyOf(names)) {
            for (Path path = stage.resolve(name); path != null && !path.equals(stage); path = path.getParent()) {
                path.toFile().delete();
            }
        }
        stage.toFile().delete();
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
