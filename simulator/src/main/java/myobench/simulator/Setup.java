package myobench.simulator;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.simulator.body.Body;
import myobench.simulator.body.Limb;
import myobench.simulator.body.Muscle;
import myobench.simulator.body.Posture;
import myobench.simulator.electrode.Channels;
import myobench.simulator.electrode.Coupling;
import myobench.simulator.electrode.Electrodes;
import myobench.simulator.electrode.Shift;
import myobench.simulator.head.Head;
import myobench.simulator.intent.Activity;
import myobench.simulator.intent.Axis;
import myobench.simulator.intent.Behaviour;
import myobench.simulator.intent.Gesture;
import myobench.simulator.intent.Script;
import myobench.simulator.intent.Task;
import myobench.simulator.neuron.Physiology;
import myobench.simulator.noise.Amplifier;
import myobench.simulator.noise.Faults;
import myobench.simulator.noise.Noise;
import myobench.simulator.noise.TimedKey;
import org.jspecify.annotations.Nullable;

/** Everything that shapes one recording, apart from who is recorded. */
public record Setup(
        @Key(
                fallback = "1",
                min = 1,
                max = 1000,
                help = "The day of the recording. Habits, contacts and placement change from day to day.")
        int day,

        Task task,
        Body body,

        @Key(help = "A muscle of your own, or changes to a built-in one.")
        Map<String, Muscle> muscles,

        @Key(help = "A gesture of your own, or changes to a built-in one.")
        Map<String, Gesture> gestures,

        @Key(help = "A list of gestures, for task.set.") Map<String, List<String>> sets,

        @Key(help = "An activity of your own, or changes to a built-in one.")
        Map<String, Activity> activities,

        Behaviour behaviour,
        Physiology physiology,
        Electrodes electrodes,
        Shift shift,
        Amplifier amplifier,
        Noise noise,
        Faults faults,
        @Nullable Head head) {
    private static final int MOST_UNITS = 10_000;
    private static final long MOST_VALUES_PER_S = 4_000_000;
    private static final long MOST_UNIT_VALUES_PER_S = 10_000_000_000L;

    private record Choice(
            @Key(fallback = "forearm", help = "") Limb limb) {}

    public Setup {
        muscles.forEach((name, muscle) -> muscle.requireInside(body.limb(), "muscles." + name));
        int units = muscles.values().stream().mapToInt(Muscle::units).sum();
        if (units > MOST_UNITS) {
            throw new BadKeyException(
                    "muscles", "have " + units + " motor units in all; expected at most " + MOST_UNITS);
        }
        requireRoomForMuaps(units, electrodes.count(), amplifier.rateHz());
        gestures.forEach((name, gesture) -> {
            if (name.equalsIgnoreCase(Segment.REST) || name.isEmpty()) {
                throw new BadKeyException("gestures." + name, "means no gesture; choose another name");
            }
            gesture.requireMuscles(muscles.keySet(), "gestures." + name);
        });
        electrodes.over().forEach(name -> Names.requireAt("electrodes.over", name, muscles.keySet()));
        Channels.of(shift.channels(), electrodes.count(), "shift.channels");
        faults.requireChannels(channels(head, electrodes));
        behaviour
                .rest()
                .tones()
                .keySet()
                .forEach(name -> Names.requireAt("behaviour.rest.tones." + name, name, muscles.keySet()));
        noise.perChannel()
                .lists()
                .forEach((key, values) ->
                        electrodes.requireOneEach("noise.perChannel." + key, values, channels(head, electrodes)));
        electrodes.requireOneEach(
                "electrodes.contact.gains", electrodes.contact().gains(), electrodes.count());
        if (head != null && task.kind() == Task.Kind.TRACKING) {
            throw new BadKeyException(
                    "task.kind", "is tracking, which is done with an arm, but this scenario has a head");
        }
        task.requireCountsOf(labels(task, sets, gestures));
        if (head != null && !Head.HANDS.containsAll(labels(task, sets, gestures))) {
            throw new BadKeyException(
                    "task.labels", "may hold only left and right in a scenario with a head", "task.set", "head");
        }
        if (head != null
                && head.forearms() == Head.Forearms.NONE
                && shift.slip().stages() > 0) {
            throw new BadKeyException(
                    "shift.slip",
                    "moves electrodes on a forearm, but only the head is recorded; set head.forearms to both");
        }
        Script script = new Script(task, labels(task, sets, gestures), gestures.keySet(), activities.keySet());
        script.check(body.posture().size());
        script.usedActivities()
                .forEach(name -> Objects.requireNonNull(activities.get(name))
                        .requireKnown(muscles.keySet(), gestures.keySet(), "activities." + name));
        requireMovable(script, body, muscles);
        if (head != null) {
            requireOnlyHands(script, body);
        }
    }

    /** Reads the keys, over those that the limb brings. */
    public static Setup read(Node keys) {
        Node body = keys.get("body");
        Set<String> others = new HashSet<>(body.entries().keySet());
        others.removeIf("limb"::equalsIgnoreCase);
        Limb limb = Binder.bind(body.without(others), Choice.class).limb();
        return Binder.bind(limb.defaults().overlay(keys), Setup.class);
    }

    public Layout layout() {
        return new Layout(amplifier.rateHz(), channels(head, electrodes));
    }

    /** The names of the channels; none, unless there is a head. */
    public List<String> names() {
        return head == null ? List.of() : head.names(electrodes.count());
    }

    /** The gestures of the task. */
    public List<String> labels() {
        return labels(task, sets, gestures);
    }

    /** Equal for two set-ups that differ only in what is added to the muscles' signal. */
    public CleanSetup cleanSignalKey() {
        return new CleanSetup(
                day,
                task,
                labels(),
                body,
                muscles,
                List.copyOf(muscles.keySet()),
                gestures,
                activities,
                behaviour,
                physiology,
                electrodes,
                shift,
                Coupling.of(electrodes, amplifier.inputMohm()),
                amplifier.rateHz(),
                amplifier.aliasingHz(),
                faults.clockSpeed(),
                amplifier.passBand(),
                head);
    }

    /** The start times that are set, of faults that are on. */
    public List<TimedKey> timedKeys() {
        Double slipS = shift.slip().stages() > 0 ? shift.slip().atS() : null;
        Stream<TimedKey> slip = Stream.ofNullable(slipS).map(atS -> new TimedKey("shift.slip.atS", atS));
        return Stream.concat(slip, faults.timedKeys().stream()).toList();
    }

    public Setup onDay(int other) {
        return with(other, task, body);
    }

    /** With the task's gestures alone, in the first posture. */
    public Setup plain() {
        return with(day, task.plain(), body.inFirstPosture());
    }

    /** The task, with the names that it may use. */
    public Script script() {
        return new Script(task, labels(), gestures.keySet(), activities.keySet());
    }

    Setup with(int otherDay, Task otherTask, Body otherBody) {
        return new Setup(
                otherDay,
                otherTask,
                otherBody,
                muscles,
                gestures,
                sets,
                activities,
                behaviour,
                physiology,
                electrodes,
                shift,
                amplifier,
                noise,
                faults,
                head);
    }

    /** Every unit's MUAP is kept for every channel at the full rate. Within these limits they take 2 GB at most. */
    private static void requireRoomForMuaps(int units, int channels, double rateHz) {
        long mostHz = Math.min(MOST_VALUES_PER_S, MOST_UNIT_VALUES_PER_S / Math.max(1, units)) / channels;
        if (rateHz > (double) mostHz) {
            throw new BadKeyException(
                    "amplifier.rateHz",
                    "is " + Numbers.plain(rateHz) + "; expected at most " + mostHz + " with " + channels
                            + " channels and " + units + " motor units, or their potentials would not fit in memory",
                    "electrodes",
                    "muscles");
        }
    }

    private static void requireMovable(Script script, Body body, Map<String, Muscle> muscles) {
        if (script.task().kind() == Task.Kind.CONTRACTION && body.posture().size() > 1) {
            throw new BadKeyException("body.posture", "lists several, but a contraction has one; use a sweep");
        }
        boolean bent = body.wrist().angleDeg() != 0 || body.wrist().swingDeg() != 0;
        if ((bent || script.leaves().anyMatch(step -> step.wristDeg() != null))
                && muscles.values().stream().allMatch(muscle -> muscle.wristArmMm() == 0)) {
            throw new BadKeyException(
                    bent ? "body.wrist" : "task.script",
                    "bends the wrist, but no muscle of this limb crosses it; give one a wristArmMm");
        }
    }

    /** The brain's model knows only which hand is at work. */
    private static void requireOnlyHands(Script script, Body body) {
        if (!body.posture().equals(List.of(Posture.FORWARD))) {
            throw new BadKeyException("body.posture", "must be forward in a scenario with a head");
        }
        if (script.task().kind() == Task.Kind.GESTURES
                && !script.usedActivities().isEmpty()) {
            throw new BadKeyException("task.activities", "cannot be done in a scenario with a head");
        }
        if (script.leaves()
                .anyMatch(step -> step.posture() != null
                        || step.effort() != null
                        || step.profile() != null
                        || switch (script.action(step).kind()) {
                            case REST, ALL_GESTURES -> false;
                            case GESTURE ->
                                !Head.HANDS.contains(script.action(step).name());
                            case ACTIVITY -> true;
                        })) {
            throw new BadKeyException(
                    "task.script",
                    "may hold only rest, left and right in a scenario with a head, with no effort, profile or posture");
        }
    }

    private static int channels(@Nullable Head head, Electrodes electrodes) {
        return head == null
                ? electrodes.count()
                : head.names(electrodes.count()).size();
    }

    private static List<String> labels(Task task, Map<String, List<String>> sets, Map<String, Gesture> gestures) {
        if (task.kind() == Task.Kind.TRACKING) {
            return Axis.gestures(task.tracked(gestures.keySet()));
        }
        String set = Names.requireAt("task.set", task.set(), sets.keySet());
        String key = task.labels().isEmpty() ? "sets." + set : "task.labels";
        List<String> labels = (task.labels().isEmpty() ? Objects.requireNonNull(sets.get(set)) : task.labels())
                .stream()
                        .filter(label -> !label.equalsIgnoreCase(Segment.REST))
                        .map(label -> Names.requireAt(key, label, gestures.keySet()))
                        .distinct()
                        .toList();
        if (labels.isEmpty()) {
            throw new BadKeyException(
                    key,
                    "has no gesture; expected names "
                            + gestures.keySet().stream()
                                    .findFirst()
                                    .map(name -> "such as " + name)
                                    .orElse("under gestures"));
        }
        return labels;
    }
}
