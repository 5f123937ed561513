package myobench.scenarios.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.reports.Remark;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Cost;
import myobench.scenarios.protocol.Fold;
import myobench.scoring.Predictions;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.metrics.TargetMetrics;
import myobench.scoring.targets.TargetCursor;
import myobench.scoring.targets.TargetLog;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.model.Model;

/** Streams one fold's test trials through a model, as they would arrive in use, and logs its values beside the truth. */
final class TargetRunner {

    /** The windows of one trial. */
    record Tested(Row row, TargetLog log, double windowS) {

        Predictions predictions(List<String> names) {
            return handler -> {
                for (int i = 0; i < log.timesS().length; i++) {
                    for (int k = 0; k < names.size(); k++) {
                        handler.accept(new Predictions.Row(
                                row.subject(),
                                row.recording().name(),
                                log.timesS()[i] - windowS,
                                log.timesS()[i],
                                row.label(),
                                Numbers.rounded(log.output().get(i, k), DIGITS),
                                names.get(k),
                                Numbers.rounded(log.truth().get(i, k), DIGITS)));
                    }
                }
            };
        }
    }

    private static final int DIGITS = 9;

    private final Model model;
    private final List<String> names;
    private long decisions;
    private long decidingNs;
    private double heardS;

    /** {@code names} are the targets that every recording must have. */
    TargetRunner(Model model, List<String> names) {
        this.model = model;
        this.names = names;
    }

    List<Tested> test(Fold fold) {
        List<Tested> tested = new ArrayList<>();
        Dataset.group(fold.test(), Row::recording).forEach((recording, rows) -> {
            try (Source source = recording.open();
                    TargetCursor truth = new TargetCursor(recording.targets())) {
                if (!truth.names().equals(names)) {
                    throw new BadInputException(rows.get(0).place() + ": has the targets " + truth.names()
                            + ", but the first row has " + names);
                }
                model.requireFits(source.layout(), recording.name());
                Cursor cursor = new Cursor(source);
                for (List<Row> run : adjoining(rows)) {
                    tested.addAll(stream(run, cursor, source.layout(), truth));
                }
            }
        });
        return tested;
    }

    Cost cost() {
        return new Cost(0, 0, decisions, decidingNs);
    }

    Optional<Remark> tooSlow(String whose) {
        return cost().tooSlowFor(heardS, model.recognizer(), whose, TargetMetrics.LAG.name());
    }

    /** Trials with no gap between them go through one decoder. */
    private static List<List<Row>> adjoining(List<Row> rows) {
        List<List<Row>> runs = new ArrayList<>();
        double endS = Double.NEGATIVE_INFINITY;
        for (Row row :
                rows.stream().sorted(Comparator.comparingDouble(Row::startS)).toList()) {
            if (row.startS() < endS - GroundTruth.SLACK_S) {
                throw new BadInputException(row.place()
                        + ": this test trial overlaps an earlier one, whose windows would count twice; part them");
            }
            if (row.startS() > endS + GroundTruth.SLACK_S) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(row);
            endS = row.endS();
        }
        return runs;
    }

    private List<Tested> stream(List<Row> run, Cursor cursor, Layout layout, TargetCursor truth) {
        List<String> keys = model.targetsFor(names, run.get(0).recording().name());
        long first = layout.sampleAt(run.get(0).startS());
        long last = layout.sampleAt(run.get(run.size() - 1).endS());
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder truths = DoubleStream.builder();
        DoubleStream.Builder outputs = DoubleStream.builder();
        double[] windowS = new double[1];
        List<Decision> fresh = new ArrayList<>();
        Decoder decoder = model.start(fresh::add);
        Consumer<Runnable> decode = decoding -> {
            long startNs = System.nanoTime();
            decoding.run();
            decidingNs += System.nanoTime() - startNs;
            for (Decision decision : fresh) {
                // By samples, as the decoder counts time at the model's rate, which may differ by a rounding.
                long end = first + model.layout().sampleAt(decision.timeS());
                times.add(end / layout.rateHz());
                Arrays.stream(truth.at((end - 1) / layout.rateHz())).forEach(truths);
                keys.forEach(key ->
                        outputs.add(Objects.requireNonNull(decision.values().get(key))));
                windowS[0] = decision.toS() - decision.fromS();
            }
            decisions += fresh.size();
            fresh.clear();
        };
        long stop = first;
        int chunk = Math.max(model.classifier().batchSamples(), (int) layout.sampleAt(1));
        for (long to = first; stop == to && stop < last; ) {
            List<Block> parts = new ArrayList<>();
            to = Math.min(last, stop + chunk);
            stop = cursor.read(stop, to, parts::add);
            decode.accept(() -> decoder.accept(Block.join(layout.channels(), parts)));
        }
        decode.accept(decoder::finish);
        heardS += (stop - first) / layout.rateHz();
        for (Row row : stop < last ? run : List.<Row>of()) {
            row.requireWithin(stop, layout);
        }
        TargetLog whole = new TargetLog(
                times.build().toArray(),
                new Block(names.size(), truths.build().toArray()),
                new Block(names.size(), outputs.build().toArray()));
        if (!Arrays.stream(whole.truth().values()).allMatch(Double::isFinite)) {
            throw new BadInputException(
                    run.get(0).place() + ": a target has a sample that is no number; leave that stretch out");
        }
        return run.stream()
                .map(row -> new Tested(row, whole.between(row.startS(), row.endS()), windowS[0]))
                .toList();
    }
}
