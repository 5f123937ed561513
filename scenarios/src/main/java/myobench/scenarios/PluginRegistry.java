package myobench.scenarios;

import java.util.List;
import myobench.system.Recognizers;
import myobench.system.decomposer.Decomposers;

/**
 * The algorithms that one command can name: the built-in ones, and the user's own.
 *
 * @param files the plug-in files, as the user named them
 * @param digest changes when those files, or the scripts that they name, are edited
 */
public record PluginRegistry(Recognizers recognizers, Decomposers decomposers, List<String> files, String digest) {
    public static final PluginRegistry NONE =
            new PluginRegistry(Recognizers.BUILT_IN, Decomposers.BUILT_IN, List.of(), "");

    /** A service by which the public API has its algorithms adapted, as the adapters depend on that API. */
    public interface Adapter {
        PluginRegistry adapt(List<?> algorithms);
    }
}
