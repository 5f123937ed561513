package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Row;
import myobench.signals.Segment;

/**
 * Test trials of one recording with no training trial between them, which go through one decoder with their gaps.
 *
 * @param trials in order of their starts
 * @param known the recording's true timeline; empty where the trials are all that is known
 */
record Stretch(Recording recording, double startS, double endS, List<Row> trials, List<Segment> known) {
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

    /** What was true up to {@code stopS}. A gesture has the label of its trial, and is left out if it has none. */
    List<Segment> truth(double stopS) {
        List<Segment> truth = new ArrayList<>();
        if (known.isEmpty()) {
            trials.forEach(row -> truth.add(new Segment(row.label(), row.startS(), Math.min(row.endS(), stopS))));
        }
        NavigableMap<Double, Row> byStart = new TreeMap<>();
        trials.forEach(row -> byStart.put(row.startS(), row));
        for (Segment segment : known) {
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
        List<Segment> known = recording.segments();
        List<Row> sorted =
                tested.stream().sorted(Comparator.comparingDouble(Row::startS)).toList();
        List<Stretch> stretches = new ArrayList<>();
        Dataset.group(sorted, row -> trainedEnds.floorEntry(row.startS())).forEach((before, trials) -> {
            double startS = trials.get(0).startS();
            double endS = trials.stream().mapToDouble(Row::endS).max().orElseThrow();
            if (!known.isEmpty()) {
                // The rest before the first trial and after the last is known too, and may hold false commands.
                Double nextS = trainedEnds.higherKey(before.getKey());
                startS = Math.min(startS, before.getValue());
                endS = nextS == null ? Double.POSITIVE_INFINITY : nextS;
            }
            stretches.add(new Stretch(recording, startS, endS, trials, known));
        });
        return stretches;
    }
}
