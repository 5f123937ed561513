package myobench.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import myobench.api.Algorithm;
import myobench.api.Decomposer;
import myobench.api.Recognizer;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.system.Guests;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.decomposer.Decomposers;

/**
 * Lets the user's algorithms stand beside the built-in ones for one piece of work. This is the only way to a program
 * or a jar: scenarios, features, results and models hold names, and never a command.
 */
public final class Plugins {
    private Plugins() {}

    /** Each file is a jar or describes a program. No program is left running afterwards. */
    public static <T> T with(List<Path> files, Supplier<T> work) {
        List<Provider> providers = new ArrayList<>();
        try {
            for (Path file : files.stream().distinct().toList()) {
                boolean jar = file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
                providers.add(jar ? new PluginJar(file) : PluginFile.read(file));
            }
            return guests(
                            providers.stream()
                                    .flatMap(each -> each.algorithms().stream())
                                    .toList(),
                            files.stream().map(Path::toString).toList(),
                            digest(providers))
                    .during(work);
        } finally {
            providers.forEach(Provider::close);
        }
    }

    public static <T> T withAlgorithms(List<Algorithm> algorithms, Supplier<T> work) {
        return guests(algorithms, List.of(), "").during(work);
    }

    private static Guests guests(List<Algorithm> algorithms, List<String> files, String digest) {
        List<myobench.system.Recognizer> recognizers = new ArrayList<>();
        List<myobench.system.decomposer.Decomposer> decomposers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Algorithm each : algorithms) {
            String name = String.valueOf(PluginException.guard(each.getClass().getName(), each::name));
            if (!name.matches("[a-z][a-z0-9-]{0,39}")) {
                throw new BadInputException("a plug-in is named \"" + name
                        + "\"; expected up to 40 lower-case letters, digits and hyphens, starting with a letter");
            }
            if (names.contains(name) || Names.find(name, reserved()).isPresent()) {
                throw new BadInputException("a plug-in is named " + name + ", which is taken; choose another name");
            }
            names.add(name);
            if (each instanceof Recognizer recognizer) {
                recognizers.add(new GuestRecognizer(name, recognizer));
            }
            if (each instanceof Decomposer decomposer) {
                decomposers.add(new GuestDecomposer(name, decomposer));
            }
        }
        return new Guests(recognizers, decomposers, files, digest);
    }

    /** A recognizer's name is also a key under {@code system}. */
    private static List<String> reserved() {
        return Stream.of(
                        Recognizers.all().stream().map(myobench.system.Recognizer::name),
                        Decomposers.names().stream(),
                        Settings.keys().stream().map(key -> key.key().split("\\.", 3)[1]))
                .flatMap(names -> names)
                .toList();
    }

    private static String digest(List<Provider> providers) {
        StringBuilder digest = new StringBuilder();
        for (Path file :
                providers.stream().flatMap(each -> each.files().stream()).toList()) {
            try {
                digest.append(Files.size(file)).append(Files.getLastModifiedTime(file));
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }
        return digest.toString();
    }
}
