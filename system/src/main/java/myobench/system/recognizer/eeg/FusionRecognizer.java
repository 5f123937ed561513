package myobench.system.recognizer.eeg;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Recognizers;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.math.Vectors;

/** Runs one recognizer on the channels named EMG and another on the rest, and multiplies their probabilities. */
public final class FusionRecognizer extends EegRecognizer {
    /** Neither half is trusted beyond this, so that one that is sure and wrong cannot silence the other. */
    private static final double DOUBT = 0.02;

    /** Decisions on less time than this are not independent. */
    private static final double SHORTEST_S = 0.1;

    /** The keys under {@code system.eeg-fusion}. */
    record Options(
            @Key(fallback = "lda", help = "The recognizer of the channels whose names start with EMG, at its defaults.")
            String emg,

            @Key(fallback = "eeg-csp", help = "The recognizer of the other channels, at its defaults.")
            String eeg,

            @Key(
                    fallback = "0.5",
                    min = 0,
                    max = 1,
                    help = "The weight of the EMG: 1 for it alone, 0 for the EEG alone.")
            double emgWeight) {}

    /** A trained recognizer of some channels, which count from 0. */
    record Half(String recognizer, int[] channels, JsonNode parameters) {
        Classifier classifier(Recognizers known) {
            return known.named(recognizer).read(parameters, known);
        }
    }

    record Saved(Layout layout, List<String> labels, Half emg, Half eeg, double emgWeight) {}

    private record Trained(Saved saved, Layout layout, List<String> labels, Classifier emg, Classifier eeg)
            implements Classifier {

        /** The EEG sets the pace. Each of its windows meets the EMG's decisions within it. */
        @Override
        public Decoder start(Consumer<Decision> handler) {
            Deque<Decision> recent = new ArrayDeque<>();
            Decoder muscles = emg.start(recent::add);
            Decoder brain = eeg.start(decision -> {
                recent.removeIf(old -> old.toS() <= decision.fromS());
                handler.accept(fuse(
                        decision,
                        recent.stream()
                                .filter(each -> each.timeS() <= decision.timeS() + 1e-9)
                                .toList()));
            });
            return new Decoder() {
                @Override
                public void accept(Block block) {
                    muscles.accept(block.pick(saved.emg.channels));
                    brain.accept(block.pick(saved.eeg.channels));
                }

                @Override
                public void finish() {
                    muscles.finish();
                    brain.finish();
                }
            };
        }

        private Decision fuse(Decision brain, List<Decision> muscles) {
            double[] arms = pooled(muscles, brain.toS() - brain.fromS());
            double[] scores = new double[arms.length];
            Arrays.setAll(
                    scores,
                    k -> 2 * saved.emgWeight * Math.log(DOUBT + arms[k])
                            + 2 * (1 - saved.emgWeight) * logOf(brain, labels.get(k)));
            return Decision.likeliest(
                    brain.timeS(), brain.fromS(), brain.toS(), Decision.posteriors(labels, Vectors.softmax(scores)));
        }

        /** The product of as many of the decisions as have room side by side in so long a time. */
        private double[] pooled(List<Decision> decisions, double spanS) {
            return Vectors.softmax(labels.stream()
                    .mapToDouble(label -> decisions.stream()
                            .mapToDouble(each -> logOf(each, label)
                                    * Math.max(1, spanS / Math.max(SHORTEST_S, each.toS() - each.fromS())))
                            .average()
                            .orElse(0))
                    .toArray());
        }

        private static double logOf(Decision decision, String label) {
            return Math.log(DOUBT + decision.posteriors().getOrDefault(label, 0.0));
        }
    }

    /** For {@link java.util.ServiceLoader}. */
    public FusionRecognizer() {
        super(
                "eeg-fusion",
                "EMG and EEG of one recording, each with its own recognizer, and their decisions fused.",
                Options.class,
                Saved.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Options options = settings.options(Options.class);
        List<Trial> all = new ArrayList<>();
        trials.forEach(all::add);
        List<String> names = all.get(0).names();
        IntPredicate muscle = c -> names.get(c).toLowerCase(Locale.ROOT).startsWith("emg");
        int[] arms = IntStream.range(0, names.size()).filter(muscle).toArray();
        int[] head = IntStream.range(0, names.size()).filter(muscle.negate()).toArray();
        if (arms.length == 0 || head.length == 0) {
            throw new UntrainableException("it needs channels whose names start with EMG beside those of the EEG");
        }
        Half emg = half(options.emg(), arms, layout, all, settings.known(), seed);
        Half eeg = half(options.eeg(), head, layout, all, settings.known(), seed);
        List<String> labels = eeg.classifier(settings.known()).labels();
        return restore(new Saved(layout, labels, emg, eeg, options.emgWeight()), settings.known());
    }

    @Override
    public Classifier restore(Object data, Recognizers known) {
        Saved saved = (Saved) data;
        Function<Half, Classifier> fitting = half -> {
            Classifier inner = half.classifier(known);
            Shapes.require(
                    inner.labels().equals(saved.labels)
                            && inner.layout().channels() == half.channels.length
                            && Arrays.stream(half.channels).allMatch(c -> c >= 0 && c < saved.layout.channels()),
                    "a half does not fit the whole");
            return inner;
        };
        return new Trained(saved, saved.layout, saved.labels, fitting.apply(saved.emg), fitting.apply(saved.eeg));
    }

    private static Half half(
            String recognizer, int[] channels, Layout layout, List<Trial> trials, Recognizers known, Seed seed) {
        Settings own = Settings.read(Documents.setting("recognizer=" + recognizer), known);
        List<String> names =
                Arrays.stream(channels).mapToObj(trials.get(0).names()::get).toList();
        Iterable<Trial> parts = () -> trials.stream()
                .map(trial -> new Trial(trial.label(), trial.samples().pick(channels), names))
                .iterator();
        Classifier trained = own.recognizer().train(new Layout(layout.rateHz(), channels.length), parts, own, seed);
        return new Half(own.recognizer().name(), channels, Json.tree(trained.saved()));
    }
}
