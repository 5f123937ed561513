package myobench.scoring.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.scoring.Observation;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;

/** What a system did during each episode of a fault, and how soon it was itself again. */
final class FaultScore {
    /** Errors that follow a fault at shorter gaps than this are still its doing. */
    private static final double GAP_S = 0.5;

    private FaultScore() {}

    /** An episode that lasts to the end of what is known has no recovery. */
    static Stream<Observation> observations(String subject, GroundTruth truth, OutputLog log, CommandScore commands) {
        List<Observation> cases = new ArrayList<>();
        double knownS =
                truth.timeline().stream().mapToDouble(Segment::endS).max().orElse(0);
        List<OutputLog.Command> unmeant = commands.unmeant();
        List<OutputLog.Command> uncounted = new ArrayList<>(unmeant);
        for (Segment fault : truth.faults()) {
            List<String> conditions = truth.conditions("", fault.startS(), fault.endS()).stream()
                    .skip(1)
                    .toList();
            int before = uncounted.size();
            uncounted.removeIf(each -> fault.startS() <= each.aboutS() && each.aboutS() <= fault.endS());
            cases.add(
                    new Observation(GestureMetrics.FAULT_COMMANDS, subject, conditions, before - uncounted.size(), 1));
            if (fault.endS() + GAP_S <= knownS) {
                double recoveredS = Math.max(
                        lastErrorS(fault.endS(), truth, log, unmeant), answeringS(fault.endS(), truth, commands));
                cases.add(new Observation(
                        GestureMetrics.RECOVERY, subject, conditions, 1000 * (recoveredS - fault.endS()), 1));
            }
        }
        return cases.stream();
    }

    /** The end of the chain of wrong decisions and unmeant commands. A wrong decision stands until the next one. */
    private static double lastErrorS(double endS, GroundTruth truth, OutputLog log, List<OutputLog.Command> unmeant) {
        double lastS;
        double wrongS = endS;
        do {
            lastS = wrongS;
            double fromS = lastS;
            wrongS = DoubleStream.concat(
                            unmeant.stream()
                                    .mapToDouble(OutputLog.Command::timeS)
                                    .filter(timeS -> timeS > fromS && timeS <= fromS + GAP_S),
                            log.runs().stream()
                                    .flatMapToDouble(run -> run.within(fromS, fromS + GAP_S)
                                            .filter(window -> isWrong(window, truth, endS))
                                            .mapToDouble(window -> window.timeS() + run.stepS())))
                    .max()
                    .orElse(fromS);
        } while (wrongS > lastS);
        return lastS;
    }

    /** Windows at a later change of gesture are wrong with or without a fault, and are left out. */
    private static boolean isWrong(OutputLog.Window window, GroundTruth truth, double faultEndS) {
        return truth.timeline().stream()
                .anyMatch(each -> window.toS() <= each.endS()
                        && window.fromS()
                                >= each.startS()
                                        + (each.endS() > faultEndS && each.startS() + GroundTruth.GRACE_S > faultEndS
                                                ? GroundTruth.GRACE_S
                                                : 0)
                        && !each.label().equals(window.label()));
    }

    /** A system that is stuck at rest makes no error until it misses a gesture. It has recovered at its next hit. */
    private static double answeringS(double endS, GroundTruth truth, CommandScore commands) {
        List<CommandScore.Response> later = commands.gestures().stream()
                .filter(each -> each.gesture().endS() > endS + GAP_S
                        && !truth.allowances()
                                .untrained()
                                .contains(each.gesture().label()))
                .filter(each -> each.right().isEmpty() || each.right().get(0).timeS() > endS)
                .toList();
        if (later.isEmpty()
                || (later.get(0).gesture().startS() >= endS
                        && !later.get(0).right().isEmpty())) {
            return endS;
        }
        return later.stream()
                .flatMap(each -> each.right().stream())
                .mapToDouble(OutputLog.Command::timeS)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
