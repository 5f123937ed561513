package myobench.system.recognizer.llgmn;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.feature.Examples;
import myobench.system.feature.Windowing;
import myobench.system.learning.Adam;
import myobench.system.learning.Standardiser;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/** Learns either network, and the levels around it, from windows of envelopes. */
final class Training {
    private static final int SEQUENCE_STEPS = 20;
    private static final int MOST_PER_LABEL = 500;

    /** The number of weights grows with the square of this. */
    private static final int MOST_INPUTS = 12;

    private static final double FLOOR_SHARE = 0.05;
    private static final double LEAST_CONTRACTION = 0.02;
    private static final double USUAL_THRESHOLD = 0.1;

    /** A window this much weaker than its gesture's median comes before the movement, and holds no pattern. */
    private static final double WEAK_SHARE = 0.25;

    /** Without click trials, a click is taken to be this many times rest. */
    private static final double CLICK_CONTRAST = 4;

    /** A strong decay blends neighbouring gestures, which suits a pointer, and costs some accuracy in telling them apart. */
    private static final double PLAIN_DECAY = 0.003;

    private static final double RECURRENT_DECAY = 0.3;

    private final Layout layout;
    private final NetworkOptions options;
    private final Windowing windows;
    private final Examples examples = new Examples(MOST_PER_LABEL);

    Training(Layout layout, Iterable<Trial> trials, Settings settings) {
        this.layout = layout;
        options = settings.options(NetworkOptions.class);
        windows = Windowing.of(Envelope.output(layout), settings);
        for (Trial trial : trials) {
            Block envelopes = new Envelope(layout, options.cutoffHz()).process(trial.samples());
            examples.add(
                    trial.label(),
                    windows.features(envelopes, window -> window.values().clone()));
        }
        examples.requireAll(windows);
    }

    NetworkClassifier train(boolean recurrent, Seed seed) {
        Scaling scaling = scaling();
        List<String> gestures = examples.labels().stream()
                .filter(label -> !label.equals(Segment.REST))
                .filter(label -> scaling.clickChannel() == 0 || !label.equals(NetworkClassifier.CLICK))
                .toList();
        if (gestures.isEmpty()) {
            throw new UntrainableException("it takes a gesture besides rest and click");
        }
        List<List<Block>> held =
                gestures.stream().map(gesture -> held(gesture, scaling)).toList();
        Standardiser inputs = Standardiser.of(
                held.stream()
                        .flatMap(List::stream)
                        .map(window -> scaling.pattern(NetworkClassifier.latest(window)))
                        .toList(),
                MOST_INPUTS);
        NetworkClassifier classifier = new NetworkClassifier(
                layout,
                options.cutoffHz(),
                windows,
                Objects.requireNonNullElse(options.steps(), recurrent ? 5 : 1),
                recurrent,
                examples.labels(),
                gestures,
                scaling,
                inputs,
                network(recurrent, held, scaling, inputs, seed.draws()),
                held.stream()
                        .mapToDouble(each -> StatUtils.percentile(strengths(each, scaling), 95))
                        .toArray(),
                USUAL_THRESHOLD);
        return classifier.withThreshold(
                Objects.requireNonNullElseGet(options.threshold(), () -> threshold(classifier)));
    }

    /** Minimises the negative log posterior at the end of each sequence, drawing every gesture equally often. */
    private Network network(
            boolean recurrent, List<List<Block>> held, Scaling scaling, Standardiser inputs, Draws draws) {
        int states = Objects.requireNonNullElse(options.states(), recurrent ? 2 : 1);
        Network network = Network.random(held.size(), states, options.components(), inputs.size(), draws);
        Adam.Gradient gradient = (random, sum) -> {
            int truth = random.generator().nextInt(held.size());
            Block window = held.get(truth)
                    .get(random.generator().nextInt(held.get(truth).size()));
            network.addGradient(
                    NetworkClassifier.sequence(window, recurrent ? SEQUENCE_STEPS : 1, scaling, inputs), truth, sum);
        };
        double decay = Objects.requireNonNullElse(options.weightDecay(), recurrent ? RECURRENT_DECAY : PLAIN_DECAY);
        // An example of the recurrent network has twenty steps, so fewer of them do the same work.
        (recurrent ? new Adam(500, 16, 0.005, decay) : new Adam(1500, 32, 0.02, decay))
                .minimise(network.weights(), gradient, draws);
        return network;
    }

    private Scaling scaling() {
        int click = Objects.requireNonNullElse(options.clickChannel(), 0);
        if (click > 0 && (click > layout.channels() || layout.channels() == 1)) {
            throw new UntrainableException("clickChannel is " + click + ", but there are " + layout.describe()
                    + ", and the pattern needs one too");
        }
        List<double[]> all = examples.labels().stream()
                .flatMap(label -> frames(label).stream())
                .toList();
        List<double[]> resting = frames(Segment.REST);
        double[] rest = resting.isEmpty() ? Vectors.percentiles(all, 1) : Vectors.percentiles(resting, 50);
        double floor = Math.max(1e-200, FLOOR_SHARE * StatUtils.mean(Vectors.mean(all)));
        if (click == 0) {
            return new Scaling(rest, floor, 0, 0);
        }
        List<double[]> clicks = frames(NetworkClassifier.CLICK);
        double quiet = rest[click - 1] + floor;
        // Halfway up, the smoothed click is as late to start as it is to end.
        double level =
                clicks.isEmpty() ? CLICK_CONTRAST * quiet : (quiet + Vectors.percentiles(clicks, 75)[click - 1]) / 2;
        return new Scaling(rest, floor, click, level);
    }

    /** Halfway, on a logarithmic scale, between the loud end of rest and the weak end of the gestures. */
    private double threshold(NetworkClassifier classifier) {
        if (!examples.labels().contains(Segment.REST)) {
            return USUAL_THRESHOLD;
        }
        double resting = contraction(classifier, Segment.REST, 75);
        double weakest = classifier.gestures().stream()
                .mapToDouble(gesture -> contraction(classifier, gesture, 25))
                .min()
                .orElseThrow();
        return Math.sqrt(Math.max(resting, LEAST_CONTRACTION) * Math.max(weakest, LEAST_CONTRACTION));
    }

    private double contraction(NetworkClassifier classifier, String label, double percent) {
        return StatUtils.percentile(
                windowsOf(label).stream()
                        .mapToDouble(window ->
                                classifier.read(window, classifier.steps()).contraction())
                        .toArray(),
                percent);
    }

    private List<Block> held(String gesture, Scaling scaling) {
        List<Block> held = new ArrayList<>(windowsOf(gesture));
        double least = WEAK_SHARE * StatUtils.percentile(strengths(held, scaling), 50);
        held.removeIf(window -> scaling.strength(NetworkClassifier.latest(window)) < least);
        return held;
    }

    private static double[] strengths(List<Block> windows, Scaling scaling) {
        return windows.stream()
                .mapToDouble(window -> scaling.strength(NetworkClassifier.latest(window)))
                .toArray();
    }

    private List<double[]> frames(String label) {
        return windowsOf(label).stream().map(NetworkClassifier::latest).toList();
    }

    private List<Block> windowsOf(String label) {
        int index = examples.labels().indexOf(label);
        return index < 0
                ? List.of()
                : examples.rows(index).stream()
                        .map(row -> new Block(layout.channels(), row.vector()))
                        .toList();
    }
}
