package myobench.papers.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.spi.ToolProvider;
import myobench.simulator.Store;

/**
 * A copy of the program in which one piece of source text is replaced. The
 * simulator is not copied, so that all mutants can share its signals.
 */
final class Mutant extends ClassLoader {

    private final Path classes;

    /** With no change. */
    Mutant(Path folder) {
        super(Mutant.class.getClassLoader());
        classes = folder.resolve("classes");
    }

    /** {@code file} begins with the name of its module. */
    static Mutant of(String file, String original, String replacement, Path folder) throws IOException {
        String text = Files.readString(Path.of("..", file.split("/", 2)[0], "src/main/java/myobench", file));
        assertThat(text).as("the place for the bug in " + file).containsOnlyOnce(original);
        Path source =
                Files.writeString(folder.resolve(Path.of(file).getFileName()), text.replace(original, replacement));
        Mutant mutant = new Mutant(folder);
        String[] arguments = {
            "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", "" + mutant.classes, "" + source
        };
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
        return mutant;
    }

    /** The expectations that fail, for a scenario's name followed by settings. */
    List<String> failures(List<String> scenario, Store store) throws ReflectiveOperationException {
        return ask(Judge.class, scenario, store);
    }

    /** Runs its own copy of a judge. */
    @SuppressWarnings("unchecked")
    List<String> ask(Class<?> type, List<String> scenario, Store store) throws ReflectiveOperationException {
        Object judge = loadClass(type.getName()).getConstructor().newInstance();
        return ((BiFunction<List<String>, Store, List<String>>) judge).apply(scenario, store);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.matches("myobench\\.(system|scoring|reports|hardware|scenarios|papers)\\..*")) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        return known == null ? copy(name) : known;
    }

    private Class<?> copy(String name) throws ClassNotFoundException {
        String file = name.replace('.', '/') + ".class";
        Path patched = classes.resolve(file);
        try (InputStream in = Files.exists(patched) ? Files.newInputStream(patched) : getResourceAsStream(file)) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
