package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import myobench.documents.Numbers;
import myobench.reports.Remark;
import myobench.scoring.gestures.OutputLog;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Decoder;
import myobench.system.model.Drift;
import myobench.system.model.Model;

/** Runs streams through a model as fast as it takes them, and times it. */
final class ModelSession implements Session {
    private final Model model;
    private final Drift drift;
    private long decisions;
    private long decidingNs;
    private double heardS;

    ModelSession(Model model) {
        this.model = model;
        this.drift = model.drift();
    }

    @Override
    public Listener start(Layout layout, String recording, double originS) {
        model.requireFits(layout, recording);
        // The decoder counts time at the model's rate, which may differ from the recording's by a rounding.
        double scale = model.layout().rateHz() / layout.rateHz();
        ModelLog logger = new ModelLog(model, timeS -> originS + scale * timeS);
        Decoder decoder = model.start(logger.andThen(decision -> decisions++));
        Consumer<Block> watch = drift.watch();
        return new Listener() {
            @Override
            public void accept(Block block) {
                timed(() -> decoder.accept(block));
                watch.accept(block);
                heardS += block.samples() / layout.rateHz();
            }

            @Override
            public OutputLog finish() {
                timed(decoder::finish);
                return logger.log();
            }
        };
    }

    @Override
    public List<String> labels() {
        return model.labels();
    }

    /** Latency is by the signal's clock, which holds only for a system that keeps up with the signal. */
    @Override
    public List<Remark> remarks(String whose) {
        List<Remark> remarks = new ArrayList<>();
        drift.warning().ifPresent(text -> remarks.add(Remark.note(whose + ": " + text + ".")));
        if (decidingNs > 1e9 * heardS && decisions > 0) {
            remarks.add(new Remark(
                    Remark.Kind.TOO_SLOW,
                    model.recognizer(),
                    whose + ": it needs " + Numbers.rounded(cost().decisionMs(), 2) + " ms for each decision, but has "
                            + Numbers.rounded(1000 * heardS / decisions, 2)
                            + " ms. In use it would fall ever further behind, which latencyMs does not show."));
        }
        return remarks;
    }

    @Override
    public Cost cost() {
        return new Cost(0, 0, decisions, decidingNs);
    }

    private void timed(Runnable decoding) {
        long startNs = System.nanoTime();
        decoding.run();
        decidingNs += System.nanoTime() - startNs;
    }
}
