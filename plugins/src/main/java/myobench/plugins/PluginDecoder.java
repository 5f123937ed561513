package myobench.plugins;

import java.util.ArrayList;
import java.util.Collections;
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
 * cannot look ahead, whatever the size of the blocks. A program that asks for batches gets all the windows that end in a
 * block together. Either way no decision waits for a later block, so a closed loop is not delayed.
 */
final class PluginDecoder implements Decoder {
    /** Allows for probabilities that were rounded. */
    private static final double MOST_IN_ALL = 1.01;

    /** Small enough that sums of squares stay finite. */
    private static final double LARGEST_VALUE = 1e30;

    private static final int BATCH_WINDOWS = 500;
    private static final int BATCH_VALUES = 1 << 20;

    private final String name;
    private final Windowing windows;
    private final List<String> allowed;
    private final List<String> targets;
    private final boolean frozen;
    private final Recognizer.Stream stream;
    private final boolean batches;
    private final int mostAtOnce;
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
        this.targets = classifier.targets();
        this.frozen = frozen;
        this.stream = stream;
        this.batches = stream instanceof ProgramRecognizer.Conversation conversation
                && conversation.recognizer().batch();
        this.mostAtOnce = batches ? batchWindows(windows) : 1;
        this.handler = handler;
    }

    /** The most windows in one batch. */
    static int batchWindows(Windowing windows) {
        long valuesPerStep = (long) windows.stepSamples() * windows.layout().channels();
        return (int) Math.max(1, Math.min(BATCH_WINDOWS, BATCH_VALUES / valuesPerStep));
    }

    @Override
    public void accept(Block block) {
        Collections.addAll(waiting, PluginRecognizer.rows(block));
        int used = 0;
        while (waiting.size() - used >= samplesFor(1)) {
            int count = Math.min(mostAtOnce, 1 + (waiting.size() - used - samplesFor(1)) / windows.stepSamples());
            double[][] samples = waiting.subList(used, used + samplesFor(count)).toArray(double[][]::new);
            used += samples.length;
            for (Answer answer : PluginException.guard(name, () -> ask(samples, count))) {
                double endS = windows.endS(window);
                handler.accept(Decision.likeliest(endS, windows.startS(window), endS, answer.probabilities())
                        .withValues(answer.values()));
                window++;
            }
        }
        waiting.subList(0, used).clear();
    }

    /** How many new samples complete the next {@code count} windows. */
    private int samplesFor(int count) {
        return (window == 0 ? windows.lengthSamples() : windows.stepSamples()) + (count - 1) * windows.stepSamples();
    }

    private List<Answer> ask(double[][] samples, int count) {
        if (stream instanceof ProgramRecognizer.Conversation conversation) {
            return conversation.answers(samples, count).stream()
                    .map(this::checked)
                    .toList();
        }
        Map<String, Double> given = stream.next(samples);
        return List.of(checked(targets.isEmpty() ? new Answer(given, stream.values()) : new Answer(Map.of(), given)));
    }

    private Answer checked(Answer answer) {
        Map<String, Double> values = answer.values();
        List<String> known = targets.isEmpty() ? allowed : targets;
        if (values == null
                || !values.entrySet().stream()
                        .allMatch(each -> each.getKey() != null
                                && (frozen || known.contains(each.getKey()))
                                && each.getValue() != null
                                && Math.abs(each.getValue()) <= LARGEST_VALUE)
                || !values.keySet().containsAll(targets)) {
            throw refusal(
                    String.valueOf(values),
                    targets.isEmpty()
                            ? "finite values for some of " + String.join(", ", allowed)
                            : "a finite value for each of the targets " + String.join(", ", targets));
        }
        return new Answer(checked(answer.probabilities()), Collections.unmodifiableMap(new TreeMap<>(values)));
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
                ? conversation.program().nonsense(batches ? expected + ", but one answer is " + answer : expected)
                : new PluginException(name, "answered " + answer + "; expected " + expected, null);
    }
}
