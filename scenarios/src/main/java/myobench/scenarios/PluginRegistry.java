package myobench.scenarios;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.system.Recognizers;
import myobench.system.decomposer.Decomposers;

/**
 * The algorithms that one command can name: the built-in ones, and the user's own.
 *
 * @param files the plug-in files, as the user named them
 * @param sources those files, and the scripts that they name
 * @param controller a black box that stands in the place of every recognizer
 */
public record PluginRegistry(
        Recognizers recognizers,
        Decomposers decomposers,
        List<String> files,
        List<Path> sources,
        Optional<Controller> controller) {
    public static final PluginRegistry NONE =
            new PluginRegistry(Recognizers.BUILT_IN, Decomposers.BUILT_IN, List.of(), List.of(), Optional.empty());

    public PluginRegistry with(Controller box) {
        return new PluginRegistry(
                recognizers,
                decomposers,
                files,
                Stream.concat(sources.stream(), box.files().stream()).toList(),
                Optional.of(box));
    }

    /** A service by which the public API has its algorithms adapted, as the adapters depend on that API. */
    public interface Adapter {
        PluginRegistry adapt(List<?> algorithms);
    }
}
