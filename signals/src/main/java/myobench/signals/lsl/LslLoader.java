package myobench.signals.lsl;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds liblsl on this computer. The library reads its own network settings, from lsl_api.cfg or LSLAPICFG. */
final class LslLoader {
    private static final String VARIABLE = "MYOBENCH_LIBLSL";

    private static @Nullable LibLsl loaded;

    private LslLoader() {}

    static synchronized LibLsl library() {
        if (loaded == null) {
            loaded = load(System.getenv());
        }
        return loaded;
    }

    /** A file that the user names is the only one tried. */
    static LibLsl load(Map<String, String> environment) {
        String named = environment.getOrDefault(VARIABLE, "");
        FunctionMapper inC = (library, method) ->
                "lsl_" + method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        Map<String, Object> options =
                Map.of(Library.OPTION_FUNCTION_MAPPER, inC, Library.OPTION_STRING_ENCODING, "UTF-8");
        IOException failures = new IOException("liblsl cannot be loaded");
        for (String place : named.isEmpty() ? usualPlaces(environment) : List.of(new File(named).getAbsolutePath())) {
            try {
                LibLsl library = Native.load(place, LibLsl.class, options);
                // Any other library fails here.
                library.localClock();
                return library;
            } catch (UnsatisfiedLinkError e) {
                failures.addSuppressed(e);
                if (String.valueOf(e.getMessage()).matches("(?s).*libstdc\\+\\+.*(CXXABI|GLIBCXX).*")) {
                    throw new UncheckedIOException(
                            place + ": needs a newer C++ runtime than Java has loaded; set LD_PRELOAD to the"
                                    + " libstdc++.so.6 that came with it, or install liblsl 1.16",
                            failures);
                }
            }
        }
        throw new UncheckedIOException(
                (named.isEmpty()
                                ? "Lab Streaming Layer needs the library liblsl, which is missing or cannot be loaded"
                                : VARIABLE + " names " + named + ", which cannot be loaded as liblsl")
                        + "; install it with \"conda install -c conda-forge liblsl\", or set " + VARIABLE
                        + " to its file, such as /usr/lib/" + System.mapLibraryName("lsl"),
                failures);
    }

    /** The active conda environment, and then wherever the system looks for libraries. */
    private static List<String> usualPlaces(Map<String, String> environment) {
        List<String> places = new ArrayList<>();
        String conda = environment.getOrDefault("CONDA_PREFIX", "");
        for (String folder : conda.isEmpty() ? List.<String>of() : List.of("lib", "Library/bin")) {
            File file = new File(new File(conda, folder), System.mapLibraryName("lsl"));
            if (file.isFile()) {
                places.add(file.getAbsolutePath());
            }
        }
        places.add("lsl");
        return places;
    }
}
