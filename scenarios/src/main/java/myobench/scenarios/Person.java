package myobench.scenarios;

import java.util.function.Function;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.simulator.Setup;
import myobench.simulator.intent.Task;

/** The set-ups of one subject's training and test recordings. */
public record Person(Setup train, Setup test) {
    /**
     * {@code conditions} are the keys of both, and {@code test} those that differ in testing.
     */
    static Person read(Node conditions, Node test) {
        Person person = new Person(Setup.read(conditions), Setup.read(conditions.overlay(test)));
        person.requireSame(test, "amplifier.rateHz", setup -> setup.amplifier().rateHz());
        person.requireSame(
                test, "electrodes.channels", setup -> setup.electrodes().count());
        person.requireSame(test, "head", Setup::names);
        person.requireSame(
                test,
                "task.kind",
                setup -> setup.task().kind() == Task.Kind.SCRIPT
                        ? Task.Kind.GESTURES
                        : setup.task().kind());
        person.requireSame(test, "task.targets", setup -> setup.task().targets());
        person.requireFollowed(conditions, test, "task.targets", Task.Kind.TRACKING);
        person.requireFollowed(conditions, test, "task.script", Task.Kind.SCRIPT);
        person.requireFollowed(conditions, test, "task.activities", Task.Kind.GESTURES);
        return person;
    }

    /** Steps or activities that no recording follows would be passed over in silence. */
    private void requireFollowed(Node conditions, Node testKeys, String key, Task.Kind kind) {
        String advice = " is followed only if task.kind is " + Names.of(kind);
        if (test.task().kind() != kind && isSet(testKeys.get(key))) {
            throw testKeys.get(key).error("is not used in testing, as it" + advice);
        }
        if (test.task().kind() != kind && train.task().kind() != kind && isSet(conditions.get(key))) {
            throw conditions.get(key).error("is not used, as it" + advice);
        }
    }

    private static boolean isSet(Node node) {
        return node.entries().isEmpty()
                ? node.isUsers() && !node.toJson().isEmpty()
                : node.entries().values().stream().anyMatch(Node::isUsers);
    }

    private void requireSame(Node keys, String key, Function<Setup, Object> value) {
        if (!value.apply(train).equals(value.apply(test))) {
            throw keys.get(key).error("must be the same in training and testing; set " + key + " itself");
        }
    }
}
