package myobench.scenarios.twins;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Yaml;
import myobench.scenarios.ResolvedScenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.signals.Seed;

/** The twins of all the people in a data set, and the scenario that they make up. */
public record Twins(String source, List<TwinFit> people) {
    /** What has a pattern of muscles of its own: each repetition, each gesture in each role, or each gesture. */
    private enum Detail {
        REPETITIONS,
        ROLES,
        GESTURES
    }

    /** The title of the work that takes long. */
    public static final String FITTING = "Fitting";

    private static final int MOST_BYTES = 990_000;
    private static final String HEADER = """
            # Virtual twins, written by myobench fit. Each person has the keys that were fitted to them, over the common ones.
            # The muscles are sectors of the limb: a to d are shallow, from sharp MUAPs to smooth ones; e lies between the
            # electrodes; f and g are deep.
            # A key that ends in Uv is in the unit of the recordings. A key given with --set holds for everyone.
            """;
    /**
     * A further subject is a twin with a limb, habits, contacts and a way to wear the electrodes of their own. Habits
     * stray only a little, as all that they add at random sets the gestures further apart.
     */
    private static final String NEW_PEOPLE = """
            {"body": {"seed": null, "variation": 1},
             "behaviour": {"subjectSpread": 0.2, "strengthSpread": 0.15, "skillSpread": 0.15, "listedRepetitions": 0},
             "electrodes": {"placement": {"aroundMm": 12, "alongMm": 4, "channelMm": 2}, "contact": {"gainSpread": 0.2, "gainDrift": 0}}}
            """;

    /**
     * Fits each person by themselves, so nobody's twin depends on who else is in the set.
     *
     * @param inOrder whether the channels lie in order around the limb
     * @param effort the share of their maximal force at which the people made the gestures
     */
    public static Twins fit(Dataset data, boolean inOrder, double effort, long seed, Workers workers) {
        requireDistinct(data.labelled());
        List<Map.Entry<String, List<Row>>> people =
                List.copyOf(Dataset.group(data.labelled().rows(), Row::subject).entrySet());
        if (people.isEmpty()) {
            throw new BadInputException(data.name() + ": has only calibrate rows; expected labelled trials");
        }
        // Everyone is read first, so that a bad file is found before the long work.
        List<Sessions> measured = workers.map("Reading", people, person -> Sessions.read(person.getValue()));
        List<Integer> places = IntStream.range(0, people.size()).boxed().toList();
        try (Progress.Task progress = workers.progress().begin(FITTING, (long) people.size() * TwinFit.STEPS)) {
            return new Twins(data.name(), new Workers(workers.threads(), Progress.NONE).map(FITTING, places, place -> {
                        String name = people.get(place).getKey();
                        int own = (int) (1e6 * new Seed(seed).child(name).fraction());
                        return TwinFit.of(
                                name.isEmpty() ? "person" : name, measured.get(place), inOrder, effort, own, progress);
                    }));
        }
    }

    public String yaml() {
        return HEADER + Yaml.text(scenario(detail()));
    }

    public String json() {
        return scenario(detail()) + "\n";
    }

    /** Whom a twin does not suit, and what was given up to keep the scenario small. */
    public List<String> notes() {
        Detail detail = detail();
        List<String> notes = new ArrayList<>();
        List<String> brief =
                people.stream().filter(TwinFit::brief).map(TwinFit::name).toList();
        if (!brief.isEmpty()) {
            notes.add("The gestures of " + String.join(", ", brief)
                    + " die away within their trials, but twins hold theirs and so are easier to recognize;"
                    + " cut the trials to the movement with start_s and end_s.");
        }
        if (detail != Detail.REPETITIONS) {
            notes.add("For its size, the scenario draws repetitions at random, not as fitted.");
        }
        if (detail == Detail.GESTURES) {
            notes.add("For its size, the scenario lets gestures drift at random between training and testing.");
        }
        if (!fits(detail)) {
            notes.add("The scenario is over 1 MB even so; choose fewer people with --subject.");
        }
        return notes;
    }

    private Detail detail() {
        return Stream.of(Detail.REPETITIONS, Detail.ROLES)
                .filter(this::fits)
                .findFirst()
                .orElse(Detail.GESTURES);
    }

    private boolean fits(Detail detail) {
        return (HEADER + Yaml.text(scenario(detail))).getBytes(StandardCharsets.UTF_8).length < MOST_BYTES;
    }

    private ObjectNode scenario(Detail detail) {
        List<ObjectNode> own =
                people.stream().map(person -> reduced(person.keys(), detail)).toList();
        ObjectNode common =
                own.stream().reduce(ResolvedScenario::shared).orElseThrow().deepCopy();
        // What was fitted stays with each person, even where they happen to agree.
        common.remove(List.of("gestures", "test"));
        common.withObjectProperty("body").remove("seed");
        common.withObjectProperty("behaviour").remove(List.of("rest", "onset"));
        common.withObjectProperty("noise").remove(List.of("perChannel", "spikes"));
        Path file = Path.of(source).toAbsolutePath().normalize();
        ObjectNode scenario = Json.document()
                .put(
                        "description",
                        "Twins of the people in "
                                + file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()) + ".")
                .put("seed", 1)
                .put("subjects", people.size());
        scenario.setAll(common);
        scenario.set("newPeople", Json.parse(NEW_PEOPLE).orElseThrow());
        for (int i = 0; i < own.size(); i++) {
            scenario.withObjectProperty("people")
                    .set(people.get(i).name(), ResolvedScenario.difference(common, own.get(i)));
        }
        return scenario;
    }

    private static ObjectNode reduced(ObjectNode keys, Detail detail) {
        ObjectNode less = keys.deepCopy();
        if (detail != Detail.REPETITIONS) {
            Stream.of(less.path("gestures"), less.at("/test/gestures"))
                    .flatMap(JsonNode::valueStream)
                    .forEach(gesture -> ((ObjectNode) gesture).remove("repetitions"));
        }
        if (detail == Detail.GESTURES) {
            less.withObjectProperty("test").retain("task", "noise");
            Twin.drifting(less);
        }
        return less;
    }

    private static void requireDistinct(Dataset data) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        data.distinct(Row::label).stream()
                .filter(label -> !seen.add(label))
                .findFirst()
                .ifPresent(label -> {
                    throw new BadInputException(data.name() + ": two labels differ only in the case of " + label
                            + ", which a scenario cannot tell apart; rename one with --labels");
                });
    }
}
