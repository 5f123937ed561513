package myobench.signals.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.signals.Source;
import org.junit.jupiter.api.Assumptions;

/** The recordings that {@code src/test/python/samples.py} wrote, and the signal that they all hold. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/samples");

    private Samples() {}

    /** 24 samples of two channels. */
    static double[] signal() {
        return IntStream.rangeClosed(1, 48)
                .mapToDouble(i -> i % 2 == 0 ? -i : i)
                .toArray();
    }

    /** Copies a sample, and the files that share its stem. */
    static Path copy(String name, Path folder) {
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().startsWith(name.substring(0, name.lastIndexOf('.') + 1))) {
                    Files.copy(file, folder.resolve(file.getFileName()));
                }
            }
            return folder.resolve(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file among the real recordings; without them, the test is skipped. */
    static Path real(String name) {
        Path file = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), name);
        Assumptions.assumeTrue(Files.exists(file), "MYOBENCH_DATA does not name the folder of real recordings");
        return file;
    }

    static Recordings.FileSource open(Path file, String variable, String orientation) {
        return Recordings.open(file, null, "", ArrayChoice.named(variable, orientation), "");
    }

    /** Each as its text and its start. */
    static List<String> events(Source source) {
        return source.annotations().stream()
                .map(note -> note.text() + "@" + Numbers.rounded(note.startS(), 5))
                .toList();
    }
}
