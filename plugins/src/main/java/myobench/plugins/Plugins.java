package myobench.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.api.Algorithm;
import myobench.api.Decomposer;
import myobench.api.Recognizer;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.scenarios.PluginRegistry;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.decomposer.Decomposers;

/**
 * Lets the user's algorithms stand beside the built-in ones for one piece of work. This is the only way to a program
 * or a jar: scenarios, features, results and models hold names, and never a command.
 */
public final class Plugins implements PluginRegistry.Adapter {
    /** For {@link java.util.ServiceLoader}. */
    public Plugins() {}

    /** Each file is a jar or describes a program. No program is left running afterwards. */
    public static <T> T with(List<Path> files, Function<PluginRegistry, T> work) {
        return with(files, line -> {}, work);
    }

    /** As above. {@code echo} gets each line that a program writes to stderr, after its name, on any thread. */
    public static <T> T with(List<Path> files, Consumer<String> echo, Function<PluginRegistry, T> work) {
        List<Provider> providers = new ArrayList<>();
        try {
            for (Path file : files.stream().distinct().toList()) {
                boolean jar = file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
                providers.add(jar ? new PluginJar(file) : PluginFile.read(file, echo));
            }
            return work.apply(registry(
                    providers.stream()
                            .flatMap(each -> each.algorithms().stream())
                            .toList(),
                    files.stream().map(Path::toString).toList(),
                    providers.stream().flatMap(each -> each.files().stream()).toList()));
        } finally {
            providers.forEach(Provider::close);
        }
    }

    @Override
    public PluginRegistry adapt(List<?> algorithms) {
        return registry(algorithms.stream().map(Algorithm.class::cast).toList(), List.of(), List.of());
    }

    private static PluginRegistry registry(List<Algorithm> algorithms, List<String> files, List<Path> sources) {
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
                recognizers.add(new PluginRecognizer(name, recognizer));
            }
            if (each instanceof Decomposer decomposer) {
                decomposers.add(new PluginDecomposer(name, decomposer));
            }
        }
        return new PluginRegistry(
                new Recognizers(recognizers), new Decomposers(decomposers), files, sources, Optional.empty());
    }

    /** A recognizer's name is also a key under {@code system}. */
    private static List<String> reserved() {
        return Stream.of(
                        Recognizers.BUILT_IN.all().stream().map(myobench.system.Recognizer::name),
                        Decomposers.BUILT_IN.all().stream().map(myobench.system.decomposer.Decomposer::name),
                        Settings.keys(Recognizers.BUILT_IN).stream()
                                .map(key -> key.key().split("\\.", 3)[1]))
                .flatMap(names -> names)
                .toList();
    }
}
