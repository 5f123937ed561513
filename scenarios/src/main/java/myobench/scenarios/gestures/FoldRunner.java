package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.StreamScore;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.system.Decoder;
import myobench.system.model.Drift;
import myobench.system.model.Model;

/** Streams a fold's test trials through a model, as they would arrive in use, and scores the log of what comes out. */
final class FoldRunner {
    private final Model model;
    private final Drift drift;
    private long decisions;
    private long decidingNs;

    FoldRunner(Model model) {
        this.model = model;
        this.drift = model.drift();
    }

    List<TestedStream> test(Fold fold) {
        List<TestedStream> streams = new ArrayList<>();
        for (List<Stretch> stretches : Stretch.of(fold)) {
            try (Source source = stretches.get(0).recording().open()) {
                model.requireFits(source.layout(), stretches.get(0).recording().name());
                Cursor cursor = new Cursor(source);
                stretches.forEach(stretch -> streams.add(stream(fold.subject(), stretch, cursor, source.layout())));
            }
        }
        return streams;
    }

    /** Whether the signal so far was far from what the model knows. */
    Optional<String> warning() {
        return drift.warning();
    }

    /** The time that the model has taken so far. */
    Cost cost() {
        return new Cost(0, 0, decisions, decidingNs);
    }

    private void timed(Runnable decoding) {
        long startNs = System.nanoTime();
        decoding.run();
        decidingNs += System.nanoTime() - startNs;
    }

    private TestedStream stream(String subject, Stretch stretch, Cursor cursor, Layout layout) {
        long first = layout.sampleAt(stretch.startS());
        // The decoder counts time at the model's rate, which may differ from the recording's by a rounding.
        double scale = model.layout().rateHz() / layout.rateHz();
        ModelLog logger = new ModelLog(model, timeS -> first / layout.rateHz() + scale * timeS);
        Decoder decoder = model.start(logger.andThen(decision -> decisions++));
        Consumer<Block> watch = drift.watch();
        long last = layout.sampleAt(stretch.endS());
        long stop = cursor.read(first, last, block -> {
            timed(() -> decoder.accept(block));
            watch.accept(block);
        });
        timed(decoder::finish);
        if (stop < last) {
            stretch.trials().forEach(row -> row.requireWithin(stop, layout));
        }
        double stopS = stop / layout.rateHz();
        GroundTruth truth = new GroundTruth(
                stretch.startS(),
                stretch.trials().stream()
                        .map(row -> new Segment(row.label(), row.startS(), row.endS()))
                        .toList(),
                stretch.truth(stopS),
                layout.rateHz());
        return new TestedStream(
                stretch.recording(), stopS, truth, logger.log(), StreamScore.of(subject, truth, logger.log()));
    }
}
