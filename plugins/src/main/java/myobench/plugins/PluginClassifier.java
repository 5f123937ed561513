package myobench.plugins;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import myobench.api.Recognizer;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.feature.Windowing;

/** What a user's recognizer has learnt, with the means to run it. One that is {@code frozen} may answer with any label. */
record PluginClassifier(Saved saved, Recognizer plugin, boolean frozen) implements Classifier {
    /** The part that goes into a model file. It names the recognizer, and has no means to start one. */
    record Saved(String recognizer, Setup setup, List<String> labels, List<String> targets, String model) {
        Saved {
            Shapes.require(setup.windows().stepSamples() <= 10 * setup.rateHz() + 1, "its step is over 10 s");
        }
    }

    /** All that the plug-in is told. */
    record Told(
            double rateHz,
            int channels,
            int windowSamples,
            int stepSamples,
            int seed,
            Map<String, String> options,
            List<String> targets)
            implements Recognizer.Setup {}

    record Setup(
            double rateHz, int channels, int windowSamples, int stepSamples, int seed, Map<String, String> options) {
        Setup {
            options = Collections.unmodifiableMap(new TreeMap<>(options));
        }

        Told with(List<String> targets) {
            return new Told(rateHz, channels, windowSamples, stepSamples, seed, options, targets);
        }

        Windowing windows() {
            return new Windowing(new Layout(rateHz, channels), windowSamples, stepSamples);
        }
    }

    @Override
    public Layout layout() {
        return saved.setup.windows().layout();
    }

    @Override
    public List<String> labels() {
        return saved.labels;
    }

    @Override
    public List<String> targets() {
        return saved.targets;
    }

    @Override
    public int batchSamples() {
        return plugin instanceof ProgramRecognizer program && program.batch()
                ? PluginDecoder.batchWindows(saved.setup.windows()) * saved.setup.stepSamples()
                : 1;
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        return new PluginDecoder(
                saved,
                frozen,
                PluginException.guard(
                        saved.recognizer, () -> plugin.start(saved.setup.with(saved.targets), saved.model)),
                handler);
    }
}
