package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Source;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.model.Command;
import myobench.system.model.CommandRule;
import myobench.system.model.Drift;
import myobench.system.model.Model;

/** Streams a fold's test trials through a model, as they would arrive in use, and counts what comes out. */
final class Examiner {
    private final Model model;
    private final Excerpt excerpt;
    private final Drift drift;
    private long decisions;
    private long decidingNs;

    Examiner(Model model, Excerpt excerpt) {
        this.model = model;
        this.excerpt = excerpt;
        this.drift = model.drift();
    }

    Tally test(Fold fold) {
        List<Tally> tallies = new ArrayList<>();
        for (List<Stretch> stretches : Stretch.of(fold)) {
            try (Source source = stretches.get(0).recording().open()) {
                model.requireFits(source.layout(), stretches.get(0).recording().name());
                Cursor cursor = new Cursor(source);
                stretches.forEach(stretch -> tallies.add(stream(stretch, cursor, source.layout())));
            }
        }
        return Tally.sum(tallies);
    }

    /** Whether the signal so far was far from what the model knows. */
    Optional<String> warning() {
        return drift.warning();
    }

    /** The time that the model has taken so far. */
    Cost cost() {
        return new Cost(0, 0, decisions, decidingNs);
    }

    /** Times the decoder alone, and only then hands on the decisions that it has put into {@code fresh}. */
    private void decide(Runnable decoding, List<Decision> fresh, Consumer<Decision> handler) {
        long startNs = System.nanoTime();
        decoding.run();
        decidingNs += System.nanoTime() - startNs;
        decisions += fresh.size();
        fresh.forEach(handler);
        fresh.clear();
    }

    private Tally stream(Stretch stretch, Cursor cursor, Layout layout) {
        long first = layout.sampleAt(stretch.startS());
        double originS = first / layout.rateHz();
        // The decoder counts time at the model's rate, which may differ from the recording's by a rounding.
        double scale = model.layout().rateHz() / layout.rateHz();
        List<Command> commands = new ArrayList<>();
        Votes votes = new Votes(stretch.trials(), layout.rateHz());
        List<Decision> fresh = new ArrayList<>();
        var handler =
                votes.andThen(new CommandRule(model.inARow(), commands::add)).andThen(excerpt::add);
        Decoder decoder = model.start(fresh::add);
        Consumer<Decision> scorer = decision -> handler.accept(new Decision(
                originS + scale * decision.timeS(),
                originS + scale * decision.fromS(),
                originS + scale * decision.toS(),
                decision.label()));
        Consumer<Block> watch = drift.watch();
        excerpt.begin(originS);
        long last = layout.sampleAt(stretch.endS());
        long stop = cursor.read(first, last, block -> {
            excerpt.add(block);
            decide(() -> decoder.accept(block), fresh, scorer);
            watch.accept(block);
        });
        decide(decoder::finish, fresh, scorer);
        if (stop < last) {
            stretch.trials().forEach(row -> row.requireWithin(stop, layout));
        }
        List<Segment> truth = stretch.truth(stop / layout.rateHz());
        excerpt.end(truth, commands);
        return new Tally(votes.scores(model::trialAnswer), CommandScore.of(truth, stretch.startS(), commands));
    }
}
