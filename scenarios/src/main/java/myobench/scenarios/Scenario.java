package myobench.scenarios;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Keys;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.scenarios.data.Role;
import myobench.scoring.Check;
import myobench.scoring.Limit;
import myobench.simulator.Setup;
import myobench.simulator.intent.Task;
import myobench.simulator.noise.TimedKey;
import myobench.system.Settings;

/**
 * A scenario whose keys have all been checked.
 *
 * @param document its keys, with those of the command line laid over them
 *
 */
public record Scenario(
        String name, Node document, Heading heading, People people, SystemUnderTest underTest, PluginRegistry plugins) {
    /** {@code source} is a built-in name or a file, and each setting is {@code KEY=VALUE}. */
    public static Scenario load(String source, PluginRegistry plugins, List<String> settings) {
        return of(source, Library.document(source), plugins, settings);
    }

    static Scenario of(String source, Node document, PluginRegistry plugins, List<String> settings) {
        return read(
                source.replaceAll(".*[/\\\\]|\\.\\w+$", ""),
                settings.stream().map(Documents::setting).reduce(document, People::overlay),
                plugins);
    }

    /** This scenario with further settings. */
    public Scenario with(List<Node> settings) {
        return read(name, settings.stream().reduce(document, People::overlay), plugins);
    }

    /** Each setting is {@code KEY=VALUE}. */
    public Scenario with(String... settings) {
        return with(Arrays.stream(settings).map(Documents::setting).toList());
    }

    /** The first limit on a measurement as a whole. */
    public Optional<Limit> limit(String measurement) {
        return Names.find(measurement, heading.expect().keySet())
                .map(heading.expect()::get)
                .flatMap(checks -> checks.stream().filter(Check::plain).findFirst())
                .map(Check::limit);
    }

    /** With no plug-ins. */
    public static Scenario load(String source, String... settings) {
        return load(source, PluginRegistry.NONE, List.of(settings));
    }

    /** Every key, for the manual and for suggestions. */
    public static List<Keys.Description> keys(PluginRegistry plugins) {
        List<Keys.Description> keys = new ArrayList<>(Keys.of(Heading.class, ""));
        keys.addAll(Keys.of(Setup.class, ""));
        keys.addAll(Keys.of(SystemUnderTest.ModelKey.class, "system"));
        keys.addAll(Settings.keys(plugins.recognizers()));
        Studies.SECTIONS.forEach((name, types) -> types.forEach(type -> keys.addAll(Keys.of(type, name))));
        return keys;
    }

    /** The set-up of the first subject's training recordings. */
    public Setup train() {
        return people.subject(1).train();
    }

    /** The same with the keys under {@code test}. */
    public Setup test() {
        return people.subject(1).test();
    }

    public long seed() {
        return heading.seed();
    }

    /** Whether a recognizer is trained and tested. Otherwise the task is a contraction. */
    public boolean hasRecognizer() {
        return train().task().kind() != Task.Kind.CONTRACTION;
    }

    /** Whether that recognizer predicts continuous values. */
    public boolean tracksTargets() {
        return train().task().kind() == Task.Kind.TRACKING;
    }

    /** Whether it tells gestures apart. */
    public boolean hasGestures() {
        return hasRecognizer() && !tracksTargets();
    }

    /** The keys under {@code system}, with another recognizer. */
    public Settings systemWith(String recognizer) {
        return Settings.read(
                document.overlay(Documents.setting("system.recognizer=" + recognizer))
                        .get("system")
                        .without(List.of("model")),
                plugins.recognizers());
    }

    /** The keys under {@code system}. */
    public Settings system() {
        return underTest.settings();
    }

    /** Whether the system under test is anything but a built-in recognizer that is trained here. */
    public boolean testsOwnSystem() {
        return !underTest.learns() || plugins.recognizers().own().contains(system().recognizer());
    }

    /** A study's own keys. */
    public <T> T section(String key, Class<T> type) {
        return Binder.bind(only(document.get(key), type), type);
    }

    /** Does some planning, and blames a key that it refuses on the line or flag that set it. */
    <T> T locating(Role role, Supplier<T> planning) {
        try {
            return planning.get();
        } catch (BadKeyException e) {
            throw (role == Role.TEST ? document.overlay(People.orEmpty(heading.test())) : document).locate(e);
        }
    }

    /** Refuses a fault that would start after {@code what} has ended, at the line or flag that set its time. */
    public void requireWithin(Role role, TimedKey key, double lengthS, String what) {
        locating(role, () -> {
            key.requireWithin(lengthS, what);
            return key;
        });
    }

    private static Scenario read(String defaultName, Node document, PluginRegistry plugins) {
        List<String> known = keys(plugins).stream().map(Keys.Description::key).toList();
        List<String> top =
                known.stream().map(key -> key.split("\\.", 2)[0]).distinct().toList();
        document.requireKeys(top, known);
        Node expect = document.get("expect");
        List<String> removed = expect.entries().keySet().stream()
                .filter(key -> expect.get(key).items().isEmpty())
                .toList();
        Node keys = only(document, Heading.class).replacing("expect", expect.without(removed));
        int listed = document.get(People.KEY).entries().size();
        if (listed > 0 && document.get("subjects").isBlank()) {
            keys = keys.overlay(Documents.setting("subjects=" + listed));
        }
        Heading heading = Binder.bind(keys, Heading.class);
        People people = People.read(heading, only(document, Setup.class));
        Studies.SECTIONS.forEach((key, types) -> {
            Node section = document.get(key);
            section.requireKeys(
                    types.stream().flatMap(type -> names(type).stream()).toList(), known);
            types.forEach(type -> Binder.bind(only(section, type), type));
        });
        String name = Objects.requireNonNullElse(heading.name(), defaultName);
        Node system = people.subject(1).train().task().kind() == Task.Kind.TRACKING
                ? SystemUnderTest.forTargets(document.get("system"))
                : document.get("system");
        return new Scenario(name, document, heading, people, SystemUnderTest.read(system, plugins), plugins);
    }

    private static Node only(Node document, Class<?> type) {
        List<String> own = names(type);
        return document.without(document.entries().keySet().stream()
                .filter(key -> Names.find(key, own).isEmpty())
                .toList());
    }

    private static List<String> names(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }
}
