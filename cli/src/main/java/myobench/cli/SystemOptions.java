package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.scenarios.PluginRegistry;
import myobench.system.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set up the system under test where there is no scenario. */
final class SystemOptions {
    static final long USUAL_SEED = 1;
    static final String RING_HELP = "The channels lie in order around the limb: find and undo a turn of the band.";

    @Option(names = "--window-ms", paramLabel = "N", description = "Window length. Default: the recognizer's own.")
    @Nullable
    String windowMs;

    @Option(
            names = "--step-ms",
            paramLabel = "N",
            description = "Time between decisions. Default: the recognizer's own.")
    @Nullable
    String stepMs;

    @Option(names = "--calibrate", description = "Adapt the trained model to the calibrate rows.")
    boolean calibrate;

    @Option(names = "--ring", description = RING_HELP + " Implies --calibrate.")
    boolean ring;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A key under system, such as system.inARow=3. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random choice. Default: ${DEFAULT-VALUE}.")
    long seed = USUAL_SEED;

    /** The settings for a recognizer named by {@code --recognizer}, if one was. */
    Settings settings(@Nullable String recognizer, PluginRegistry plugins) {
        return Settings.read(keys(recognizer, null), plugins.recognizers());
    }

    /** The keys under {@code system}, with those of {@code --recognizer} and {@code --model}. */
    Node keys(@Nullable String recognizer, @Nullable String model) {
        Node document = Documents.settings(assignments);
        document.requireKeys(List.of("system"));
        document = with(document, "--recognizer", "system.recognizer", recognizer);
        document = with(document, "--window-ms", "system.windowMs", windowMs);
        document = with(document, "--step-ms", "system.stepMs", stepMs);
        document = with(document, "--calibrate", "system.calibration", calibrate ? "plain" : null);
        document = with(document, "--ring", "system.calibration", ring ? "ring" : null);
        return with(document, "--model", "system.model", model).get("system");
    }

    private static Node with(Node document, String flag, String key, @Nullable String value) {
        return value == null ? document : document.overlay(Documents.setting(flag + " " + value, key + "=" + value));
    }
}
