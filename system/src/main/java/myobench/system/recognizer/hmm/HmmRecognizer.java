package myobench.system.recognizer.hmm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.activity.Streams;
import myobench.system.feature.Windowing;
import myobench.system.learning.Scatter;
import myobench.system.recognizer.BuiltInRecognizer;

/** The recognizer of Wheeler, Chang and Knuth: one hidden Markov model for each gesture, on moving averages. */
public final class HmmRecognizer extends BuiltInRecognizer {
    private static final double OVERLAP = 0.75;
    private static final double RIDGE = 0.001;

    /** For {@link java.util.ServiceLoader}. */
    public HmmRecognizer() {
        super(
                "hmm",
                "Tied-mixture hidden Markov models of moving averages, after Wheeler, Chang and Knuth.",
                HmmOptions.class,
                HmmClassifier.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        HmmOptions options = settings.options(HmmOptions.class);
        Form form = options.form();
        double windowMs = settings.windowMsOr(form.windowMs);
        double stepMs = settings.stepMsOr(windowMs * (1 - OVERLAP));
        Iterable<Trial> kept = options.streams() == Streams.Kind.AVERAGES
                ? trials
                : StreamSupport.stream(trials.spliterator(), false).toList();
        Streams streams = Streams.learn(options.streams(), layout, kept);
        Windowing windows = Windowing.of(streams.output(layout), windowMs, stepMs);

        List<Example> examples = new ArrayList<>();
        kept.forEach(trial -> examples.add(Example.of(trial, layout, streams, windows)));
        List<String> labels = examples.stream().map(Example::label).distinct().toList();
        examples.removeIf(example -> example.whole().isEmpty());
        for (String label : labels) {
            if (examples.stream().noneMatch(example -> example.label().equals(label))) {
                throw windows.tooLongFor(label);
            }
        }

        Onset onset = Onset.learn(examples);
        List<Track> tracks =
                examples.stream().map(example -> Track.of(example, onset)).toList();
        double[][] whitening = whitening(tracks, windows.layout().channels());
        int length = form.frames(windows);
        List<Hmm> models = new ArrayList<>();
        for (String label : labels) {
            List<double[][]> segments = tracks.stream()
                    .filter(track -> track.label().equals(label))
                    .flatMap(track -> track.segments(form, length, whitening))
                    .toList();
            models.add(BaumWelch.train(segments, options, seed.child(label)));
        }
        return new HmmClassifier(
                layout, streams, windows, length, form == Form.SHORT, onset, whitening, labels, models);
    }

    @Override
    public Map<String, Object> usualParameters() {
        return Map.of("streams", Streams.AVERAGES);
    }

    /** Effort moves all channels together. Whitening takes that out, so that diagonal Gaussians fit what is left. */
    private static double[][] whitening(List<Track> tracks, int channels) {
        Scatter scatter = new Scatter(channels);
        for (Track track : tracks) {
            if (!track.label().equals(Segment.REST)) {
                track.activeFrames().forEach(frame -> scatter.add(track.label(), frame));
            }
        }
        return scatter.whitening(RIDGE);
    }
}
