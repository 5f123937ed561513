package myobench.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.TextFiles;

/** Finds scenario documents: the built-in ones by name, and the user's by path. */
public final class Library {
    /** The built-in scenarios. */
    public static final List<String> NAMES = List.of(
            "armband",
            "joystick",
            "keypad",
            "limb-motions",
            "subtle-flexions",
            "pointer",
            "typing",
            "flight",
            "dvca-paper",
            "array",
            "grid",
            "fine-gestures",
            "eeg-gauge",
            "eeg-rover",
            "eeg-typing",
            "multimodal");

    /** What {@code run} runs when it is given nothing. */
    public static final List<String> QUICK = List.of("armband", "joystick", "keypad");

    private static final int DEEPEST_BASE = 8;

    private Library() {}

    /** The scenarios that an argument stands for: itself, or the scenarios and features in and below a folder. */
    public static List<String> expand(String argument) {
        Path folder = Path.of(argument);
        if (!Files.isDirectory(folder) || NAMES.contains(argument)) {
            return List.of(argument);
        }
        try (Stream<Path> files = Files.walk(folder)) {
            List<String> found = files.filter(file -> isRunnable(folder.relativize(file)) && Files.isRegularFile(file))
                    .map(Path::toString)
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(
                        argument + ": has nothing to run; expected .yaml, .json or .feature files in it");
            }
            return found;
        } catch (IOException e) {
            throw BadInputException.unreadable(folder, e);
        }
    }

    /** A scenario's keys, laid over those of its {@code base}. */
    static Node document(String argument) {
        return document(argument, Path.of(""), 0);
    }

    private static Node document(String argument, Path folder, int depth) {
        Path file = folder.resolve(argument);
        Optional<String> builtIn = Names.find(argument, NAMES);
        Node own;
        if (builtIn.isPresent()) {
            own = Documents.parse(
                            builtIn.get(), TextFiles.resource(Library.class, "library/" + builtIn.get() + ".yaml"))
                    .asBuiltIn();
        } else if (isFeature(argument)) {
            throw new BadInputException(argument + ": is a feature, which only run takes; give a scenario here");
        } else if (Files.exists(file) || argument.contains(".") || argument.contains("/")) {
            own = Documents.read(file);
        } else {
            throw new BadInputException("unknown scenario " + argument + Names.hint(argument, NAMES));
        }
        Node format = own.get("format");
        if (!format.isBlank()) {
            Documents.requireFormat(argument, format.text());
        }
        Node base = own.get("base");
        if (base.isBlank()) {
            return own;
        }
        if (depth == DEEPEST_BASE) {
            throw base.error("leads back to this scenario, or through more than " + DEEPEST_BASE + " others");
        }
        return document(
                        base.text().replace('\\', '/'),
                        Objects.requireNonNullElse(file.getParent(), Path.of("")),
                        depth + 1)
                .without(List.of("name", "description"))
                .overlay(own.without(List.of("base")));
    }

    public static boolean isFeature(String source) {
        return source.toLowerCase(Locale.ROOT).endsWith(".feature");
    }

    /** Hidden files and myobench's other documents are not. */
    private static boolean isRunnable(Path relative) {
        String path = "/" + relative.toString().replace('\\', '/').toLowerCase(Locale.ROOT);
        return path.matches(".*\\.(ya?ml|json|feature)")
                && !path.contains("/.")
                && !path.matches(".*[/.](result|plugin|controller|truth|schema|model|bench|units)\\.\\w+");
    }
}
