package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Segment;
import myobench.system.model.Command;

/**
 * How commands met the gestures. A gesture's zone lasts from its start until half a second after its end.
 *
 * @param hits gestures whose zone holds their own command
 * @param repeated further right commands in a zone
 * @param wrong commands for another gesture in a zone
 * @param atRest commands during rest outside every zone, which lasted {@code restS}
 * @param latenciesS from onset to hit, for the gestures whose onset was seen
 */
record CommandScore(
        int gestures, int hits, int repeated, int wrong, int atRest, double restS, List<Double> latenciesS) {
    static final CommandScore NONE = new CommandScore(0, 0, 0, 0, 0, 0, List.of());

    private static final double GRACE_S = 0.5;

    /** Scores one stream that began at {@code startS}. Commands in a time of which the truth says nothing are ignored. */
    static CommandScore of(List<Segment> truth, double startS, List<Command> commands) {
        List<Segment> gestures =
                truth.stream().filter(segment -> !segment.isRest()).toList();
        List<Segment> rests = rests(truth, startS);
        boolean[] hit = new boolean[gestures.size()];
        List<Double> latenciesS = new ArrayList<>();
        int hits = 0;
        int repeated = 0;
        int wrong = 0;
        int atRest = 0;
        int firstOpen = 0;
        for (Command command : commands) {
            if (command.label().equals(Segment.REST)) {
                continue;
            }
            double aboutS = command.aboutS();
            while (firstOpen < hit.length && gestures.get(firstOpen).endS() + GRACE_S < aboutS) {
                firstOpen++;
            }
            boolean inZone = false;
            int own = -1;
            for (int i = firstOpen; i < hit.length && gestures.get(i).startS() <= aboutS; i++) {
                if (aboutS <= gestures.get(i).endS() + GRACE_S) {
                    inZone = true;
                    own = gestures.get(i).label().equals(command.label()) && (own < 0 || hit[own]) ? i : own;
                }
            }
            if (own >= 0 && !hit[own]) {
                hit[own] = true;
                hits++;
                if (gestures.get(own).startS() > startS + Fold.SLACK_S) {
                    latenciesS.add(command.timeS() - gestures.get(own).startS());
                }
            } else if (own >= 0) {
                repeated++;
            } else if (inZone) {
                wrong++;
            } else if (rests.stream().anyMatch(rest -> rest.startS() <= aboutS && aboutS <= rest.endS())) {
                atRest++;
            }
        }
        double restS =
                rests.stream().mapToDouble(rest -> rest.endS() - rest.startS()).sum();
        return new CommandScore(hit.length, hits, repeated, wrong, atRest, restS, latenciesS);
    }

    int missed() {
        return gestures - hits;
    }

    CommandScore plus(CommandScore other) {
        return new CommandScore(
                gestures + other.gestures,
                hits + other.hits,
                repeated + other.repeated,
                wrong + other.wrong,
                atRest + other.atRest,
                restS + other.restS,
                Stream.concat(latenciesS.stream(), other.latenciesS.stream()).toList());
    }

    /** Unbroken rest, less the grace for whatever came before it in the stream, labelled or not. */
    private static List<Segment> rests(List<Segment> truth, double startS) {
        List<Segment> joined = new ArrayList<>();
        for (Segment rest : truth.stream().filter(Segment::isRest).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && rest.startS() <= joined.get(last).endS() + Fold.SLACK_S) {
                Segment before = joined.get(last);
                joined.set(last, new Segment(Segment.REST, before.startS(), Math.max(before.endS(), rest.endS())));
            } else {
                double graceS = rest.startS() > startS + Fold.SLACK_S ? GRACE_S : 0;
                joined.add(new Segment(Segment.REST, rest.startS() + graceS, rest.endS()));
            }
        }
        return joined.stream().filter(rest -> rest.startS() < rest.endS()).toList();
    }
}
