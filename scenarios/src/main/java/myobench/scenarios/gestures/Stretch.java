package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Fold;
import myobench.scoring.files.TruthFile;
import myobench.scoring.gestures.GroundTruth;
import myobench.signals.Segment;
import myobench.signals.Situation;
import org.jspecify.annotations.Nullable;

/**
 * Test trials of one recording with no training trial between them, which go through one decoder with their gaps.
 *
 * @param trials in order of their starts
 * @param known the recording's truth; its timeline is empty where the trials are all that is known
 * @param lastGestureS the end of the last gesture before it
 */
record Stretch(
        Recording recording, double startS, double endS, List<Row> trials, TruthFile known, double lastGestureS) {
    /** The stretches of each recording, in order of time. */
    static List<List<Stretch>> of(Fold fold) {
        Map<String, List<Row>> trained =
                Dataset.group(fold.train(), row -> row.recording().name());
        return Dataset.group(fold.test(), Row::recording).entrySet().stream()
                .map(each -> between(
                        each.getKey(),
                        each.getValue(),
                        trained.getOrDefault(each.getKey().name(), List.of())))
                .toList();
    }

    /** What was true up to {@code stopS}. The system is meant to answer {@code trained}, or if that is empty, any label. */
    GroundTruth truth(
            double stopS, double rateHz, boolean windows, Collection<String> trained, @Nullable Double leadMs) {
        Set<String> untrained = trials.stream()
                .map(Row::label)
                .filter(label -> !trained.isEmpty() && !trained.contains(label))
                .collect(Collectors.toSet());
        return new GroundTruth(
                startS,
                windows
                        ? trials.stream()
                                .map(row -> new Segment(row.label(), row.startS(), row.endS()))
                                .toList()
                        : List.of(),
                timeline(stopS),
                known.faults().stream()
                        .filter(fault -> fault.endS() > startS && fault.startS() < stopS)
                        .toList(),
                known.situations().isEmpty()
                        ? Situation.joined(trials.stream().map(Row::situation).toList())
                        : known.situations(),
                rateHz,
                new GroundTruth.Allowances(known.leadS(leadMs), lastGestureS, untrained));
    }

    /** A gesture has the label of its trial, and is left out if it has none. */
    private List<Segment> timeline(double stopS) {
        List<Segment> truth = new ArrayList<>();
        if (known.segments().isEmpty()) {
            trials.forEach(row -> truth.add(new Segment(row.label(), row.startS(), Math.min(row.endS(), stopS))));
        }
        NavigableMap<Double, Row> byStart = new TreeMap<>();
        trials.forEach(row -> byStart.put(row.startS(), row));
        for (Segment segment : known.segments()) {
            double fromS = Math.max(segment.startS(), startS);
            double toS = Math.min(segment.endS(), stopS);
            double middleS = (segment.startS() + segment.endS()) / 2;
            Map.Entry<Double, Row> trial = byStart.floorEntry(middleS);
            if (fromS < toS && segment.isRest()) {
                truth.add(new Segment(Segment.REST, fromS, toS));
            } else if (fromS < toS
                    && trial != null
                    && middleS <= trial.getValue().endS()) {
                truth.add(new Segment(trial.getValue().label(), fromS, toS));
            }
        }
        return truth;
    }

    private static List<Stretch> between(Recording recording, List<Row> tested, List<Row> trained) {
        NavigableMap<Double, Double> trainedEnds = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, 0.0));
        trained.forEach(row -> trainedEnds.merge(row.startS(), row.endS(), Math::max));
        TruthFile known = recording.truth();
        List<Row> sorted =
                tested.stream().sorted(Comparator.comparingDouble(Row::startS)).toList();
        List<Stretch> stretches = new ArrayList<>();
        Dataset.group(sorted, row -> trainedEnds.floorEntry(row.startS())).forEach((before, trials) -> {
            double startS = trials.get(0).startS();
            double endS = trials.stream().mapToDouble(Row::endS).max().orElseThrow();
            if (!known.segments().isEmpty()) {
                // The rest before the first trial and after the last is known too, and may hold false commands.
                Double nextS = trainedEnds.higherKey(before.getKey());
                startS = Math.min(startS, before.getValue());
                endS = nextS == null ? Double.POSITIVE_INFINITY : nextS;
            }
            double fromS = startS + GroundTruth.SLACK_S;
            double lastGestureS = Stream.concat(
                            known.segments().stream(),
                            trained.stream().map(row -> new Segment(row.label(), row.startS(), row.endS())))
                    .filter(each -> !each.isRest() && each.endS() <= fromS)
                    .mapToDouble(Segment::endS)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            stretches.add(new Stretch(recording, startS, endS, trials, known, lastGestureS));
        });
        return stretches;
    }
}
