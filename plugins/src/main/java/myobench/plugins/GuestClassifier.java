package myobench.plugins;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import myobench.api.Recognizer;
import myobench.documents.BadInputException;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Guests;
import myobench.system.Shapes;
import myobench.system.feature.Windowing;

/** What a user's recognizer has learnt. It names the recognizer, and has no means to start one that is not present. */
record GuestClassifier(String recognizer, Setup setup, List<String> labels, String model) implements Classifier {
    record Setup(double rateHz, int channels, int windowSamples, int stepSamples, int seed, Map<String, String> options)
            implements Recognizer.Setup {
        Setup {
            options = Collections.unmodifiableMap(new TreeMap<>(options));
        }

        Windowing windows() {
            return new Windowing(new Layout(rateHz, channels), windowSamples, stepSamples);
        }
    }

    GuestClassifier {
        Shapes.require(setup.windows().stepSamples() <= 10 * setup.rateHz() + 1, "its step is over 10 s");
    }

    @Override
    public Layout layout() {
        return setup.windows().layout();
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        Recognizer guest = Guests.present().recognizers().stream()
                .filter(each -> each.name().equals(recognizer))
                .map(each -> ((GuestRecognizer) each).guest())
                .findFirst()
                .orElseThrow(() -> new BadInputException("the model is for " + recognizer + Guests.HINT));
        return new GuestDecoder(this, PluginException.guard(recognizer, () -> guest.start(setup, model)), handler);
    }
}
