package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.reports.Figure;
import myobench.scenarios.data.Recording;
import myobench.scoring.Observations;
import myobench.scoring.gestures.CommandScore;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Situation;
import myobench.signals.Source;

/** Draws the worst subject, and moments that failed. The signal is read again, as scoring keeps none of it. */
final class Excerpts {
    private static final double OVERVIEW_S = 30;
    private static final double MOMENT_S = 8;
    /** Drawing a late moment of hours would simulate them twice, so it is done only if nothing failed earlier. */
    private static final double EARLY_S = 600;

    private static final int MOST_CHANNELS = 12;
    private static final int MOST_SAMPLES = 120_000;

    private Excerpts() {}

    /** A stretch to draw. Those of a lower rank come first. */
    private record Moment(TestedStream stream, int rank, String title, double fromS, double lengthS) {}

    static List<Figure> of(List<TestedStream> streams) {
        Observations all = StreamScore.observations(
                streams.stream().map(TestedStream::score).toList());
        Map<String, Double> accuracy =
                all.summary(GestureMetrics.WINDOW_ACCURACY).bySubject();
        Map<String, Double> clean = all.summary(GestureMetrics.CLEAN_COMMANDS).bySubject();
        List<TestedStream> worstFirst = streams.stream()
                .sorted(Comparator.<TestedStream>comparingDouble(
                                each -> accuracy.getOrDefault(each.score().subject(), 1.0))
                        .thenComparingDouble(
                                each -> clean.getOrDefault(each.score().subject(), 1.0))
                        .thenComparingInt(
                                each -> -each.score().commands().unmeant().size()))
                .toList();
        TestedStream worst = worstFirst.get(0);
        List<Moment> moments = new ArrayList<>(List.of(new Moment(
                worst,
                0,
                "Signals, truth and decisions" + (clean.size() > 1 ? " of the worst subject" : ""),
                worst.truth().startS(),
                OVERVIEW_S)));
        // One of each rank, so that one kind of failure does not hide the others.
        Set<Integer> ranks = new HashSet<>();
        List<Moment> failures = worstFirst.stream().flatMap(Excerpts::failures).toList();
        double latestS = Math.max(
                EARLY_S, failures.stream().mapToDouble(Moment::fromS).min().orElse(0));
        failures.stream()
                .filter(each -> each.fromS <= latestS)
                .sorted(Comparator.comparingInt(Moment::rank))
                .filter(each -> ranks.add(each.rank))
                .forEachOrdered(moments::add);
        return moments.stream()
                .collect(
                        Collectors.groupingBy(each -> each.stream.recording(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .flatMap(own -> draw(own.getKey(), own.getValue()).stream())
                .toList();
    }

    private static Stream<Moment> failures(TestedStream stream) {
        CommandScore score = stream.score().commands();
        List<Moment> moments = new ArrayList<>();
        var unmeant = score.unmeant();
        for (Segment fault : stream.truth().faults()) {
            boolean failed = unmeant.stream()
                    .anyMatch(each ->
                            fault.startS() <= each.aboutS() && each.aboutS() <= fault.endS() + GroundTruth.GRACE_S);
            moments.add(around(
                    stream,
                    failed ? 0 : 1,
                    (failed ? "Commands that were not meant, in a fault: " : "A fault without an unmeant command: ")
                            + fault.label(),
                    fault.startS()));
        }
        score.rests()
                .forEach(rest -> rest.commands()
                        .forEach(each -> moments.add(around(
                                stream,
                                2,
                                "A false command: " + each.label() + during(stream, each.aboutS()),
                                each.timeS()))));
        for (CommandScore.Response each : score.gestures()) {
            if (each.right().size() != 1 || !each.wrong().isEmpty()) {
                String what = each.right().isEmpty()
                        ? "A missed gesture: "
                        : each.wrong().isEmpty() ? "A repeated command: " : "A wrong command in ";
                moments.add(around(
                        stream,
                        each.right().isEmpty() ? 3 : 4,
                        what + each.gesture().label(),
                        each.gesture().startS()));
            }
        }
        return moments.stream();
    }

    private static String during(TestedStream stream, double timeS) {
        String activity = Situation.at(stream.truth().situations(), timeS).activity();
        return activity.isEmpty() ? "" : ", during " + activity;
    }

    private static Moment around(TestedStream stream, int rank, String title, double timeS) {
        return new Moment(stream, rank, title, Math.max(stream.truth().startS(), timeS - MOMENT_S / 4), MOMENT_S);
    }

    /** Reads a recording once for all its moments, which may overlap. */
    private static List<Figure> draw(Recording recording, List<Moment> moments) {
        try (Source source = recording.open()) {
            Layout layout = source.layout();
            int[] channels = IntStream.range(0, Math.min(layout.channels(), MOST_CHANNELS))
                    .toArray();
            long[] firsts = moments.stream()
                    .mapToLong(each -> layout.sampleAt(each.fromS))
                    .toArray();
            long[] lasts = moments.stream()
                    .mapToLong(each -> Math.min(
                            layout.sampleAt(each.fromS) + MOST_SAMPLES,
                            layout.sampleAt(Math.min(each.stream.endS(), each.fromS + each.lengthS))))
                    .toArray();
            List<List<Block>> kept = Stream.<List<Block>>generate(ArrayList::new)
                    .limit(moments.size())
                    .toList();
            long[] at = {0};
            new Cursor(source).read(0, Arrays.stream(lasts).max().orElseThrow(), block -> {
                for (int i = 0; i < firsts.length; i++) {
                    long from = Math.max(0, firsts[i] - at[0]);
                    long to = Math.min(block.samples(), lasts[i] - at[0]);
                    if (from < to) {
                        kept.get(i).add(block.slice((int) from, (int) to).pick(channels));
                    }
                }
                at[0] += block.samples();
            });
            return IntStream.range(0, firsts.length)
                    .mapToObj(i -> figure(moments.get(i), Block.join(channels.length, kept.get(i)), layout))
                    .toList();
        }
    }

    private static Figure figure(Moment moment, Block samples, Layout layout) {
        TestedStream stream = moment.stream;
        double fromS = moment.fromS;
        double toS = fromS + samples.samples() / layout.rateHz();
        String caption = Adaptation.whose(stream.score().subject(), "") + ", in "
                + stream.recording().name()
                + (samples.channels() < layout.channels()
                        ? ", on the first " + samples.channels() + " of " + layout.channels() + " channels"
                        : "")
                + ". A decision is drawn over the signal that it speaks for, and a command when it was issued.";
        Predicate<Segment> shown = each -> each.endS() >= fromS && each.startS() <= toS;
        return new Figure.Traces(
                moment.title,
                caption,
                samples,
                layout.rateHz(),
                fromS,
                stream.recording().unit(),
                IntStream.rangeClosed(1, samples.channels())
                        .mapToObj(Integer::toString)
                        .toList(),
                stream.truth().timeline().stream().filter(shown).toList(),
                decisions(stream.log()).stream().filter(shown).toList(),
                stream.log().commands().stream()
                        .map(each -> new Segment(each.label(), each.timeS(), each.timeS()))
                        .filter(shown)
                        .toList(),
                stream.truth().faults().stream().filter(shown).toList());
    }

    /** A run of like decisions is drawn from the end of the one before. */
    private static List<Segment> decisions(OutputLog log) {
        List<Segment> drawn = new ArrayList<>();
        double doneS = 0;
        for (OutputLog.Run run : log.runs()) {
            double fromS = Math.max(doneS, run.first().fromS());
            doneS = run.first().toS() + (run.count() - 1) * run.stepS();
            drawn.add(new Segment(run.first().label(), fromS, doneS));
        }
        return drawn;
    }
}
