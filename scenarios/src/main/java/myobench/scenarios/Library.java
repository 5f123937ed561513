package myobench.scenarios;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.TextFiles;
import myobench.scenarios.data.DataFile;

/** Finds scenario documents: the built-in ones by name, and the user's by path. */
public final class Library {
    /** The built-in scenarios. */
    public static final List<String> NAMES = List.of(
            "armband",
            "joystick",
            "keypad",
            "limb-motions",
            "subtle-flexions",
            "subtle-crosstalk",
            "pointer",
            "wrist",
            "typing",
            "flight",
            "dvca-paper",
            "array",
            "grid",
            "fine-gestures",
            "quick-gestures",
            "eeg-gauge",
            "eeg-rover",
            "eeg-typing",
            "multimodal");

    /** What {@code run} runs when it is given nothing. */
    public static final List<String> QUICK = List.of("armband", "joystick", "keypad");

    private static final int DEEPEST_BASE = 8;

    private Library() {}

    /** A scenario's keys, laid over those of its {@code base}. */
    static Node document(String argument) {
        return document(argument, Path.of(""), 0, new ArrayList<>());
    }

    /** The user's files that a scenario is read from: its own, and those of its bases. */
    public static List<Path> files(String argument) {
        List<Path> files = new ArrayList<>();
        document(argument, Path.of(""), 0, files);
        return files;
    }

    /** The requirement ids in a scenario that may be too broken to run; none if it cannot even be read. */
    public static List<String> requirements(String argument) {
        try {
            return document(argument).get("expect").entries().values().stream()
                    .flatMap(limits -> limits.items().stream())
                    .flatMap(limit -> limit.get("requirement").items().stream())
                    .map(Node::text)
                    .distinct()
                    .toList();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private static Node document(String argument, Path folder, int depth, List<Path> files) {
        Path file = folder.resolve(argument);
        Optional<String> builtIn = Names.find(argument, NAMES);
        Node own;
        if (builtIn.isPresent()) {
            own = Documents.parse(
                            builtIn.get(), TextFiles.resource(Library.class, "library/" + builtIn.get() + ".yaml"))
                    .asBuiltIn();
        } else if (isFeature(argument)) {
            throw new BadInputException(argument + ": is a feature, which only run takes; give a scenario here");
        } else if (DataFile.isOne(argument) || argument.matches("(?is).*\\.csv")) {
            throw new BadInputException(
                    argument + ": is a data set, and no scenario; myobench evaluate --data scores it");
        } else if (Files.exists(file) || argument.contains(".") || argument.contains("/")) {
            own = modelBeside(file, Documents.read(file));
            files.add(file);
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
        Node inherited = document(
                        base.text().replace('\\', '/'),
                        Objects.requireNonNullElse(file.getParent(), Path.of("")),
                        depth + 1,
                        files)
                .without(List.of("name", "description"));
        return People.overlay(inherited, own.without(List.of("base")));
    }

    public static boolean isFeature(String source) {
        return source.toLowerCase(Locale.ROOT).endsWith(".feature");
    }

    /** A model that a file names lies relative to that file. */
    private static Node modelBeside(Path file, Node document) {
        Node model = document.get("system.model");
        return model.isBlank()
                ? document
                : document.overlay(Documents.setting(
                        file.toString(),
                        "system.model=" + file.resolveSibling(model.text().replace('\\', '/'))));
    }
}
