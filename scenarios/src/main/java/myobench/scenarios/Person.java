package myobench.scenarios;

import java.util.function.Function;
import myobench.documents.Node;
import myobench.simulator.Setup;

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
        person.requireSame(test, "task.kind", setup -> setup.task().kind());
        return person;
    }

    private void requireSame(Node keys, String key, Function<Setup, Object> value) {
        if (!value.apply(train).equals(value.apply(test))) {
            throw keys.get(key).error("must be the same in training and testing; set " + key + " itself");
        }
    }
}
