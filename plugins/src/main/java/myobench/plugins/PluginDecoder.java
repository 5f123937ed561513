package myobench.plugins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import myobench.api.Recognizer;
import myobench.signals.Block;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.feature.Windowing;

/**
 * Hands a user's recognizer the samples up to the end of a window, and takes its answer before it sees any more. So it
 * cannot look ahead, whatever the size of the blocks.
 */
final class PluginDecoder implements Decoder {
    /** Allows for probabilities that were rounded. */
    private static final double MOST_IN_ALL = 1.01;

    private final String name;
    private final Windowing windows;
    private final List<String> allowed;
    private final boolean frozen;
    private final Recognizer.Stream stream;
    private final Consumer<Decision> handler;
    private final List<double[]> waiting = new ArrayList<>();
    private long window;
    private boolean finished;

    PluginDecoder(
            PluginClassifier.Saved classifier, boolean frozen, Recognizer.Stream stream, Consumer<Decision> handler) {
        this.name = classifier.recognizer();
        this.windows = classifier.setup().windows();
        this.allowed = Stream.concat(classifier.labels().stream(), Stream.of(Segment.REST))
                .distinct()
                .toList();
        this.frozen = frozen;
        this.stream = stream;
        this.handler = handler;
    }

    @Override
    public void accept(Block block) {
        for (double[] sample : PluginRecognizer.rows(block)) {
            waiting.add(sample);
            if (waiting.size() == (window == 0 ? windows.lengthSamples() : windows.stepSamples())) {
                Map<String, Double> posteriors =
                        PluginException.guard(name, () -> checked(stream.next(waiting.toArray(double[][]::new))));
                double endS = windows.endS(window);
                handler.accept(Decision.likeliest(endS, windows.startS(window), endS, posteriors));
                waiting.clear();
                window++;
            }
        }
    }

    @Override
    public void finish() {
        if (!finished) {
            finished = true;
            PluginException.guard(name, () -> {
                stream.end();
                return stream;
            });
        }
    }

    /** In the order of the labels, so that a tie does not depend on the order of the user's map. */
    private Map<String, Double> checked(Map<String, Double> answer) {
        if (answer == null
                || !answer.keySet().stream().allMatch(label -> label != null && (frozen || allowed.contains(label)))) {
            throw refusal(
                    answer, "one of the labels " + String.join(", ", allowed) + " (a frozen plug-in may give others)");
        }
        if (!answer.values().stream().allMatch(each -> each != null && each >= 0)
                || answer.values().stream().mapToDouble(each -> each).sum() > MOST_IN_ALL) {
            throw refusal(answer, "probabilities from 0 to 1 that add up to 1 at most");
        }
        Map<String, Double> ordered = new LinkedHashMap<>();
        allowed.stream().filter(answer::containsKey).forEach(label -> ordered.put(label, answer.get(label)));
        new TreeMap<>(answer).forEach(ordered::putIfAbsent);
        return ordered;
    }

    private PluginException refusal(Object answer, String expected) {
        return stream instanceof ProgramRecognizer.Conversation conversation
                ? conversation.program().nonsense(expected)
                : new PluginException(name, "answered " + answer + "; expected " + expected, null);
    }
}
