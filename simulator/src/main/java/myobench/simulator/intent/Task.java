package myobench.simulator.intent;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.signals.Segment;
import org.jspecify.annotations.Nullable;

/** What the subjects are asked to do. */
public record Task(
        @Key(
                fallback = "gestures",
                help = "Repeated gestures with rest between, one long contraction, a script, or targets to track.")
        Kind kind,

        @Key(help = "A name under sets. Default: limb-motions on the forearm, elbow on the upper arm.")
        String set,

        @Key(help = "Gestures to make in place of the set's. A contraction holds the first.")
        List<String> labels,

        @Key(fallback = "4", min = 1, max = 1000, help = "Times that each gesture is made in a recording.")
        int repetitions,

        @Key(fallback = "3", min = 0.2, max = 600, help = "Length of a gesture.")
        double holdS,

        @Key(fallback = "1.5", min = 0.5, max = 600, help = "Rest between gestures.")
        double restS,

        @Key(fallback = "10", min = 0.05, max = LONGEST_S, help = "Length of a contraction.")
        double durationS,

        @Key(
                fallback = "0.4",
                min = 0.005,
                max = 1,
                help = "Force of the prime mover, as a share of its maximal voluntary force.")
        double effort,

        @Key(fallback = "steady", help = "How effort runs over each gesture, or over the contraction.")
        Profile profile,

        @Key(min = 1, max = 1_000_000, help = "Each unit falls silent after so many firings. Default: no limit.")
        @Nullable
        Integer firings,

        @Key(min = 0, max = 1000, help = "Trials of a gesture, or of rest, where they are not as many as repetitions.")
        Map<String, Integer> trials,

        @Key(help = "The steps of a script, one after the other.")
        List<ScriptStep> script,

        @Key(
                min = 0,
                max = LONGEST_S,
                help = "Seconds of an activity that follow the repeated gestures, as a trial of rest.")
        Map<String, Double> activities,

        @Key(fallback = "1", min = 0, max = 10, help = "Multiplies the forces of every activity.")
        double activityLevel,

        @Key(
                fallback = "0",
                min = 0,
                max = 60,
                help =
                        "Rest on either side that a repeated gesture's trial takes in, as where trials follow cues; at most 0.45 of restS.")
        double marginS,

        @Key(
                help =
                        "A degree of freedom: the gesture that raises its value and, if there is one, the gesture that lowers it.")
        Map<String, List<String>> axes,

        @Key(help = "The axes that are tracked. Default: all.")
        List<String> targets,

        @Key(fallback = "2", min = 1, max = 4, help = "The most targets that move at once.")
        int together,

        @Key(
                fallback = "achieved",
                help = "What a system must predict: the values that the muscles reach, or those asked for.")
        Predicted predicted) {
    /** The longest recording. */
    public static final double LONGEST_S = 36_000;

    private static final int MOST_TARGETS = 12;

    /** The kinds of task. */
    public enum Kind {
        GESTURES,
        CONTRACTION,
        SCRIPT,
        TRACKING
    }

    /** The two truths of a tracking task. */
    public enum Predicted {
        ACHIEVED,
        INTENDED
    }

    public Task {
        if (kind == Kind.SCRIPT && script.isEmpty()) {
            throw new BadKeyException("script", "is missing; expected steps, such as [{do: grip, forS: 2}]", "kind");
        }
        // A test of another kind inherits these from the training, and has no use for them.
        script = kind == Kind.SCRIPT ? script : List.of();
        activities = kind == Kind.GESTURES ? activities : Map.of();
        axes = kind == Kind.TRACKING ? axes : Map.of();
        targets = kind == Kind.TRACKING ? chosen(targets, axes) : List.of();
    }

    private static List<String> chosen(List<String> typed, Map<String, List<String>> axes) {
        List<String> targets = typed.isEmpty()
                ? List.copyOf(axes.keySet())
                : typed.stream()
                        .map(name -> Names.requireAt("targets", name, axes.keySet()))
                        .distinct()
                        .toList();
        if (targets.isEmpty() || targets.size() > MOST_TARGETS) {
            throw new BadKeyException(
                    "targets",
                    "are " + targets.size() + "; expected 1 to " + MOST_TARGETS + " names under axes",
                    "axes");
        }
        return targets;
    }

    /** The names of the gestures that move the targets, as they were typed. */
    private List<String> trackedGestures() {
        return targets.stream()
                .flatMap(name -> axes.getOrDefault(name, List.of()).stream())
                .toList();
    }

    /** The targets, with the gestures that move them among these. */
    public List<Axis> tracked(Collection<String> gestures) {
        Set<String> taken = new HashSet<>();
        return targets.stream()
                .map(name -> {
                    String key = "task.axes." + name;
                    List<String> own = axes.getOrDefault(name, List.of()).stream()
                            .map(typed -> Names.requireAt(key, typed, gestures))
                            .toList();
                    if (own.isEmpty() || own.size() > 2 || !own.stream().allMatch(taken::add)) {
                        throw new BadKeyException(
                                key,
                                "is " + own + "; expected one gesture, or two opposite ones, that no other target has");
                    }
                    return new Axis(name, own);
                })
                .toList();
    }

    /** The trials of a gesture, or of rest, in a recording. */
    public int trialsOf(String label) {
        return Names.find(label, trials.keySet()).map(trials::get).orElse(repetitions);
    }

    /** Refuses trials of anything but these gestures and rest, and a task in which none of the gestures is made. */
    public void requireCountsOf(List<String> gestures) {
        List<String> known =
                Stream.concat(gestures.stream(), Stream.of(Segment.REST)).toList();
        trials.keySet().forEach(label -> Names.requireAt("task.trials." + label, label, known));
        if (gestures.stream().allMatch(label -> trialsOf(label) == 0)) {
            throw new BadKeyException("task.trials", "leaves no gesture; expected a trial of one at least");
        }
    }

    /** The time that repeated gestures and the activities after them take, or tracking; 0 for another kind of task. */
    double gesturesS(List<String> gestures) {
        if (kind == Kind.TRACKING) {
            int movements = gestures.size()
                    + Axis.combinations(targets.size(), together).size();
            return repetitions * (1 + movements) * (holdS + restS);
        }
        int count = trialsOf(Segment.REST)
                + gestures.stream().mapToInt(this::trialsOf).sum();
        double activitiesS =
                activities.values().stream().mapToDouble(Double::doubleValue).sum();
        return kind == Kind.GESTURES ? count * (holdS + restS) + activitiesS : 0;
    }

    /** The start of this task's gestures or contraction, held steadily: enough of it to measure the signal's power. */
    public Task sample() {
        int few = kind == Kind.TRACKING ? 1 : (int) Math.max(1, Math.min(repetitions, 20 / holdS));
        Map<String, Integer> fewer = new LinkedHashMap<>(trials);
        fewer.replaceAll((label, count) -> (int) Math.min(count, Math.max(1, 20 / holdS)));
        return new Task(
                plainKind(),
                set,
                plainLabels(),
                few,
                holdS,
                restS,
                Math.min(durationS, 20),
                effort,
                Profile.STEADY,
                firings,
                fewer,
                List.of(),
                Map.of(),
                1,
                marginS,
                axes,
                targets,
                together,
                predicted);
    }

    /** This task's gestures or contraction alone, without a script or activities. */
    public Task plain() {
        return new Task(
                plainKind(),
                set,
                plainLabels(),
                repetitions,
                holdS,
                restS,
                durationS,
                effort,
                profile,
                firings,
                trials,
                List.of(),
                Map.of(),
                1,
                marginS,
                axes,
                targets,
                together,
                predicted);
    }

    private Kind plainKind() {
        return kind == Kind.CONTRACTION ? kind : Kind.GESTURES;
    }

    private List<String> plainLabels() {
        return kind == Kind.TRACKING ? trackedGestures() : labels;
    }
}
