package myobench.simulator.intent;

import java.util.List;
import myobench.signals.Sorted;
import myobench.simulator.body.Body;
import myobench.simulator.body.Pose;
import myobench.simulator.body.Posture;
import myobench.simulator.body.Wrist;

/** The arm's way through its stances. It is in the first from the start, and moves into each later one as that begins. */
public record ArmPath(List<Stance> stances, Wrist wrist) {
    private static final double MOVE_S = 0.5;

    public static ArmPath of(Timeline timeline, Body body) {
        return new ArmPath(
                timeline.stances().isEmpty()
                        ? List.of(new Stance(
                                0, body.posture().get(0), body.wrist().angleDeg()))
                        : timeline.stances(),
                body.wrist());
    }

    public boolean bendsWrist() {
        return wrist.swingDeg() > 0 || stances.stream().anyMatch(each -> each.wristDeg() != 0);
    }

    public boolean leavesForward() {
        return stances.stream().anyMatch(each -> each.posture() != Posture.FORWARD);
    }

    public Pose at(double timeS) {
        int begun = Math.max(1, Sorted.countUpTo(stances, Stance::startS, timeS));
        Stance now = stances.get(begun - 1);
        Stance before = stances.get(Math.max(0, begun - 2));
        double moveS =
                begun < stances.size() ? Math.min(MOVE_S, stances.get(begun).startS() - now.startS()) : MOVE_S;
        double share = Performance.smoothStep((timeS - now.startS()) / moveS);
        double centreDeg = before.wristDeg() + share * (now.wristDeg() - before.wristDeg());
        return new Pose(before.posture(), now.posture(), share, wrist.angleDeg(centreDeg, timeS));
    }
}
