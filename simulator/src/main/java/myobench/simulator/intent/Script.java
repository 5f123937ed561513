package myobench.simulator.intent;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.signals.Segment;
import org.jspecify.annotations.Nullable;

/**
 * A task, with the names that its script may use.
 *
 * @param labels the task's own gestures
 * @param gestures all that the limb can make
 */
public record Script(Task task, List<String> labels, Collection<String> gestures, Collection<String> activities) {
    static final int MOST_EPISODES = 50_000;
    private static final String KEY = "task.script";
    private static final String ALL_GESTURES = "gestures";

    /** What a step can do. */
    public enum Kind {
        REST,
        GESTURE,
        ACTIVITY,
        ALL_GESTURES
    }

    /** What a step does, with the name as it is defined. */
    public record Action(Kind kind, String name) {}

    /** Every step that does something, once, with what its groups set. */
    public Stream<ScriptStep> leaves() {
        return task.script().stream().flatMap(Script::leaves);
    }

    /** The activities that are done, in the script or after the gestures. */
    public List<String> usedActivities() {
        return Stream.concat(
                        leaves().map(this::action)
                                .filter(each -> each.kind == Kind.ACTIVITY)
                                .map(Action::name),
                        task.activities().entrySet().stream()
                                .filter(each -> each.getValue() > 0)
                                .map(each -> activity(each.getKey())))
                .distinct()
                .toList();
    }

    /** Refuses a step that cannot be done, and more than one recording holds if the task is done so many {@code times}. */
    public void check(int times) {
        check(task.script(), task.script(), KEY);
        task.activities().keySet().forEach(this::activity);
        double episodes =
                times * task.script().stream().mapToDouble(this::episodes).sum();
        if (episodes > MOST_EPISODES) {
            throw new BadKeyException(
                    KEY, "has " + Numbers.fixed(episodes, 0) + " episodes; expected at most " + MOST_EPISODES);
        }
        double lengthS = times
                * (task.gesturesS(labels)
                        + task.script().stream().mapToDouble(this::lengthS).sum());
        if (lengthS > Task.LONGEST_S) {
            throw new BadKeyException(
                    task.kind() == Task.Kind.SCRIPT ? KEY : "task.repetitions",
                    "makes a recording of " + Numbers.fixed(lengthS, 0) + " s; expected at most "
                            + Numbers.plain(Task.LONGEST_S),
                    "task.holdS",
                    "task.restS",
                    "task.activities");
        }
    }

    /** Of a step that is no group, and has been checked. */
    public Action action(ScriptStep step) {
        return find(Objects.requireNonNull(step.action())).orElseThrow();
    }

    /** The name of an activity under {@code task.activities}, as it is defined. */
    String activity(String typed) {
        if (activities.isEmpty()) {
            throw new BadKeyException(
                    "task.activities." + typed, "is unknown, as this limb brings none; describe it under activities");
        }
        return Names.requireAt("task.activities." + typed, typed, activities);
    }

    /** A gesture of the user's own wins over an activity of the same name. */
    private Optional<Action> find(String typed) {
        return Stream.of(
                        named(Kind.REST, typed, List.of(Segment.REST)),
                        named(Kind.GESTURE, typed, gestures),
                        named(Kind.ACTIVITY, typed, activities),
                        named(Kind.ALL_GESTURES, typed, List.of(ALL_GESTURES)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Action> named(Kind kind, String typed, Collection<String> known) {
        return Names.find(typed, known).map(name -> new Action(kind, name));
    }

    /** {@code meant} are the {@code written} steps with what their groups set. */
    private void check(List<ScriptStep> written, List<ScriptStep> meant, String listKey) {
        for (int i = 0; i < written.size(); i++) {
            ScriptStep step = written.get(i);
            String key = Node.item(listKey, i);
            String typed = step.action();
            if (typed == null) {
                check(step.steps(), meant.get(i).members(), key + ".steps");
                continue;
            }
            Kind kind = find(typed).orElseThrow(() -> unknown(key, typed)).kind;
            if (kind == Kind.REST || kind == Kind.ACTIVITY) {
                String advice = kind == Kind.ACTIVITY ? "; use level for a stronger or weaker activity" : "";
                refuse(step.effort(), key + ".effort", "is for gestures, not for " + typed + advice);
                refuse(step.profile(), key + ".profile", "is for gestures, not for " + typed);
                if (meant.get(i).forS() == null) {
                    throw new BadKeyException(key + ".forS", "is missing; expected the seconds of " + typed);
                }
            }
            if (kind != Kind.ACTIVITY) {
                refuse(step.level(), key + ".level", "is for activities, not for " + typed);
            }
        }
    }

    private BadKeyException unknown(String key, String typed) {
        List<String> known = Stream.of(List.of(Segment.REST, ALL_GESTURES), gestures, activities)
                .flatMap(Collection::stream)
                .toList();
        return new BadKeyException(
                key + ".do",
                "is \"" + typed + "\"" + Names.hint(typed, known) + " Expected rest, a gesture, or an activity"
                        + (activities.isEmpty()
                                ? " that is described under activities"
                                : ": " + String.join(", ", activities)));
    }

    private static void refuse(@Nullable Object value, String key, String problem) {
        if (value != null) {
            throw new BadKeyException(key, problem);
        }
    }

    private static Stream<ScriptStep> leaves(ScriptStep step) {
        return step.action() != null ? Stream.of(step) : step.members().stream().flatMap(Script::leaves);
    }

    private double episodes(ScriptStep step) {
        return step.repeat()
                * (step.action() == null
                        ? step.members().stream().mapToDouble(this::episodes).sum()
                        : action(step).kind == Kind.ALL_GESTURES ? labels.size() + 1 : 1);
    }

    private double lengthS(ScriptStep step) {
        if (step.action() == null) {
            return step.repeat()
                    * step.members().stream().mapToDouble(this::lengthS).sum();
        }
        double restS =
                Objects.requireNonNullElse(step.restS(), action(step).kind == Kind.ALL_GESTURES ? task.restS() : 0);
        return episodes(step) * (Objects.requireNonNullElse(step.forS(), task.holdS()) + restS);
    }
}
