package myobench.simulator.intent;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.simulator.body.Posture;
import myobench.simulator.body.Wrist;
import org.jspecify.annotations.Nullable;

/** One step of a script, or a group of them. What a group sets holds for those of its steps that do not set it. */
public record ScriptStep(
        @JsonProperty("do")
        @Key(help = "rest, a gesture, an activity, or gestures for one repetition of the task's gestures.")
        @Nullable
        String action,

        @Key(min = 0.05, max = Task.LONGEST_S, help = "Its length. Default for a gesture: task.holdS.") @Nullable
        Double forS,

        @Key(min = 0, max = Task.LONGEST_S, help = "Rest after it. Default: none, but task.restS in gestures.")
        @Nullable
        Double restS,

        @Key(min = 0.005, max = 1, help = "A gesture's effort. Default: task.effort.") @Nullable
        Double effort,

        @Key(help = "How a gesture's effort runs. Default: task.profile.") @Nullable
        Profile profile,

        @Key(min = 0, max = 10, help = "Multiplies an activity's forces, as task.activityLevel does too. Default: 1.")
        @Nullable
        Double level,

        @Key(help = "The arm's position. Default: body.posture.") @Nullable
        Posture posture,

        @Key(min = -Wrist.MOST_DEG, max = Wrist.MOST_DEG, help = "The wrist's flexion. Default: body.wrist.angleDeg.")
        @Nullable
        Double wristDeg,

        @Key(fallback = "1", min = 1, max = Script.MOST_EPISODES, help = "Times that it is done.")
        int repeat,

        @Key(help = "In place of do: a group of steps, which may hold further groups.")
        List<ScriptStep> steps,

        @Key(fallback = "listed", help = "The order of a group's steps; shuffled is new each time.")
        Order order) {

    /** The orders of a group's steps. */
    public enum Order {
        LISTED,
        SHUFFLED
    }

    public ScriptStep {
        if (action == null && steps.isEmpty()) {
            throw new BadKeyException(
                    "do", "is missing; expected a step such as {do: grip, forS: 2}, or a list of steps");
        }
        if (action != null && !steps.isEmpty()) {
            throw new BadKeyException("steps", "cannot stand beside do; make that one of the steps");
        }
        if (action != null && order != Order.LISTED) {
            throw new BadKeyException("order", "needs steps to shuffle");
        }
    }

    /** The steps of this group, each with what the group sets. */
    List<ScriptStep> members() {
        return steps.stream()
                .map(own -> new ScriptStep(
                        own.action,
                        either(own.forS, forS),
                        either(own.restS, restS),
                        either(own.effort, effort),
                        either(own.profile, profile),
                        either(own.level, level),
                        either(own.posture, posture),
                        either(own.wristDeg, wristDeg),
                        own.repeat,
                        own.steps,
                        own.order))
                .toList();
    }

    private static <T> @Nullable T either(@Nullable T own, @Nullable T inherited) {
        return own != null ? own : inherited;
    }
}
