package myobench.scoring.gestures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;

/** How one stream's commands met its gestures. A gesture's zone lasts from its start until 0.5 s after its end. */
public record CommandScore(List<Response> gestures, List<Rest> rests) {
    /**
     * The commands in a gesture's zone.
     *
     * @param right its own commands. The first is its hit
     * @param wrong those for other gestures
     * @param onsetSeen whether it began after the stream did
     */
    public record Response(
            Segment gesture, List<OutputLog.Command> right, List<OutputLog.Command> wrong, boolean onsetSeen) {}

    /** Time in which no command is meant, with the false commands in it. No fault or situation starts or ends in it. */
    public record Rest(Segment span, List<OutputLog.Command> commands) {
        public double durationS() {
            return span.endS() - span.startS();
        }
    }

    static CommandScore of(GroundTruth truth, OutputLog log) {
        NavigableSet<Double> changes = changes(truth);
        CommandScore score = new CommandScore(
                truth.timeline().stream()
                        .filter(segment -> !segment.isRest())
                        .map(each -> new Response(
                                each,
                                new ArrayList<>(),
                                new ArrayList<>(),
                                each.startS() > truth.startS() + GroundTruth.SLACK_S))
                        .toList(),
                Stream.concat(rests(truth), untrainedZones(truth))
                        .flatMap(span -> cut(span, changes))
                        .map(span -> new Rest(span, new ArrayList<>()))
                        .toList());
        Finder<Response> gestures = new Finder<>(score.gestures, Response::gesture);
        Finder<Rest> rests = new Finder<>(score.rests, Rest::span);
        log.commands().forEach(command -> place(command, truth.allowances().leadS(), gestures, rests));
        return score;
    }

    /** The cases of the measurements of commands alone, for a log that need not hold decisions. */
    public static Stream<Observation> observations(String subject, GroundTruth truth, OutputLog log) {
        return of(truth, log).observations(subject, truth);
    }

    /** The false and wrong commands, in order. */
    public List<OutputLog.Command> unmeant() {
        // A command in an untrained movement is both, and counts once. Two at one moment count twice.
        Set<OutputLog.Command> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.concat(
                        rests.stream().flatMap(each -> each.commands.stream()),
                        gestures.stream().flatMap(each -> each.wrong.stream()))
                .filter(seen::add)
                .sorted(Comparator.comparingDouble(OutputLog.Command::timeS))
                .toList();
    }

    Stream<Observation> observations(String subject, GroundTruth truth) {
        List<Observation> cases = new ArrayList<>();
        for (Response each : gestures) {
            List<String> conditions =
                    truth.conditions(each.gesture.label(), each.gesture.startS(), each.gesture.endS());
            BiConsumer<Metric, Number> add =
                    (metric, value) -> cases.add(new Observation(metric, subject, conditions, value.doubleValue(), 1));
            add.accept(GestureMetrics.MISSED_COMMANDS, each.right.isEmpty() ? 1 : 0);
            add.accept(GestureMetrics.WRONG_COMMANDS, each.wrong.size());
            add.accept(GestureMetrics.REPEATED_COMMANDS, Math.max(0, each.right.size() - 1));
            add.accept(GestureMetrics.CLEAN_COMMANDS, each.right.size() == 1 && each.wrong.isEmpty() ? 1 : 0);
            if (each.onsetSeen && !each.right.isEmpty()) {
                double latencyMs = Math.max(0, 1000 * (each.right.get(0).timeS() - each.gesture.startS()));
                add.accept(GestureMetrics.LATENCY, latencyMs);
                add.accept(GestureMetrics.LATENCY_P95, latencyMs);
            }
        }
        for (Rest each : rests) {
            double minutes = each.durationS() / 60;
            List<String> conditions = truth.conditions(each.span.label(), each.span.startS(), each.span.endS());
            cases.add(new Observation(
                    GestureMetrics.FALSE_COMMANDS, subject, conditions, each.commands.size() / minutes, minutes));
        }
        return cases.stream();
    }

    /** Where zones overlap, a command goes to the first gesture that still waits for it, or else to the latest. */
    private static void place(OutputLog.Command command, double leadS, Finder<Response> gestures, Finder<Rest> rests) {
        double aboutS = command.aboutS();
        List<Response> near =
                gestures.around(aboutS, leadS, GroundTruth.GRACE_S).toList();
        Optional<Response> own = near.stream()
                .filter(each -> each.gesture.label().equals(command.label()))
                .reduce((earlier, later) -> earlier.right.isEmpty() ? earlier : later);
        if (own.isPresent()) {
            own.get().right.add(command);
            return;
        }
        Optional<Response> other =
                near.stream().filter(each -> each.gesture.startS() <= aboutS).reduce((earlier, later) -> later);
        other.ifPresent(each -> each.wrong.add(command));
        rests.around(aboutS, 0, 0)
                .filter(rest -> rest.span.isRest() == other.isEmpty())
                .findFirst()
                .ifPresent(rest -> rest.commands.add(command));
    }

    /** Unbroken rest, less the grace for whatever came before it, labelled or not. */
    private static Stream<Segment> rests(GroundTruth truth) {
        List<Segment> joined = new ArrayList<>();
        for (Segment rest : truth.timeline().stream().filter(Segment::isRest).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && rest.startS() <= joined.get(last).endS() + GroundTruth.SLACK_S) {
                Segment before = joined.get(last);
                joined.set(last, new Segment(Segment.REST, before.startS(), Math.max(before.endS(), rest.endS())));
            } else {
                double quietSinceS = rest.startS() > truth.startS() + GroundTruth.SLACK_S
                        ? rest.startS()
                        : truth.allowances().lastGestureS();
                joined.add(new Segment(
                        Segment.REST, Math.max(rest.startS(), quietSinceS + GroundTruth.GRACE_S), rest.endS()));
            }
        }
        return joined.stream();
    }

    /** The zone of each untrained movement, as far as rest follows it. */
    private static Stream<Segment> untrainedZones(GroundTruth truth) {
        return truth.timeline().stream()
                .filter(each -> !each.isRest() && truth.allowances().untrained().contains(each.label()))
                .map(each -> {
                    double restEndS = truth.timeline().stream()
                            .filter(rest ->
                                    rest.isRest() && Math.abs(rest.startS() - each.endS()) < GroundTruth.SLACK_S)
                            .mapToDouble(Segment::endS)
                            .max()
                            .orElse(each.endS());
                    return new Segment(
                            each.label(), each.startS(), Math.min(restEndS, each.endS() + GroundTruth.GRACE_S));
                });
    }

    /** The moments at which a fault or a situation starts or ends. */
    private static NavigableSet<Double> changes(GroundTruth truth) {
        NavigableSet<Double> changes = new TreeSet<>();
        truth.faults().forEach(each -> changes.addAll(List.of(each.startS(), each.endS())));
        truth.situations().forEach(each -> changes.addAll(List.of(each.startS(), each.endS())));
        return changes;
    }

    private static Stream<Segment> cut(Segment span, NavigableSet<Double> changes) {
        if (span.startS() >= span.endS()) {
            return Stream.empty();
        }
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(span.startS(), span.endS()),
                        changes.subSet(span.startS(), false, span.endS(), false).stream()
                                .mapToDouble(Double::doubleValue))
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length).mapToObj(i -> new Segment(span.label(), cuts[i - 1], cuts[i]));
    }
}
