package myobench.scoring.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;

/** How one stream's commands met its gestures. A gesture's zone lasts from its start until 0.5 s after its end. */
public record CommandScore(List<Response> gestures, List<Rest> rests) {
    private static final double GRACE_S = 0.5;

    /**
     * The commands in a gesture's zone.
     *
     * @param right the times of its own commands. The first is its hit
     * @param wrong the times of commands for other gestures
     * @param onsetSeen whether it began after the stream did
     */
    public record Response(Segment gesture, List<Double> right, List<Double> wrong, boolean onsetSeen) {}

    /** Rest outside every zone, with the times of the false commands in it. */
    public record Rest(Segment span, List<Double> commands) {
        public double durationS() {
            return span.endS() - span.startS();
        }
    }

    static CommandScore of(GroundTruth truth, OutputLog log) {
        CommandScore score = new CommandScore(
                truth.timeline().stream()
                        .filter(segment -> !segment.isRest())
                        .map(each -> new Response(
                                each,
                                new ArrayList<>(),
                                new ArrayList<>(),
                                each.startS() > truth.startS() + GroundTruth.SLACK_S))
                        .toList(),
                rests(truth).stream()
                        .map(span -> new Rest(span, new ArrayList<>()))
                        .toList());
        log.commands().forEach(score::place);
        return score;
    }

    Stream<Observation> observations(String subject) {
        List<Observation> cases = new ArrayList<>();
        for (Response each : gestures) {
            List<String> conditions = List.of(Observation.LABEL + each.gesture.label());
            BiConsumer<Metric, Number> add =
                    (metric, value) -> cases.add(new Observation(metric, subject, conditions, value.doubleValue(), 1));
            add.accept(GestureMetrics.MISSED_COMMANDS, each.right.isEmpty() ? 1 : 0);
            add.accept(GestureMetrics.WRONG_COMMANDS, each.wrong.size());
            add.accept(GestureMetrics.REPEATED_COMMANDS, Math.max(0, each.right.size() - 1));
            if (each.onsetSeen && !each.right.isEmpty()) {
                add.accept(GestureMetrics.LATENCY, 1000 * (each.right.get(0) - each.gesture.startS()));
            }
        }
        for (Rest each : rests) {
            double minutes = each.durationS() / 60;
            List<String> conditions = List.of(Observation.LABEL + each.span.label());
            cases.add(new Observation(
                    GestureMetrics.FALSE_COMMANDS, subject, conditions, each.commands.size() / minutes, minutes));
        }
        return cases.stream();
    }

    /** Where zones overlap, a command goes to the first gesture that still waits for it, or else to the latest. */
    private void place(OutputLog.Command command) {
        double aboutS = command.aboutS();
        List<Response> open = gestures.stream()
                .filter(each -> each.gesture.startS() <= aboutS && aboutS <= each.gesture.endS() + GRACE_S)
                .toList();
        Optional<Response> own = open.stream()
                .filter(each -> each.gesture.label().equals(command.label()))
                .reduce((earlier, later) -> earlier.right.isEmpty() ? earlier : later);
        if (own.isPresent()) {
            own.get().right.add(command.timeS());
        } else if (!open.isEmpty()) {
            open.get(open.size() - 1).wrong.add(command.timeS());
        } else {
            rests.stream()
                    .filter(rest -> rest.span.startS() <= aboutS && aboutS <= rest.span.endS())
                    .findFirst()
                    .ifPresent(rest -> rest.commands.add(command.timeS()));
        }
    }

    /** Unbroken rest, less the grace for whatever came before it in the stream, labelled or not. */
    private static List<Segment> rests(GroundTruth truth) {
        List<Segment> joined = new ArrayList<>();
        for (Segment rest : truth.timeline().stream().filter(Segment::isRest).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && rest.startS() <= joined.get(last).endS() + GroundTruth.SLACK_S) {
                Segment before = joined.get(last);
                joined.set(last, new Segment(Segment.REST, before.startS(), Math.max(before.endS(), rest.endS())));
            } else {
                double graceS = rest.startS() > truth.startS() + GroundTruth.SLACK_S ? GRACE_S : 0;
                joined.add(new Segment(Segment.REST, rest.startS() + graceS, rest.endS()));
            }
        }
        return joined.stream().filter(rest -> rest.startS() < rest.endS()).toList();
    }
}
