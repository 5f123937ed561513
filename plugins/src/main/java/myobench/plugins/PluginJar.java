package myobench.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import myobench.api.Algorithm;
import myobench.api.Decomposer;
import myobench.api.Recognizer;
import myobench.documents.BadInputException;

/** A jar whose service entries name recognizers or decomposers. */
final class PluginJar implements Provider {
    private final Path file;
    private final URLClassLoader loader;

    PluginJar(Path file) {
        this.file = file;
        try {
            new JarFile(file.toFile()).close();
            loader = new URLClassLoader(new URL[] {file.toUri().toURL()}, Algorithm.class.getClassLoader());
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    @Override
    public List<Algorithm> algorithms() {
        List<Algorithm> found;
        try {
            found = Stream.of(Recognizer.class, Decomposer.class)
                    .flatMap(service -> ServiceLoader.load(service, loader).stream())
                    .<Algorithm>map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new PluginException(
                    file.toString(),
                    "cannot be loaded: " + e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()),
                    e);
        }
        if (found.isEmpty()) {
            throw new BadInputException(file + ": has no service entry; expected META-INF/services/"
                    + Recognizer.class.getName() + " or " + Decomposer.class.getName());
        }
        return found;
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }

    @Override
    public void close() {
        try {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be closed: " + e.getMessage(), e);
        }
    }
}
