package myobench.system.recognizer.spotter;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.FrontEnd;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import myobench.system.math.Vectors;
import myobench.system.recognizer.BuiltInRecognizer;

/** Finds each burst of activity, and names it only if it is much like the training bursts of one gesture. */
public final class SpotterRecognizer extends BuiltInRecognizer {
    private static final double WINDOW_MS = 1200;
    private static final double STEP_MS = 50;

    /** The percentile of each channel's power that stands for silence. */
    private static final double QUIET_PERCENT = 10;

    /** For each channel. People's repetitions give about 0.45, and one trial, or a few alike, would give too little. */
    private static final double LEAST_WIDTH = 0.3;

    private record FramedTrial(String label, List<Frame> frames) {}

    /** For {@link java.util.ServiceLoader}. */
    public SpotterRecognizer() {
        super(
                "spotter",
                "Picks quick gestures out of other activity, and otherwise stays silent.",
                SpotterOptions.class,
                SpotterClassifier.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Layout acquired = Acquisition.output(layout);
        int step = (int) Math.max(2, acquired.sampleAt(settings.stepMsOr(STEP_MS) / 1000));
        double frameMs = 1000 * step / acquired.rateHz();
        Windowing windows = Windowing.of(acquired, frameMs, frameMs);
        FrontEnd frontEnd = new FrontEnd(layout, Acquisition.usualFilter(acquired.rateHz()), windows);
        int reach = (int) Math.max(1, Math.round(settings.windowMsOr(WINDOW_MS) / frameMs / 2));

        Set<String> labels = new LinkedHashSet<>();
        List<FramedTrial> framed = new ArrayList<>();
        for (Trial trial : trials) {
            List<Frame> frames = new ArrayList<>();
            new WindowStream(windows, (window, number) -> frames.add(Frame.of(window)))
                    .accept(frontEnd.acquire(trial.samples()));
            labels.add(trial.label());
            if (!frames.isEmpty()) {
                framed.add(new FramedTrial(trial.label(), frames));
            }
        }
        // In the order of the labels, which the scores must have too.
        List<FramedTrial> ordered = new ArrayList<>();
        for (String label : labels) {
            if (!ordered.addAll(
                    framed.stream().filter(each -> each.label().equals(label)).toList())) {
                throw windows.tooLongFor(label);
            }
        }

        double[] quiet = Vectors.percentiles(
                ordered.stream()
                        .flatMap(trial -> trial.frames().stream())
                        .map(Frame::powers)
                        .toList(),
                QUIET_PERCENT);
        Bursts bursts = new Bursts(
                ordered.stream()
                        .map(trial -> Bursts.Track.of(trial.label(), trial.frames(), Frame.uncorrelated(quiet), reach))
                        .toList(),
                layout.channels());
        Likeness likeness = Likeness.fit(
                bursts.gestures(seed.child("gestures").draws()),
                bursts.others(seed.child("others").draws()),
                LEAST_WIDTH * layout.channels());
        return new SpotterClassifier(
                frontEnd,
                List.copyOf(labels),
                reach,
                quiet,
                bursts.scale(),
                bursts.gate(),
                likeness,
                settings.options(SpotterOptions.class).threshold());
    }
}
