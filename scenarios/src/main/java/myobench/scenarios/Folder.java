package myobench.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.reports.Remark;
import myobench.scenarios.data.DataFile;

/**
 * What an argument of {@code run} stands for: itself, or the scenarios and features in and below a folder.
 *
 * @param passedOver a doubt for each file there that looks like a test, but is not run
 */
public record Folder(List<String> sources, List<Remark> passedOver) {
    private static final String RUNNABLE = ".*\\.(ya?ml|json|feature)";
    private static final String OTHER_DOCUMENTS = ".*[/.](result|plugin|truth|schema|model|bench|units)\\.\\w+";

    /** A scenario is never this large, and a truth file may be far larger. */
    private static final long MOST_BYTES_READ = 4_000_000;

    public static Folder expand(String argument) {
        Path folder = Path.of(argument);
        if (!Files.isDirectory(folder) || Library.NAMES.contains(argument)) {
            return new Folder(List.of(argument), List.of());
        }
        Folder found = new Folder(new ArrayList<>(), new ArrayList<>());
        try (Stream<Path> files = Files.walk(folder.resolve("."))) {
            files.skip(1)
                    .map(file -> folder.resolve(".").relativize(file))
                    .sorted(Comparator.comparing(Path::toString))
                    .forEach(relative -> found.sort(folder.resolve(relative), relative));
        } catch (IOException e) {
            throw BadInputException.unreadable(folder, e);
        }
        if (found.sources.isEmpty()) {
            throw new BadInputException(argument + ": has nothing to run; expected .yaml, .json or .feature files in it"
                    + found.passedOver.stream()
                            .findFirst()
                            .map(first -> ". " + first.line())
                            .orElse(""));
        }
        return found;
    }

    private void sort(Path file, Path relative) {
        String path = "/" + relative.toString().replace('\\', '/').toLowerCase(Locale.ROOT);
        boolean hidden = path.contains("/.");
        if (!Files.isRegularFile(file)) {
            if (Files.isSymbolicLink(file) && !hidden && (Files.isDirectory(file) || path.matches(RUNNABLE))) {
                passOver(file, "It is a link that is not followed.");
            }
        } else if (!path.matches(RUNNABLE)) {
            if (!hidden && path.matches(RUNNABLE + "\\.txt|.*\\.(yam|features)")) {
                passOver(file, "Its name does not end in .yaml, .json or .feature.");
            }
        } else if (hidden || DataFile.isOne(path) || path.matches(OTHER_DOCUMENTS)) {
            if (Library.isFeature(path) ? !path.contains("/._") : isScenario(keys(file))) {
                passOver(
                        file,
                        hidden
                                ? "It is hidden."
                                : "Its name ends as those of models, benches and results do. Rename it, or name it on the command line.");
            }
        } else {
            Node keys = Library.isFeature(path) ? Node.empty(path) : keys(file);
            // A controller's file and a model may have any name.
            if (keys.get("controller").isBlank()
                    && (keys.get("parameters").isBlank() || keys.get("kind").isBlank())) {
                sources.add(file.toString());
            }
        }
    }

    private void passOver(Path file, String why) {
        passedOver.add(new Remark(Remark.Kind.PASSED_OVER, file.toString(), why));
    }

    /** A bench file has {@code expect} too, and a result may have {@code subjects}. */
    private static boolean isScenario(Node keys) {
        return Stream.of("base", "task", "expect")
                        .anyMatch(key -> !keys.get(key).isBlank())
                && keys.get("wiring").isBlank();
    }

    /** None for a file that cannot be read. If it is to be run, that is reported then. */
    private static Node keys(Path file) {
        try {
            return file.toFile().length() > MOST_BYTES_READ ? Node.empty(file.toString()) : Documents.read(file);
        } catch (BadInputException e) {
            return Node.empty(file.toString());
        }
    }
}
