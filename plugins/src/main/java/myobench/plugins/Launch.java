package myobench.plugins;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import myobench.documents.Node;

/**
 * How to start the program that a file describes.
 *
 * @param files the describing file, and then those that the command names
 */
public record Launch(List<String> command, Path folder, List<Path> files) {
    /** The command runs in the folder of {@code file}. An error points at {@code written}. */
    public static Launch of(Path file, Node written, List<String> command) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        List<Path> named =
                command.stream().flatMap(word -> fileAt(folder, word)).toList();
        if (command.size() == 1 && command.get(0).contains(" ") && named.isEmpty()) {
            throw written.error("is shell text; expected a list, such as [python3, mine.py]");
        }
        return new Launch(
                command, folder, Stream.concat(Stream.of(file), named.stream()).toList());
    }

    private static Stream<Path> fileAt(Path folder, String word) {
        try {
            return Stream.of(folder.resolve(word)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }
}
